package slewsim.internal.solver.pointing;

import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;

/** The paper's SCA step made safe: it is shortened until it ascends, and it sees what the minimums are worth. */
final class ScaAscent {
    private static final int MAX_STEPS = 100;
    private static final double SHORTEST_STRIDE = 0.02;

    /** An antenna whose step is shorter than this, in radians, stays, which saves working out its gains again. */
    private static final double NEGLIGIBLE_RAD = 1e-5;

    /** The same for gains without a closed form, which cost far more, as a share of the beamwidth. It loses 0.03%. */
    private static final double NEGLIGIBLE_WIDTHS = 0.01;

    private ScaAscent() {}

    /** Ascends until a step gains less than the share {@code settled}. */
    static Pointing from(Pointing start, Goal goal, double settled) {
        return from(start, goal, settled, step -> {});
    }

    /** As {@link #from(Pointing, Goal, double)}, reporting each step. */
    static Pointing from(Pointing start, Goal goal, double settled, Consumer<Pointing> steps) {
        Pointing now = start;
        for (int step = 0; step < MAX_STEPS; step++) {
            Pointing next = step(now, goal);
            if (next == null) {
                break;
            }
            steps.accept(next);
            if (!goal.prefers(next, now, settled)) {
                return next;
            }
            now = next;
        }
        return now;
    }

    private static @Nullable Pointing step(Pointing now, Goal goal) {
        @Nullable
        Vector3D[] targets =
                ScaStep.targets(now, goal.worth(now.solution(), now.snapshot().users()));
        double negligibleRad = now.snapshot().isCosinePower()
                ? NEGLIGIBLE_RAD
                : NEGLIGIBLE_WIDTHS
                        * Math.min(1, now.snapshot().receiveArray().pattern().beamwidthRad());
        for (double stride = 1; stride >= SHORTEST_STRIDE; stride /= 3) {
            @Nullable Vector3D[] changes = new Vector3D[targets.length];
            boolean moves = false;
            for (int k = 0; k < targets.length; k++) {
                Vector3D target = targets[k];
                if (target != null && stride * target.distance(now.boresight(k)) > negligibleRad) {
                    changes[k] = now.snapshot()
                            .mount()
                            .nearest(Directions.mix(1 - stride, now.boresight(k), stride, target));
                    moves = true;
                }
            }
            if (!moves) {
                break;
            }
            Pointing next = now.with(changes);
            if (goal.prefers(next, now, 0)) {
                return next;
            }
        }
        return null;
    }
}
