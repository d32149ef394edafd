package slewsim;

/** A task as it turned out. It is immutable. Times count from the run's start. */
public interface TaskResult {
    /** How a task ends. */
    enum Outcome {
        /** Its last bit was computed, at the device or at the edge, by its deadline. */
        COMPLETED,
        /** It was dropped at its deadline, or sooner if the server refused it. */
        MISSED,
        /** It was dropped because its user was gone before all of it had been computed or sent. */
        ABANDONED,
        /** The run ended first. */
        PENDING
    }

    /** Its number in the run: from 0, in the order of arrival. */
    long id();

    /** Whose it was. */
    String user();

    /** Its size. */
    double bits();

    /** When it arrived at the device. */
    double arrivalS();

    /** How long after its arrival it was due; may be infinite. */
    double deadlineS();

    /** How much of it the device computed. */
    double localBits();

    /** How much of it the server computed, of jobs that it finished. */
    double serverBits();

    /** When it met its outcome. */
    double endS();

    /** How it ended. */
    Outcome outcome();

    /** From arrival to completion; NaN unless it was completed. */
    double latencyS();
}
