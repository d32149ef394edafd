package slewsim.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.model.Allocation;

/** One allocation for four users, from a cold start, on the gains that the baseline solves for. */
@State(Scope.Thread)
public class AllocationBenchmark {
    private final List<FrameObservation> frames = Setups.observations(Baseline.FRAMES);
    private final double[][] gains = frames.stream().map(Setups::uprightGains).toArray(double[][]::new);
    private final Allocator allocator = frames.get(0).allocator();
    private int next;

    @Benchmark
    public Allocation allocate() {
        next = (next + 1) % gains.length;
        return allocator.allocate(gains[next]);
    }
}
