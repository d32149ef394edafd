package slewsim;

/** A task as it turned out. It is immutable. Times count from the run's start. */
public interface TaskResult {
    /** How a task ends. */
    enum Outcome {
        /** Its last bit was computed, at the device or at the edge, by its deadline. */
        COMPLETED,
        /** It was dropped at its deadline. */
        MISSED,
        /** It was dropped because its user was gone before all of it had been computed or sent. */
        ABANDONED,
        /** The run ended first. */
        PENDING
    }

    /** Whose it was. */
    String user();

    /** Its size. */
    double bits();

    /** When it arrived at the device. */
    double arrivalS();

    /** When it met its outcome. */
    double endS();

    /** How it ended. */
    Outcome outcome();

    /** From arrival to completion; NaN unless it was completed. */
    double latencyS();
}
