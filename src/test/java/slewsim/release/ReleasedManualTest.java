package slewsim.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Member;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.cli.Main;
import slewsim.internal.cli.Program;
import slewsim.internal.input.Node;
import slewsim.internal.input.Yaml;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.design.StudyReader;

/** What the release's manual shows still works. The copies in {@code released} are never edited. */
class ReleasedManualTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    static Path checkout;

    @BeforeAll
    static void layOutTheRelease() throws IOException {
        copy(RELEASED, checkout);
        copy(Path.of("traces"), checkout.resolve("traces"));
        Files.copy(Path.of("src/test/resources/cases/patterns/sector.msi"), checkout.resolve("snippets/sector.msi"));
        Files.copy(Path.of("traces/junction.fcd.xml.gz"), checkout.resolve("snippets/junction.fcd.xml.gz"));
        Files.writeString(checkout.resolve("snippets/walk.csv"), "time,id,x,y,z\n0,bus,-60,10,9\n12,bus,60,10,9\n");
        Files.createDirectory(checkout.resolve("plots"));
        Files.writeString(checkout.resolve("sketch.png"), "a picture of the reader's");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands need bash")
    void itsCommandsAndJavaExamplesRun() throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(joining(File.pathSeparator));
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        Map<String, String> environment = Map.of(
                "CLASSPATH",
                classPath,
                "PATH",
                tools + File.pathSeparator + System.getenv("PATH"),
                "XDG_CACHE_HOME",
                checkout.resolve("cache").toString());

        try (Program shell = new Program(
                checkout, environment, "-XX:TieredStopAtLevel=1", "-Djava.awt.headless=true", Shell.class.getName())) {
            assertThat(shell.endsWith(0))
                    .contains("10 tasks completed", "with plans of my own", "urgent_first", "digital 6x6", "patient");
        }
    }

    static Stream<Path> scenarios() throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED)) {
            return files
                    .filter(file -> file.toString().endsWith(".yaml"))
                    .map(RELEASED::relativize)
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void itsScenariosAndStudiesAreRead(Path name) {
        Node document = Yaml.read(checkout.resolve(name));

        assertThat(new StudyReader(new ScenarioReader(new MotionKeys()))
                        .read(document, List.of())
                        .cells())
                .isNotEmpty();
    }

    /** Each line of the list is a type, and those of its members whose names the manual shows. */
    @Test
    void itsNamesArePublic() throws IOException, ClassNotFoundException {
        for (String line : Files.readAllLines(RELEASED.resolve("names.txt"))) {
            List<String> names = List.of(line.split(" "));
            Class<?> type = Class.forName(names.get(0));
            assertThat(type).isPublic();
            assertThat(Stream.<Member>concat(Stream.of(type.getMethods()), Stream.of(type.getFields()))
                            .map(Member::getName))
                    .as(type.getName())
                    .containsAll(names.subList(1, names.size()));
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                // Frozen sources have another ending, which keeps the formatter and the linters off them.
                Path copy = to.resolve(from.relativize(file).toString().replace(".java.txt", ".java"));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** Runs {@code commands.sh} in the working directory: slewsim's in this one JVM, cut short, and the others in bash. */
    static final class Shell {
        private static final Pattern COMMAND =
                Pattern.compile("(?ms)^[^#\n][^\n]*<<'EOF'.*?^EOF$|^[^#\n].*?(?<!\\\\)$");
        private static final Pattern SLEWSIM = Pattern.compile("^(\\w+=\\S+ )?(\\./slewsim|java -jar slewsim\\.jar) ");
        private static final String LIBRARY_EXAMPLE =
                "java -cp target/slewsim.jar examples/library/src/main/java/MotorSpeeds.java";

        public static void main(String[] none) throws IOException, InterruptedException {
            // Each page starts afresh.
            String script = Files.readString(Path.of("commands.sh"))
                            .replaceAll("(?m)^# docs/.*", "rm -rf results MyPolicy.java")
                    + LIBRARY_EXAMPLE;
            for (String command :
                    COMMAND.matcher(script).results().map(MatchResult::group).toList()) {
                System.out.println("$ " + command);
                if (SLEWSIM.matcher(command).find()) {
                    slewsim(bash("printf '%s\\0' " + SLEWSIM.matcher(command).replaceFirst(""))
                            .split("\0"));
                } else {
                    System.out.println(bash(command.replaceFirst("-cp \\S*slewsim\\.jar", "")));
                }
            }
        }

        private static void slewsim(String[] given) throws IOException {
            List<String> words = new ArrayList<>(List.of(given));
            if (List.of("run", "compare").contains(words.get(0))) {
                cutShort(words);
            }
            PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
            assertThat(Main.execute(out, out, words.toArray(String[]::new))).isZero();
        }

        private static void cutShort(List<String> words) {
            if (!words.contains("--replay")) {
                words.addAll(List.of("--set", "duration_s=0.25", "--set", "warmup_s=0"));
                if (!words.contains("--no-report")) {
                    words.add("--no-report");
                }
            }
            if (words.get(0).equals("compare")) {
                words.addAll(List.of("--set", "array.rows=1", "--set", "array.columns=1"));
                if (!words.contains("--replications")) {
                    words.addAll(List.of("--replications", ""));
                }
                words.set(words.indexOf("--replications") + 1, "1");
            }
        }

        private static String bash(String command) throws IOException, InterruptedException {
            Process bash = new ProcessBuilder("bash", "-c", command)
                    .redirectErrorStream(true)
                    .start();
            String printed = new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(bash.waitFor()).as(printed).isZero();
            return printed;
        }
    }
}
