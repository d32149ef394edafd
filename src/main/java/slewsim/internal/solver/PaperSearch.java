package slewsim.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * The paper's Algorithm 1: a full SCA step for the boresights, then a new allocation, until the objective settles.
 *
 * <p>Nothing makes a step ascend, a user without a slot pulls no antenna, and minimums are not seen by the step.
 */
public final class PaperSearch {
    private static final double SETTLED = 1e-4;
    private static final int MAX_STEPS = 50;

    private PaperSearch() {}

    public static StaticPlan solve(Snapshot snapshot, List<Vector3D> start) {
        Pointing now = Pointing.of(snapshot, start);
        List<Double> history = new ArrayList<>(List.of(now.value()));
        double[] worth = new double[snapshot.users()];
        for (int step = 0; step < MAX_STEPS; step++) {
            Market market = now.market();
            Arrays.setAll(
                    worth,
                    m -> market.bidder(m).weight()
                            * market.bidder(m).offloader().bitsPerGain(market.share(m)));
            now = now.with(now.steepest(worth));
            history.add(now.value());
            if (FastMath.abs(now.value() - market.value()) <= SETTLED * now.value()) {
                break;
            }
        }
        return new StaticPlan(now.boresights(), now.market().allocation(), history);
    }
}
