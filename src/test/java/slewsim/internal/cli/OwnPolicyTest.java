package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.plugin.PolicyFiles;
import slewsim.internal.policies.BuiltIn;

class OwnPolicyTest {
    @TempDir
    Path folder;

    @Test
    void aSourceFileThatCopiesFixedGivesItsFrames() throws IOException {
        Path file = PolicyFiles.source(folder, "Upright", """
                import org.hipparchus.geometry.euclidean.threed.Vector3D;
                public class Upright implements Policy {
                    public Plan plan(Observation seen) {
                        return Plan.holding("fixed", seen, java.util.Collections.nCopies(9, Vector3D.PLUS_K)).build();
                    }
                }
                """);

        assertThat(frames("own", "--policy", file)).isEqualTo(frames("fixed", "--policy", "fixed"));
    }

    @Test
    void aJarAndItsSourceAgreeAndTakeOptionsFromTheScenario() throws IOException {
        Path plugins = folder.resolve("plugins");
        PolicyFiles.jar(plugins.resolve("patient.jar"), PolicyFiles.PATIENT, "Patient");
        Path eager = Files.writeString(folder.resolve("eager.yaml"), "policy: {name: patient, gain: 0}");

        String fromJar = frames("jar", eager, "--plugins", plugins);

        assertThat(fromJar).contains(",turn,").isEqualTo(frames("source", eager, "--policy", PolicyFiles.PATIENT));
        assertThat(frames("lazy", eager, "--plugins", plugins, "--set", "policy.gain=10"))
                .contains(",stay,")
                .doesNotContain(",turn,");
        assertThat(run("bad", eager, "--plugins", plugins, "--set", "policy.gain=11")
                        .err())
                .contains("policy.gain", "0 to 10");
    }

    @Test
    void aPlanThatBreaksALimitIsRefusedWithThePolicyTheFrameAndTheLimit() throws IOException {
        Path file = PolicyFiles.source(folder, "Greedy", """
                public class Greedy implements Policy {
                    public Plan plan(Observation seen) {
                        String user = seen.users().get(0).id();
                        return Plan.builder("greedy").slot(new Slot(user, 0, 1, 4 * seen.frame(), 1)).build();
                    }
                }
                """);

        Cli done = run("out", "--policy", file);

        assertThat(done.status()).isEqualTo(1);
        assertThat(done.err()).contains("policy greedy, frame 3", "spends 12.1 J", "energy_j of 10");
        assertThat(folder.resolve("out/INCOMPLETE")).exists();
    }

    @ParameterizedTest
    @CsvSource({
        "seen.users().get(99); return null;, IndexOutOfBoundsException",
        "return plan(seen);, StackOverflowError",
        "throw new Error(\"boom\");, Error: boom",
        "'return Plan.builder(\"x\").command(0, 0, null).build();', needs a target",
        "'seen.users().get(0).snrPerWatt(0, seen.users().get(0).positionM()); return null;', unit vector"
    })
    void aCrashIsReportedAtItsLine(String statement, String fault) throws IOException {
        Path file = PolicyFiles.source(
                folder,
                "Crash",
                "class Crash implements Policy { public Plan plan(Observation seen) {\n" + statement + "}}");

        Cli done = run("out", "--policy", file);

        assertThat(done.status()).isEqualTo(1);
        assertThat(done.err()).contains("policy crash, frame 0", fault, "(Crash.java:3)");
    }

    @Test
    void aConstructorThatThrowsIsReportedAtItsLine() throws IOException {
        Path file = PolicyFiles.source(folder, "Mine", """
                class Mine implements Policy {
                    int n = Integer.parseInt("x");
                    public Plan plan(Observation seen) { return null; }
                }
                """);

        assertThat(run("out", "--policy", file).err())
                .contains("cannot create the policy mine", "NumberFormatException", "(Mine.java:3)");
    }

    @Test
    void compareTakesSourcesAndJarsWithTheScenariosOptions() throws IOException {
        Path jar = PolicyFiles.jar(folder.resolve("patient.jar"), PolicyFiles.PATIENT, "Patient");
        Path scenario =
                Files.writeString(folder.resolve("s.yaml"), "{duration_s: 5, policy: {name: patient, gain: 10}}");

        Cli.ok(
                "compare",
                scenario,
                "--plugins",
                jar,
                "--policies",
                "fixed,patient," + PolicyFiles.SPOTLIGHT,
                "--replications",
                1,
                "--no-report",
                "--out",
                folder.resolve("out"));

        // Never turning, the patient policy gets what the fixed one does.
        List<List<String>> rows = Files.readAllLines(folder.resolve("out/runs.csv")).stream()
                .map(line -> List.of(line.split(",")))
                .toList();
        int rate = rows.get(0).indexOf("mean_rate_bps");
        assertThat(rows).map(row -> row.get(0)).containsExactly("policy", "fixed", "patient", "spotlight");
        assertThat(rows.get(2).get(rate))
                .isEqualTo(rows.get(1).get(rate))
                .isNotEqualTo(rows.get(3).get(rate));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailedRunIsRepeatedByTheCommandThatIsPrinted(boolean inJar) throws IOException {
        Path file = PolicyFiles.source(folder, "Mine", """
    public class Mine implements PolicyProvider {
        public String name() { return "mine"; }
        public String description() { return "fails"; }
        public Policy create(Options options) { return seen -> { throw new Error("boom"); }; }
    }
    """);
        List<Object> words = new ArrayList<>(
                List.of("compare", "paper", "--replications", 2, "--no-report", "--out", folder.resolve("out")));
        words.addAll(
                inJar
                        ? List.of(
                                "--policies",
                                "fixed,mine",
                                "--plugins",
                                PolicyFiles.jar(folder.resolve("mine.jar"), file, "Mine"))
                        : List.of("--policies", "fixed," + file));
        Cli study = Cli.run(words.toArray());

        assertThat(study.status()).isEqualTo(1);
        String command = study.err().replaceFirst("(?s).*To repeat the first: slewsim run ([^\\n]*).*", "$1");
        Object[] arguments = Pattern.compile("'([^']*)'|(\\S+)")
                .matcher(command)
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .toArray();
        assertThat(run("again", arguments).err()).contains("policy mine, frame 0", "boom");
    }

    @Test
    void aSavedScenarioSaysThatItsPolicyMustBeLoadedButTakesAnother() throws IOException {
        Path saved = Files.writeString(folder.resolve("s.yaml"), "policy: {name: patient, gain: 0}");

        assertThat(run("missing", saved).err()).contains("'patient'", "--plugins");
        assertThat(frames("other", saved, "--policy", "fixed")).contains(",fixed,");
    }

    @Test
    void aPlanningDelayWarnsThatItBindsOnlyBuiltInPolicies() {
        String delay = "knowledge.planning_delay_s=2";

        assertThat(run("own", "--policy", PolicyFiles.PATIENT, "--set", delay).err())
                .contains("but patient only if");
        assertThat(run("ours", "--policy", "static", "--set", delay).err()).doesNotContain("planning_delay_s");
    }

    @Test
    void aScenarioCannotLoadCode() throws IOException {
        Path loaded = folder.resolve("loaded");
        Path file = PolicyFiles.source(
                folder, "Mine", """
                public class Mine implements Policy {
                    static { new java.io.File("%s").mkdir(); }
                    public Plan plan(Observation seen) { return Plan.builder("mine").build(); }
                }
                """.formatted(loaded.toString().replace('\\', '/')));
        for (String text :
                List.of("policy: Mine.java", "policy: {name: '" + file + "'}", "policy: mine", "plugins: .")) {
            Path scenario = Files.writeString(folder.resolve("s.yaml"), text);
            assertThat(run("out", scenario).status()).as(text).isEqualTo(2);
        }
        Path study = Files.writeString(folder.resolve("study.yaml"), "study: {policies: [fixed, '" + file + "']}");
        assertThat(Cli.run("compare", study, "--out", folder.resolve("out")).status())
                .isEqualTo(2);
        assertThat(loaded).doesNotExist();

        frames("out", "--policy", file);
        assertThat(loaded).exists();
    }

    @Test
    void policiesListsEveryOneWithItsOptions() {
        String listing = Cli.ok("policies", PolicyFiles.PATIENT).out();

        BuiltIn.ALL.forEach(policy -> {
            assertThat(listing).contains(policy.name() + ": " + policy.description());
            policy.options().forEach(option -> assertThat(listing).contains(option.name(), option.description()));
        });
        assertThat(listing)
                .contains("patient: turns only for a clear gain (" + PolicyFiles.PATIENT, "0 to 10; default 0.02");
    }

    @Test
    void pluginsThatOfferNothingAreRefused() throws IOException {
        assertThat(Cli.run("policies", "--plugins", folder.resolve("absent")).err())
                .contains("no such folder");
        assertThat(Cli.run("policies", "--plugins", folder).err()).contains("holds no jar");
        PolicyFiles.jar(folder.resolve("unlisted.jar"), PolicyFiles.PATIENT);
        assertThat(Cli.run("policies", "--plugins", folder).err())
                .contains("META-INF/services/slewsim.policy.PolicyProvider");
    }

    private Cli run(String out, Object... more) {
        Stream<Object> usual = Stream.of("run", "--no-report", "--set", "duration_s=5", "--out", folder.resolve(out));
        return Cli.run(Stream.concat(usual, Arrays.stream(more)).toArray());
    }

    private String frames(String out, Object... more) throws IOException {
        Cli done = run(out, more);
        assertThat(done.status()).as(done.err()).isZero();
        return Files.readString(folder.resolve(out).resolve("frames.csv"));
    }
}
