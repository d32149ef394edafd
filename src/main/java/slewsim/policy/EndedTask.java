package slewsim.policy;

/** What became of a task, for a policy that learns. */
public interface EndedTask {
    /** Its {@link WaitingTask#id}. */
    long id();

    /** Its size. */
    double bits();

    /** Whether it was finished in time. */
    boolean completed();

    /** From arrival to completion; NaN unless it was completed. */
    double latencyS();
}
