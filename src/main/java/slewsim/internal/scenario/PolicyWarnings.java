package slewsim.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.scenario.Population.UserEntry;
import slewsim.internal.sim.network.NetworkSpec.AssociationSpec;

/** What makes a scenario's policies look better or worse than they are. */
final class PolicyWarnings {
    /** It does not concern a caller that has itself given a station its policy. */
    static final String UNFOLLOWED = "every station names its own policy, so the scenario's has no effect; to choose a"
            + " station's policy with --policy or --policies, remove its own";

    private PolicyWarnings() {}

    static List<String> of(Scenario scenario) {
        List<String> warnings = new ArrayList<>();
        List<UserEntry> users = scenario.users();
        boolean trace = users.stream().anyMatch(entry -> entry.motion().file().isPresent());
        if (scenario.isTrained()
                && (trace || users.stream().anyMatch(entry -> entry.motion().hasWaypoints()))) {
            warnings.add("the site survey, which best_fixed and lookahead start from, was taken on the very "
                    + (trace ? "trace" : "waypoints")
                    + " that they are scored on, so they know where those users tend to be");
        }
        scenario.policies().stream()
                .map(PolicyChoice::provider)
                .filter(provider -> scenario.knowledge().planningDelayS() > 0 && !BuiltIn.ALL.contains(provider))
                .findFirst()
                .ifPresent(own ->
                        warnings.add("knowledge.planning_delay_s holds back the built-in policies, but " + own.name()
                                + " only if its own code waits for planningDelayS(); otherwise it has an unfair lead"));
        boolean choosesAsIfAimed = scenario.stations().size() > 1
                && scenario.network().orElseThrow().association().measure() == AssociationSpec.Measure.AIMED
                && users.stream().anyMatch(entry -> entry.station().isEmpty());
        scenario.stations().stream()
                .filter(station ->
                        choosesAsIfAimed && station.hardware().actuator().drive() != Drive.NONE)
                .map(ScenarioStation::policy)
                .filter(PolicyChoice::isMotionless)
                .findFirst()
                .ifPresent(still -> warnings.add(
                        still.provider().name() + " never turns to its users, but they choose their station as if it"
                                + " did, which can lower its rate; leave association.measure at expected"));
        if (scenario.stations().stream().noneMatch(ScenarioStation::followsScenario)) {
            warnings.add(UNFOLLOWED);
        }
        return warnings;
    }
}
