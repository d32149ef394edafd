package slewsim.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import slewsim.internal.results.metrics.Summary;

/** Whole runs, from reading the scenario to the last row of CSV. */
@State(Scope.Thread)
public class FrameBenchmark {
    @Param("1200")
    public int frames;

    @Param({"policy=static policy.search=paper", "policy=saho", "policy=staggered"})
    public String settings = "";

    @Benchmark
    public Summary run() {
        return Setups.runWalkers(frames, settings);
    }
}
