package slewsim.internal.cli;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.plugin.PolicyCatalog;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;

/** The options that pick a run's policy. */
final class PolicyOptions {
    @Option(
            names = "--policy",
            paramLabel = "NAME|FILE.java",
            order = 2,
            description = "The policy, in place of the scenario's: a name, or a Java file to compile.")
    private @Nullable String policy;

    @Mixin
    private PluginOptions plugins;

    private @Nullable PolicyCatalog catalog;

    /** A reader that knows every policy on offer. */
    ScenarioReader reader(MotionKeys motionKeys) {
        return new ScenarioReader(motionKeys, catalog().providers());
    }

    /** The scenario with the chosen policy. */
    Node applyTo(Node document, ScenarioReader reader) {
        if (policy == null) {
            return document;
        }
        Place place = Place.option("--policy " + policy);
        Node chosen = PolicyCatalog.isSource(policy)
                ? new Node.Scalar(catalog().nameOf(policy), true, place)
                : Yaml.parseValue(policy, place);
        return reader.withPolicy(document, chosen);
    }

    private PolicyCatalog catalog() {
        if (catalog == null) {
            catalog = plugins.load(Stream.ofNullable(policy).toList());
        }
        return catalog;
    }
}
