package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cases of the benchmark's part {@code limits}, each much smaller, in a heap that is as much smaller. */
class SmallHeapTest {
    @TempDir
    Path folder;

    private String slewsim(int heapMb, int status, String scenario, String arguments) throws Exception {
        Files.writeString(folder.resolve("s.yaml"), scenario);
        try (Program program =
                Program.slewsim(folder, Map.of(), "-Xmx" + heapMb + "m", arguments + " s.yaml --no-report")) {
            return program.endsWith(status);
        }
    }

    @Test
    void fadingThatTheHeapCannotKeepIsDrawnAgainToTheSameBits() throws Exception {
        String scenario =
                "{duration_s: 2, policy: fixed, array: {rows: 32, columns: 32}, users: [{count: 80, mobility: {model: orbit}}]}";
        slewsim(40, 0, scenario, "run --out small");
        slewsim(1024, 0, scenario, "run --out large");

        assertThat(folder.resolve("small/users.csv")).hasSameBinaryContentAs(folder.resolve("large/users.csv"));
    }

    @Test
    void usersWhoHaveNotComeOrHaveGoneTakeLittleMemory() throws Exception {
        StringBuilder rows = new StringBuilder("time,id,x,y,z\n");
        for (int user = 0; user < 30_000; user++) {
            rows.append(user + ",u" + user + ",0,-2,20\n" + (user + 1) + ",u" + user + ",0,2,20\n");
        }
        Files.writeString(folder.resolve("t.csv"), rows);

        slewsim(
                32,
                0,
                "{policy: fixed, array: {rows: 1, columns: 1}, knowledge: {position_error_m: 1}, users: [{trace: t.csv}]}",
                "run --out out");

        assertThat(Files.readAllLines(folder.resolve("out/users.csv"))).hasSize(1 + 30_000);
    }

    @Test
    void aStudyResumesInHalfAKilobyteARun() throws Exception {
        Path scenario = Files.writeString(folder.resolve("s.yaml"), "{duration_s: 1, policy: fixed}");
        Cli.ok("compare", scenario, "--replications", 1, "--out", folder.resolve("out"), "--no-report");
        Path journal = folder.resolve("out/runs.jsonl");
        String first = Files.readAllLines(journal).get(0);
        Files.write(
                journal,
                IntStream.range(0, 20_000)
                        .mapToObj(i -> first.replace("\"replication\":0", "\"replication\":" + i))
                        .toList());

        assertThat(slewsim(28, 0, Files.readString(scenario), "compare --replications 20001 --out out"))
                .contains("20000 runs saved, 1 to do");
    }

    @Test
    void whatCannotFitIsRefusedBeforeAFolderIsMade() throws Exception {
        assertThat(slewsim(64, 2, "{array: {rows: 64, columns: 64}, users: [{count: 500}]}", "run --out out"))
                .contains("-Xmx512m");
        assertThat(slewsim(64, 2, "{study: {replications: 1000000}}", "compare --out out"))
                .contains("a study of 1000000 runs needs a heap of about");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** Its million paths take 100 MB. The advice is for them all, though most are never read. */
    @Test
    void aQdFolderThatCannotFitIsRefusedWithAHeapThatHoldsIt() throws Exception {
        Path input = Files.createDirectories(folder.resolve("qd/Input"));
        Path output = Files.createDirectories(folder.resolve("qd/Output/Ns3/QdFiles"));
        Files.writeString(input.resolve("paraCfgCurrent.txt"), "numberOfTimeDivisions 1");
        String step = "10000\n" + ("1,".repeat(9999) + "1\n") + ("0,".repeat(9999) + "0\n").repeat(6);
        for (int node = 0; node <= 100; node++) {
            Files.writeString(input.resolve("NodePosition" + node + ".dat"), node + ",0,0");
            Files.writeString(output.resolve("Tx0Rx" + node + ".txt"), step);
        }

        assertThat(slewsim(64, 2, "{radio: {frequency_hz: 60e9}, users: [{paths: qd}]}", "run"))
                .contains("qd: reading this needs a heap of about 256 MB");
    }

    @Test
    void aStudyUsesOnlyAsManyThreadsAsTheHeapHolds() throws Exception {
        String scenario = "{duration_s: 1, policy: fixed, array: {rows: 32, columns: 32}, users: [{count: 80}]}";
        assertThat(slewsim(40, 0, scenario, "compare --replications 4 --threads 4"))
                .contains("holds only 1 run at once");
    }

    @Test
    void tasksThatPileUpEndTheRunBeforeTheHeapDoes() throws Exception {
        String scenario = "{policy: fixed, workload: {model: poisson, tasks_per_s: 1e5, task_bits: 1e9}}";
        assertThat(slewsim(48, 2, scenario, "run")).contains("tasks are waiting", "needs a heap of about 2 GB");
    }
}
