package slewsim.internal.cli.option;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Yaml;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.plugin.PolicyCatalog;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.design.StudyReader;

/** The options that pick a run's policy, and load the rest of its code. */
public final class PolicyOptions {
    @Option(
            names = "--policy",
            paramLabel = "NAME|FILE.java",
            order = 2,
            description =
                    "The policy, in place of the scenario's: a name, a label in its study, or a Java file to compile.")
    private @Nullable String policy;

    @Mixin
    private PluginOptions plugins;

    @Mixin
    private ModelOptions models;

    private @Nullable Plugins loaded;

    /** A reader that knows every policy and model on offer. */
    public ScenarioReader reader(MotionKeys motionKeys) {
        return new ScenarioReader(motionKeys, loaded());
    }

    /** The scenario with the chosen policy, but not yet with that policy's {@link #changes}. */
    public Node applyTo(Node document, ScenarioReader reader) {
        return chosen(document)
                .map(entry -> reader.withPolicy(document, ScenarioReader.withoutChanges(entry)))
                .orElse(document);
    }

    /** The chosen policy's {@code set}. As in a study, it is to be applied after all other settings. */
    public List<Setting> changes(Node document) {
        return chosen(document).map(ScenarioReader::changesOf).orElse(List.of());
    }

    /** The given settings, after those that select the user's own pattern and propagation model. */
    public List<Setting> withModels(Node document, List<Setting> given) {
        return ModelOptions.selectingForRun(loaded(), document, given);
    }

    /** A name means what it does in the scenario's study, if it is a label there. */
    private Optional<Node> chosen(Node document) {
        return Optional.ofNullable(policy)
                .map(text -> renamed(parse(text), loaded().policies()::nameOf))
                .map(given -> given instanceof Node.Scalar name
                        ? StudyReader.listedAs(document, name.text()).orElse(given)
                        : given);
    }

    private static Node parse(String given) {
        Place place = Place.option("--policy " + given);
        return PolicyCatalog.isSource(given) ? new Node.Scalar(given, true, place) : Yaml.parseValue(given, place);
    }

    /** The name or the Java file in a policy, which is either of those or a mapping with one. */
    private static Stream<String> argument(Node policy) {
        Node name = policy instanceof Node.Mapping keys ? keys.entries().get("name") : policy;
        return name instanceof Node.Scalar word ? Stream.of(word.text()) : Stream.empty();
    }

    /** A policy, given as a name or as a mapping with one, under another name. */
    public static Node renamed(Node policy, UnaryOperator<String> nameOf) {
        if (policy instanceof Node.Mapping keys && keys.entries().get("name") instanceof Node.Scalar name) {
            return keys.with("name", renamed(name, nameOf));
        }
        return policy instanceof Node.Scalar name
                ? new Node.Scalar(nameOf.apply(name.text()), name.quoted(), name.place())
                : policy;
    }

    private Plugins loaded() {
        if (loaded == null) {
            loaded = plugins.load(
                    Stream.ofNullable(policy)
                            .map(PolicyOptions::parse)
                            .flatMap(PolicyOptions::argument)
                            .toList(),
                    models);
        }
        return loaded;
    }
}
