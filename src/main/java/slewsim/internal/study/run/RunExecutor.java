package slewsim.internal.study.run;

import java.util.function.Consumer;

/** Carries runs out, on this machine or on others. */
@FunctionalInterface
public interface RunExecutor {
    /**
     * Does every run, and returns when the last has ended.
     *
     * @param ended gets each run's outcome as it ends: in any order, but one at a time. If it throws, the remaining
     *     runs are given up and the exception is thrown from here.
     */
    void execute(Batch batch, Consumer<RunOutcome> ended);
}
