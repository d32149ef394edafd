package slewsim.internal.study.paper;

import java.util.List;
import java.util.function.ToDoubleFunction;
import slewsim.internal.study.Difference;
import slewsim.internal.study.Estimate;

/** The drops of one setting, and their means. */
public final class Drops {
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

    private final List<Drop> drops;

    Drops(List<Drop> drops) {
        this.drops = List.copyOf(drops);
    }

    public Estimate rateBps(Scheme scheme) {
        return Estimate.of(samples(drop -> drop.rateBps(scheme)));
    }

    /** What a scheme gains over the fixed array, drop by drop. */
    public Difference gain(Scheme scheme) {
        return Difference.of(samples(drop -> drop.rateBps(scheme)), samples(Drop::fixedBps));
    }

    /** Algorithm 1's objective after so many steps. A drop that has settled keeps its last value. */
    public Estimate afterStepBps(int step) {
        return Estimate.of(samples(drop -> drop.afterStepBps(step)));
    }

    /** The share of the drops in which Algorithm 1 stops within so many steps. */
    public double settledShare(int steps) {
        return (double) drops.stream().filter(drop -> drop.steps() <= steps).count() / drops.size();
    }

    private double[] samples(ToDoubleFunction<Drop> value) {
        return drops.stream().mapToDouble(value).toArray();
    }
}
