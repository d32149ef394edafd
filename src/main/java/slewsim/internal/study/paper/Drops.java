package slewsim.internal.study.paper;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.solver.pointing.AlternatingOptimisation;
import slewsim.internal.solver.pointing.IteratedLocalSearch;
import slewsim.internal.solver.pointing.Snapshot;
import slewsim.internal.study.Difference;
import slewsim.internal.study.Estimate;

/** The drops of one setting, and their means. */
public record Drops(List<Drop> all) {
    /** A way to point the antennas for one frame. */
    public enum Scheme {
        /** Along the normal: the paper's FA. */
        FIXED,
        /** One way for the whole frame, found by the paper's Algorithm 1: its SRA. */
        STATIC_PAPER,
        /** One way for the whole frame, found by slewsim's own search. */
        STATIC_BEST,
        /** At each user in its slot, turning in no time: the paper's DRA. */
        IDEAL
    }

    /**
     * One placement of the users with its fading. Rates are weighted bits over the frame's length.
     *
     * @param historyBps Algorithm 1's objective at its start and after each step, the one that found it settled included
     */
    public record Drop(Map<Scheme, Double> ratesBps, List<Double> historyBps) {
        static Drop solve(Scenario scenario, int replication) {
            FrameObservation opening = scenario.simulation(replication).opening();
            Snapshot snapshot = opening.snapshot();
            List<Vector3D> upright = opening.hardware().receiveArray().mounted().upright();
            double frameS = opening.frameS();
            List<Double> history =
                    AlternatingOptimisation.solve(snapshot, upright).history();
            Map<Scheme, Double> ratesBps = Map.of(
                    Scheme.FIXED, snapshot.allocateStatic(upright).weightedBits() / frameS,
                    Scheme.STATIC_PAPER, history.get(history.size() - 1) / frameS,
                    Scheme.STATIC_BEST,
                            IteratedLocalSearch.solve(snapshot).allocation().weightedBits() / frameS,
                    Scheme.IDEAL, snapshot.allocateDynamic().weightedBits() / frameS);
            return new Drop(
                    ratesBps, history.stream().map(bits -> bits / frameS).toList());
        }

        private int steps() {
            return historyBps.size() - 1;
        }
    }

    public Estimate rateBps(Scheme scheme) {
        return Estimate.of(samples(scheme));
    }

    /** What a scheme gains over the fixed array, drop by drop. */
    public Difference gain(Scheme scheme) {
        return Difference.of(samples(scheme), samples(Scheme.FIXED));
    }

    /** Algorithm 1's objective after so many steps. A drop that has settled keeps its last value. */
    public Estimate afterStepBps(int step) {
        return Estimate.of(all.stream()
                .mapToDouble(drop -> drop.historyBps.get(Math.min(step, drop.steps())))
                .toArray());
    }

    /** The share of the drops in which Algorithm 1 stops within so many steps. */
    public double settledShare(int steps) {
        return (double) all.stream().filter(drop -> drop.steps() <= steps).count() / all.size();
    }

    private double[] samples(Scheme scheme) {
        return all.stream()
                .mapToDouble(drop -> Objects.requireNonNull(drop.ratesBps.get(scheme)))
                .toArray();
    }
}
