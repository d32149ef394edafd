package slewsim.internal.study.run;

/** Hears what an executor does before runs have their outcomes. Any thread may call it, and several at once. */
public interface ExecutionListener {
    /** Hears nothing. */
    ExecutionListener NONE = new ExecutionListener() {};

    /** A run has started on this machine. */
    default void runStarted(RunId run) {}

    /** A run on this machine has done this share of its frames, from 0 to 1. It is told after each frame. */
    default void runAdvanced(RunId run, double share) {}

    /** News of a cluster, in words: its job, and the executors that come and go. */
    default void clusterReported(String news) {}
}
