package slewsim.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.cli.Main;
import slewsim.internal.cli.Program;
import slewsim.internal.plugin.PolicyFiles;

/** A study on a real master and worker, each a JVM of its own on the loopback address. */
class SparkIT {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Path SPARK_HOME = Path.of("target/spark").toAbsolutePath();
    private static final String SPARK = SPARK_HOME.resolve("jars") + File.separator + "*";
    private static final String JVM_OPTIONS =
            "@" + Path.of("src/spark/jvm.options").toAbsolutePath();
    private static final Pattern MASTER_URL = Pattern.compile("Starting Spark master at (spark://\\S+)\\R");

    /** A policy that says when it is running, and then waits for as long as the test holds it. */
    private static final String GATED = """
            public class Gated implements Policy {
                public Plan plan(Observation seen) {
                    while (new java.io.File("%s").exists()) {
                        new java.io.File("%s").mkdir();
                        java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
                    }
                    return Plan.holding("gated", seen, seen.users().get(0).aim()).build();
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void aStudySurvivesALostExecutorAndResumesUnderSparkSubmit() throws Exception {
        Path hold = folder.resolve("hold");
        Path held = folder.resolve("held");
        Path inputs = Files.createDirectory(folder.resolve("my inputs"));
        writeInputs(inputs, GATED.formatted(hold, held));
        compareLocally("local-4", 4);
        compareLocally("local-6", 6);
        Files.createFile(hold);

        try (Program master = java(
                SPARK,
                "-Dspark.master.rest.enabled=false",
                "org.apache.spark.deploy.master.Master",
                "--host",
                LOOPBACK,
                "--port",
                0,
                "--webui-port",
                0)) {
            master.await(
                    "its address", () -> MASTER_URL.matcher(master.output()).find());
            String url = MASTER_URL
                    .matcher(master.output())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);

            try (Program driver = java(
                    SPARK + File.pathSeparator + Program.JAR,
                    Main.class.getName(),
                    compare("spark", 4),
                    "--spark",
                    url)) {
                driver.await("the job", () -> master.output().contains("Registered app"));
                // No executor exists yet, so none can have found the inputs on this disk.
                Path hidden = Files.move(inputs, folder.resolve("hidden"));

                try (Program worker = java(
                        SPARK,
                        "org.apache.spark.deploy.worker.Worker",
                        "--host",
                        LOOPBACK,
                        "--webui-port",
                        0,
                        "--cores",
                        2,
                        "--memory",
                        "1g",
                        "--work-dir",
                        folder.resolve("worker"),
                        url)) {
                    driver.await("saved runs beside a held one", () -> Files.exists(held) && savedRuns() >= 2);
                    List<ProcessHandle> executors = worker.process().children().toList();
                    assertThat(executors).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
                    driver.await("the loss", () -> driver.output().contains("Lost executor"));
                    Files.delete(hold);
                    driver.endsWith(0);
                    assertSameFiles("spark", "local-4");

                    Files.move(hidden, inputs);
                    assertThat(submit(url, List.of("--conf", "spark.driver.maxResultSize=1k"), compare("spark", 6)))
                            .contains("16 runs saved, 8 to do");
                    assertThat(master.output().split("Registered app")).hasSize(3);
                    assertSameFiles("spark", "local-6");

                    assertClusterModeUsesTheCluster(url, master);
                }
            }
        }
    }

    /** The driver is then a process of the worker's, in the worker's scratch folder. */
    private void assertClusterModeUsesTheCluster(String url, Program master) throws Exception {
        List<Object> onWorker = List.of(
                "--deploy-mode", "cluster",
                "--conf", "spark.master.rest.enabled=false",
                "--conf", "spark.standalone.submit.waitAppCompletion=true",
                "--driver-java-options", JVM_OPTIONS,
                "--driver-memory", "512m",
                "--executor-memory", "512m");
        List<Object> study =
                List.of("compare", folder.resolve("my inputs/study.yaml"), "--replications", 3, "--no-report", "--out");

        submit(url, onWorker, List.of(study, "lost"));
        try (Stream<Path> files = Files.walk(folder.resolve("worker"))) {
            assertThat(files.filter(file -> file.toString().matches(".*driver-[^/]*/stderr")))
                    .singleElement()
                    .satisfies(log -> assertThat(log).content().contains("give --out an absolute path"));
        }

        submit(url, onWorker, List.of(study, folder.resolve("cluster")));
        assertThat(master.output().split("Registered app")).hasSize(4);
        assertThat(Files.readAllLines(folder.resolve("cluster/runs.csv"))).hasSize(1 + 3);
    }

    private static void writeInputs(Path inputs, String policy) throws IOException {
        Files.copy(Path.of("traces/drones.csv"), inputs.resolve("the drones.csv"));
        Files.writeString(inputs.resolve("tasks.csv"), "time_s,user,bits\n0.5,kiosk,2e7\n2.5,kiosk,9e7\n");
        Files.writeString(inputs.resolve("study.yaml"), """
                duration_s: 5
                array: {columns: 2, rows: 1, pattern: {file: sector.msi}}
                radio: {scatter: direct}
                users:
                  - {id: kiosk, position_m: [30, 5, 20], workload: {model: csv, file: tasks.csv}}
                  - {trace: {file: the drones.csv}}
                  - {count: 2, mobility: {model: random_waypoint, speed_m_s: 2}}
                """);
        Files.copy(Path.of("src/test/resources/cases/patterns/sector.msi"), inputs.resolve("sector.msi"));
        Files.copy(Path.of("examples/patterns/Column.java"), inputs.resolve("Column.java"));
        Files.copy(Path.of("examples/propagation/BlockingWall.java"), inputs.resolve("BlockingWall.java"));
        PolicyFiles.source(inputs, "Gated", policy);
        PolicyFiles.jar(inputs.resolve("plugins/patient.jar"), PolicyFiles.PATIENT, "Patient");
    }

    private static List<Object> compare(String out, int replications) {
        return List.of(
                "compare",
                "my inputs/study.yaml",
                "--plugins",
                "my inputs/plugins",
                "--pattern",
                "my inputs/Column.java",
                "--propagation",
                "my inputs/BlockingWall.java",
                "--policies",
                "saho,{name: patient, gain: 0.1, label: column, set: {array.pattern: column}},my inputs/Gated.java,"
                        + "{name: fixed, label: network, set: {stations: {layout: line, sites: 2, distance_m: 40}}}",
                "--replications",
                replications,
                "--no-report",
                "--out",
                out);
    }

    private void compareLocally(String out, int replications) throws Exception {
        try (Program local = java(Program.JAR.toString(), Main.class.getName(), compare(out, replications))) {
            local.endsWith(0);
        }
    }

    private String submit(String url, List<Object> options, List<Object> command) throws Exception {
        try (Program submit = java(
                SPARK,
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                url,
                "--conf",
                "spark.ui.enabled=false",
                options,
                Program.JAR,
                command)) {
            return submit.endsWith(0);
        }
    }

    /** Starts a JVM. An argument that is a list stands for its items. */
    private Program java(String classPath, Object... arguments) throws IOException {
        Map<String, String> environment = Map.of(
                "SPARK_HOME",
                SPARK_HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK,
                "SPARK_LOCAL_DIRS",
                Files.createDirectories(folder.resolve("scratch")).toString());
        Stream<?> rest = flat(Arrays.asList(arguments));
        return new Program(
                folder,
                environment,
                Stream.concat(Stream.of(JVM_OPTIONS, "-cp", classPath), rest).toArray());
    }

    private static Stream<Object> flat(Object item) {
        return item instanceof List<?> list ? list.stream().flatMap(SparkIT::flat) : Stream.of(item);
    }

    private long savedRuns() throws IOException {
        return Files.readAllLines(folder.resolve("spark/runs.jsonl")).size();
    }

    private void assertSameFiles(String actual, String expected) throws IOException {
        assertThat(contents(actual)).containsKeys("runs.csv", "summary.csv").isEqualTo(contents(expected));
    }

    private Map<String, String> contents(String results) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder.resolve(results))) {
            for (Path file : files.toList()) {
                texts.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return texts;
    }
}
