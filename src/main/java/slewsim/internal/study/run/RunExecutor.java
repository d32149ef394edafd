package slewsim.internal.study.run;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Carries runs out, on this machine or on others. */
@FunctionalInterface
public interface RunExecutor {
    /** Hears what an executor does before runs have their outcomes. Any thread may call it, and several at once. */
    interface ExecutionListener {
        /** Hears nothing. */
        ExecutionListener NONE = new ExecutionListener() {};

        /** A run has started on this machine. */
        default void runStarted(RunId run) {}

        /** A run on this machine has done this share of its frames, from 0 to 1. It is told after each frame. */
        default void runAdvanced(RunId run, double share) {}

        /** News of a cluster, in words: its job, and the executors that come and go. */
        default void clusterReported(String news) {}
    }

    /**
     * Runs, and all that another machine needs to do them.
     *
     * @param dataFiles the files that the scenarios read, such as traces, by the paths that the scenarios give
     * @param pluginFiles the sources and jars of the policies that are not built in
     */
    record Batch(List<RunSpec> runs, List<Path> dataFiles, List<Path> pluginFiles) {
        public Batch {
            runs = List.copyOf(runs);
            dataFiles = List.copyOf(dataFiles);
            pluginFiles = List.copyOf(pluginFiles);
        }
    }

    /**
     * One run to do.
     *
     * @param scenario YAML with its defaults filled in, which names its data files by their absolute paths
     */
    record RunSpec(RunId id, String scenario) implements Serializable {}

    /**
     * Does every run, and returns when the last has ended.
     *
     * @param ended gets each run's outcome as it ends: in any order, but one at a time. If it throws, the remaining
     *     runs are given up and the exception is thrown from here.
     */
    void execute(Batch batch, Consumer<RunOutcome> ended);
}
