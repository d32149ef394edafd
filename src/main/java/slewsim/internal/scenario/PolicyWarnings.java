package slewsim.internal.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.sim.network.NetworkSpec.AssociationSpec;

/** What makes a scenario's policies look better or worse than they are. */
final class PolicyWarnings {
    private PolicyWarnings() {}

    static List<String> of(Scenario scenario) {
        return Stream.of(foresight(scenario), ignoredDelay(scenario), unusedAims(scenario), unfollowed(scenario))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> foresight(Scenario scenario) {
        boolean trace = scenario.users().stream()
                .anyMatch(entry -> entry.motion().file().isPresent());
        boolean listed =
                scenario.users().stream().anyMatch(entry -> entry.motion().hasWaypoints());
        return scenario.isTrained() && (trace || listed)
                ? Optional.of("the site survey, which best_fixed and lookahead start from, was taken on the very "
                        + (trace ? "trace" : "waypoints")
                        + " that they are scored on, so they know where those users tend to be")
                : Optional.empty();
    }

    private static Optional<String> ignoredDelay(Scenario scenario) {
        return scenario.policies().stream()
                .map(PolicyChoice::provider)
                .filter(provider -> scenario.knowledge().planningDelayS() > 0 && !BuiltIn.ALL.contains(provider))
                .findFirst()
                .map(own -> "knowledge.planning_delay_s holds back the built-in policies, but " + own.name()
                        + " only if its own code waits for planningDelayS(); otherwise it has an unfair lead");
    }

    private static Optional<String> unusedAims(Scenario scenario) {
        boolean chooses = scenario.stations().size() > 1
                && scenario.network().orElseThrow().association().measure() == AssociationSpec.Measure.AIMED
                && scenario.users().stream().anyMatch(entry -> entry.station().isEmpty());
        return scenario.stations().stream()
                .filter(station -> chooses && station.hardware().actuator().drive() != Drive.NONE)
                .map(ScenarioStation::policy)
                .filter(PolicyChoice::isMotionless)
                .findFirst()
                .map(still -> still.provider().name()
                        + " never turns to its users, but they choose their station as if it"
                        + " did, which can lower its rate; leave association.measure at expected");
    }

    static Optional<String> unfollowed(Scenario scenario) {
        return scenario.stations().stream().anyMatch(ScenarioStation::followsScenario)
                ? Optional.empty()
                : Optional.of(
                        "every station names its own policy, so the scenario's has no effect; to choose a station's"
                                + " policy with --policy or --policies, remove its own");
    }
}
