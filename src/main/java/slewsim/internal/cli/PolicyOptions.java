package slewsim.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;

/** The options that pick a run's policy. */
final class PolicyOptions {
    @Option(names = "--policy", paramLabel = "NAME", order = 2, description = "The policy, in place of the scenario's.")
    private @Nullable String policy;

    /** A reader that knows every policy on offer. */
    ScenarioReader reader(MotionKeys motionKeys) {
        return new ScenarioReader(motionKeys);
    }

    /** The scenario with the chosen policy. */
    Node applyTo(Node document, ScenarioReader reader) {
        return policy == null
                ? document
                : reader.withPolicy(document, Yaml.parseValue(policy, Place.option("--policy " + policy)));
    }
}
