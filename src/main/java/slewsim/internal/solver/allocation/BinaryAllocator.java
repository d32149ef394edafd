package slewsim.internal.solver.allocation;

import java.util.List;
import java.util.stream.IntStream;
import slewsim.internal.radio.Radio;
import slewsim.model.Allocation;
import slewsim.model.Share;

/**
 * The most weighted bits when each user either computes or sends in a frame. It is a heuristic: each user keeps what
 * does more for it when it may do both, and the frame is then shared out again.
 */
public record BinaryAllocator(List<Demand> users, Radio radio, double frameS) {
    /** Shares out {@code airS} of the frame, given each user's γ. */
    public Allocation allocate(double[] snrPerWatt, double airS) {
        List<Demand> decided = decided(users, new Allocator(users, radio, frameS).allocate(snrPerWatt, airS), frameS);
        Allocation allocation = new Allocator(decided, radio, frameS).allocate(snrPerWatt, airS);
        return new Allocation(
                allocation.shares(), allocation.weightedBits(), Double.POSITIVE_INFINITY, allocation.feasible());
    }

    /** Each user with only its radio or only its CPU, whichever does more for it in an allocation that allows both. */
    public static List<Demand> decided(List<Demand> users, Allocation both, double frameS) {
        return IntStream.range(0, users.size())
                .mapToObj(m -> {
                    Share share = both.shares().get(m);
                    boolean sends = share.bits() > 2 * users.get(m).device().localBits(share.cpuHz(), frameS);
                    return users.get(m).limitedTo(sends, !sends);
                })
                .toList();
    }
}
