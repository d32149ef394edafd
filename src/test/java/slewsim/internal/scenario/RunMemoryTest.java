package slewsim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.limit.Heap;
import slewsim.internal.scenario.motion.MotionKeys;

class RunMemoryTest {
    private static final Heap GIGABYTE = new Heap(1 << 30);

    private static RunMemory cost(String scenario) {
        return new RunMemory(new ScenarioReader(new MotionKeys()).read(Yaml.parse(scenario, Place.option("test"))));
    }

    @Test
    void ordinaryRunsAreNotRefused() {
        RunMemory cost = cost("{users: [{count: 100, mobility: {model: gauss_markov}}], radio: {fading: doppler}}");
        assertThat(cost.refusal(new Heap(32 << 20))).isEmpty();
    }

    @Test
    void theLargestArrayFitsInAGigabyteButNotInATenth() {
        RunMemory cost = cost("{policy: fixed, array: {rows: 64, columns: 64}, users: [{count: 500}]}");
        assertThat(cost.refusal(GIGABYTE)).isEmpty();
        assertThat(cost.refusal(new Heap(100 << 20))).get().asString().contains("500 at once", "-Xmx512m");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{duration_s: 3600, knowledge: {delay_s: 3600}, users: [{count: 10, mobility: {model: random_walk, step_s: 0.001}}]}",
                "{duration_s: 3600, frame_s: 3600, users: [{count: 10, mobility: {model: random_walk, step_s: 0.001}}]}",
                "{stations: {layout: line, sites: 20}, array: {rows: 32, columns: 32}, users: [{count: 10000}, {count: 10000}]}"
            })
    void aLongMemoryManyLegsAndManyStationsAllCount(String scenario) {
        assertThat(cost(scenario).refusal(GIGABYTE)).get().asString().contains("needs a heap of about");
    }

    @Test
    void aTraceCountsByTheUsersWhoStartAFrameTogether(@TempDir Path folder) throws IOException {
        StringBuilder rows = new StringBuilder("time,id,x,y\n");
        for (int user = 0; user < 2000; user++) {
            rows.append(user + ",u" + user + ",0,0\n" + (user + 1000) + ",u" + user + ",900,0\n");
        }
        String scenario = "{policy: fixed, array: {rows: 64, columns: 64}, users: [{trace: '%s'}], duration_s: %d}";
        Path trace = Files.writeString(folder.resolve("t.csv"), rows);

        assertThat(cost(scenario.formatted(trace, 976)).refusal(GIGABYTE)).isEmpty();
        assertThat(cost(scenario.formatted(trace, 3000)).refusal(GIGABYTE))
                .get()
                .asString()
                .contains("1000 users at once are too many; the limit is 976");
    }
}
