package slewsim.internal.study;

import slewsim.internal.study.run.RunExecutor;
import slewsim.internal.study.run.RunOutcome;

/** Follows a study. Each step that starts ends the one before. */
public interface StudyListener extends RunExecutor.ExecutionListener {
    void warn(String message);

    /** The study's files are being read or written, which takes a while if they are large. */
    default void filesStarted(String task) {}

    /** Some of another build's runs are done again, to see that the results are the same. */
    default void repeatsStarted(String otherVersion, int runs) {}

    void runsStarted(int saved, int left);

    /** It has been saved, unless it is a repeat. */
    void runEnded(RunOutcome outcome);
}
