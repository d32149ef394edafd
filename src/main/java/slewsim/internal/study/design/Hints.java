package slewsim.internal.study.design;

import java.util.List;
import java.util.stream.Stream;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.scenario.Scenario;
import slewsim.policy.Objective;

/** Advice on the choices that a study has left open. It is printed, and is no part of the results. */
final class Hints {
    static final String NO_POLICIES = "this runs the scenario's own policy alone; --policies " + Entrants.RECOMMENDED
            + " compares the best motionless pointing with the policies that turn";

    static final String NO_MOTORS = "with actuator.mount: none, " + Entrants.RECOMMENDED
            + " holds only the policies that stand still; to see what turning gains, add --set actuator.mount=az_el";

    private Hints() {}

    /** For a study that names no metric. */
    static Stream<String> metric(Metric ranking, List<Scenario> scenarios) {
        return scenarios.stream().anyMatch(Hints::sharesRatesFairly)
                ? Stream.of("this ranks by " + ranking.key() + ", but proportional_fair aims at the geometric mean"
                        + " of the users' rates; rank by that with --metric " + Metric.GEOMETRIC_MEAN_RATE.key())
                : Stream.empty();
    }

    /** Names the entrants that do not follow a varied key. */
    static Stream<String> unvaried(List<Factor> factors, List<Entrant> entrants) {
        return factors.stream()
                .flatMap(factor -> entrants.stream()
                        .filter(entrant -> entrant.sets(factor.key()))
                        .map(entrant -> entrant.label() + " sets its own " + factor.key()
                                + ", and keeps it at every varied value"));
    }

    /** With tasks, a user's rate is mostly what it was given to do. */
    private static boolean sharesRatesFairly(Scenario scenario) {
        return scenario.objective().kind() == Objective.PROPORTIONAL_FAIR
                && !scenario.population().hasTasks();
    }
}
