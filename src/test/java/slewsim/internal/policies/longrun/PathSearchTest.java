package slewsim.internal.policies.longrun;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import slewsim.internal.policies.longrun.UserForecasts.Step;
import slewsim.internal.solver.pointing.Turn;

class PathSearchTest {
    private static final List<Step> SECONDS =
            IntStream.range(0, 4).mapToObj(i -> new Step(i, i + 1, 0, null)).toList();

    private static List<PathSearch.Stay> path(double[] here, double[] there, Turn turn) {
        Turn none = new Turn(0, 0, 0);
        return new PathSearch(
                        SECONDS, new double[][] {here, there}, (from, to) -> turn, new PathSearch.Costs(0.01, 0, 0))
                .best(0, to -> to == 0 ? none : turn);
    }

    @Test
    void anAntennaLeavesJustInTimeForABetterBoresight() {
        assertThat(path(new double[] {1, 1, 1, 1}, new double[] {0, 0, 5, 5}, new Turn(0, 1, 0)))
                .containsExactly(new PathSearch.Stay(0, 0, 1), new PathSearch.Stay(1, 2, Double.POSITIVE_INFINITY));
    }

    /** Its user is gone after a second, however long the antenna takes to leave the beam. */
    @Test
    void aTurnThatEndsAfterTheHorizonEarnsNothing() {
        assertThat(path(new double[] {3, 1, 1, 1}, new double[] {2, 2, 2, 2}, new Turn(3, 2, 3)))
                .containsExactly(new PathSearch.Stay(0, 0, Double.POSITIVE_INFINITY));
    }
}
