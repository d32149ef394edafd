package slewsim.internal.cli.option;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Yaml;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.study.design.StudyReader;

/** The options that say what a study runs. Each stands for a key of the scenario's {@code study} section. */
public final class StudyOptions {
    @Option(
            names = "--policies",
            paramLabel = "A,B",
            description =
                    "The policies: names, Java files, or either with options, a label and a set of scenario keys, as in 'static,{name: fixed, label: big, set: {array.rows: 9}}'. 'recommended' stands for those of a fair study. Default: the scenario's.")
    private List<String> policies = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "KEY=V1,V2",
            description =
                    "A scenario key and its values. A value may be a range, FROM..TO:COUNT or FROM..TO:COUNT:log. To set several keys together, name an axis and label its values, as in 'size={label: 4, set: {array.rows: 2, array.columns: 2}},...'. Repeatable.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--replications",
            paramLabel = "N",
            description = "How many independent worlds each policy meets. Default: 10.")
    private @Nullable String replications;

    @Option(
            names = "--baseline",
            paramLabel = "POLICY",
            description = "The policy that the others are measured against. Default: the first.")
    private @Nullable String baseline;

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description = "The column of runs.csv to rank by. Default: what the objective maximises.")
    private @Nullable String metric;

    /** The policies, as the command line gives them. */
    public List<Node> policies() {
        return policyList().items();
    }

    /** The changes that these options make to a scenario. {@code code} names the policies in Java files. */
    public List<Setting> settings(Plugins code) {
        List<Setting> settings = new ArrayList<>();
        if (!policies.isEmpty()) {
            // The file's baseline is one of the file's policies, so it goes with them.
            settings.add(setting("baseline", Node.word("null")));
            settings.add(setting("policies", policyList().mapped((key, policy) -> code.named(policy))));
        }
        Set<String> keys = new HashSet<>();
        for (String assignment : varied) {
            Place place = Place.option("--vary " + assignment);
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw place.error("expected KEY=V1,V2, as in actuator.speed_deg_s=360,720");
            }
            String key = assignment.substring(0, equals).strip();
            if (!keys.add(key)) {
                throw place.error("this key is varied twice; give all its values at once");
            }
            settings.add(
                    new Setting(List.of(StudyReader.KEY, "vary", key), list(assignment.substring(equals + 1), place)));
        }
        word("replications", replications).ifPresent(count -> settings.add(setting("replications", count)));
        word("baseline", baseline).ifPresent(policy -> settings.add(setting("baseline", code.named(policy))));
        word("metric", metric).ifPresent(name -> settings.add(setting("metric", name)));
        return settings;
    }

    private Node policyList() {
        String items = String.join(",", policies);
        return list(items, Place.option("--policies " + items));
    }

    private static Node.Sequence list(String items, Place place) {
        if (Yaml.parseValue("[" + items + "]", place) instanceof Node.Sequence list) {
            return list;
        }
        throw place.error("expected values with commas between them");
    }

    private static Optional<Node> word(String option, @Nullable String text) {
        return Optional.ofNullable(text)
                .map(given -> new Node.Scalar(given, true, Place.option("--" + option + " " + given)));
    }

    private static Setting setting(String key, Node value) {
        return new Setting(List.of(StudyReader.KEY, key), value);
    }
}
