package slewsim.internal.solver.pointing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.solver.allocation.DualDecomposition;
import slewsim.internal.solver.pointing.Snapshot.StaticPlan;

/**
 * The paper's Algorithm 1: a full SCA step for the boresights, then a new allocation, until the objective settles.
 *
 * <p>Nothing makes a step ascend, a user without a slot pulls no antenna, and minimums are not seen by the step.
 */
public final class AlternatingOptimisation {
    private static final double SETTLED = 1e-4;
    private static final int MAX_STEPS = 50;

    private AlternatingOptimisation() {}

    public static StaticPlan solve(Snapshot snapshot, List<Vector3D> start) {
        Pointing now = Pointing.of(snapshot, start);
        List<Double> history = new ArrayList<>(List.of(now.value()));
        double[] worth = new double[snapshot.users()];
        for (int step = 0; step < MAX_STEPS; step++) {
            DualDecomposition solution = now.solution();
            Arrays.setAll(
                    worth,
                    m -> solution.subproblem(m).weight()
                            * solution.subproblem(m).split().bitsPerGain(solution.share(m)));
            now = now.with(ScaStep.targets(now, worth));
            history.add(now.value());
            if (Math.abs(now.value() - solution.value()) <= SETTLED * now.value()) {
                break;
            }
        }
        return new StaticPlan(now.boresights(), now.solution().allocation(), history);
    }
}
