package slewsim.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.cli.Cli;

/** What a user could type in the release: commands, flags, the names of scenarios, their keys, and trace options. */
class ReleasedInputsTest {
    private static final List<String> COMMANDS =
            List.of("run", "solve", "link", "compare", "sweep", "trace", "reproduce", "report", "policies", "init");

    /** A line of the help that lists a flag, as in {@code -v, --verbose} or {@code --out=DIR}. */
    private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+)(=)?");

    @TempDir
    Path folder;

    @Test
    void everyCommandKeepsItsFlags() throws IOException {
        Map<String, String> flags = flags("slewsim", Cli.ok("--help"));
        COMMANDS.forEach(command -> flags.putAll(flags(command, Cli.ok("help", command))));

        Pins.assertListHolds("inputs/flags.csv", flags);
    }

    @Test
    void everyShippedScenarioKeepsItsName() throws IOException {
        Map<String, String> names = new LinkedHashMap<>();
        Cli.ok("init", "--list").out().lines().forEach(line -> names.put(line.split(" ", 2)[0], Values.PRESENT));

        Pins.assertListHolds("inputs/shipped.csv", names);
    }

    /** Each setting is pinned by the keys that it changes in the saved scenario, and by the rate that it gives. */
    @Test
    void everyKeyKeepsItsDefaultAndItsMeaning() throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, String> defaults = run();
        defaults.forEach((key, value) -> values.put("default: " + key, value));
        for (String line : Pins.cases("keys.txt")) {
            String[] nameAndSetting = line.split(" ", 2);
            Map<String, String> changed = run(("duration_s=2 & " + nameAndSetting[1]).split(" & "));
            changed.remove("duration_s");
            changed.entrySet().removeAll(defaults.entrySet());
            changed.forEach((key, value) -> values.put(nameAndSetting[0] + ": " + key, value));
        }

        Pins.assertListHolds("inputs/keys.csv", values);
    }

    @Test
    void everyTraceOptionKeepsItsMeaning() throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        Path motion = folder.resolve("motion.csv");
        for (String line : Pins.cases("trace-options.txt")) {
            List<String> words = List.of(line.split(" "));
            List<Object> command = new ArrayList<>(
                    List.of("trace", Pins.RELEASED.resolve("traces/" + words.get(0)), "--force", "--out", motion));
            words.stream().skip(1).forEach(option -> command.add("--set=" + option));
            Cli.ok(command.toArray());
            values.putAll(Digest.ofTable(line + ":", Values.columns(motion)));
        }

        Pins.assertListHolds("inputs/trace-options.csv", values);
    }

    private static Map<String, String> flags(String command, Cli help) {
        Map<String, String> flags = new LinkedHashMap<>();
        FLAG.matcher(help.out()).results().forEach(flag -> {
            String kind = flag.group(3) == null ? "switch" : "takes a value";
            flags.put(command + " " + flag.group(2), kind);
            if (flag.group(1) != null) {
                flags.put(command + " " + flag.group(1), kind);
            }
        });
        return flags;
    }

    private Map<String, String> run(String... settings) throws IOException {
        Path out = Files.createTempDirectory(folder, "run");
        Cli.ok(Stream.concat(
                        Stream.of("run", "--no-report", "--out", out),
                        Stream.of(settings).map(setting -> "--set=" + setting))
                .toArray());
        Map<String, String> values = Values.keys(out.resolve("scenario.yaml"));
        values.put(
                "(mean_rate_bps)",
                Values.fields(Files.readString(out.resolve("summary.json"))).get("/mean_rate_bps"));
        return values;
    }
}
