package slewsim.bench;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.sim.ssj.SsjEngine;

/** Whole runs, from reading the scenario to the last row of CSV. */
@State(Scope.Thread)
public class FrameBenchmark {
    @Param("1200")
    public int frames;

    @Param({"policy=static policy.search=paper", "policy=saho", "policy=staggered"})
    public String settings = "";

    @Benchmark
    public Summary run() {
        try (ResultFolder folder = ResultFolder.replacing(Path.of("target/bench/frames"), warning -> {})) {
            return new RunRecording(Setups.walkers(frames, settings), folder).run(new SsjEngine());
        }
    }
}
