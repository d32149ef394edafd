package slewsim.internal.study.paper;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.solver.pointing.AlternatingOptimisation;
import slewsim.internal.solver.pointing.IteratedLocalSearch;
import slewsim.internal.solver.pointing.Snapshot;
import slewsim.internal.study.paper.Drops.Scheme;

/**
 * One placement of the users with its fading, solved under each scheme. Rates are weighted bits over the frame's length.
 *
 * @param historyBps Algorithm 1's objective at its start and after each step
 */
record Drop(double fixedBps, List<Double> historyBps, double bestBps, double idealBps) {
    static Drop solve(Scenario scenario, int replication) {
        FrameObservation opening = scenario.simulation(replication).opening();
        Snapshot snapshot = opening.snapshot();
        List<Vector3D> upright = opening.hardware().receiveArray().mounted().upright();
        double frameS = opening.frameS();
        return new Drop(
                snapshot.allocateStatic(upright).weightedBits() / frameS,
                AlternatingOptimisation.solve(snapshot, upright).history().stream()
                        .map(bits -> bits / frameS)
                        .toList(),
                IteratedLocalSearch.solve(snapshot).allocation().weightedBits() / frameS,
                snapshot.allocateDynamic().weightedBits() / frameS);
    }

    /** How many steps Algorithm 1 took, the one that found it settled included. */
    int steps() {
        return historyBps.size() - 1;
    }

    double afterStepBps(int step) {
        return historyBps.get(Math.min(step, steps()));
    }

    double rateBps(Scheme scheme) {
        return switch (scheme) {
            case FIXED -> fixedBps;
            case STATIC_PAPER -> afterStepBps(steps());
            case STATIC_BEST -> bestBps;
            case IDEAL -> idealBps;
        };
    }
}
