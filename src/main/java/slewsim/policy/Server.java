package slewsim.policy;

/** The station's edge server as a frame starts. Times count from the frame's start. */
public interface Server {
    /** The speed of each core; may be infinite. */
    double cpuHz();

    /** How many jobs it can compute at full speed. */
    int cores();

    /** The work that it has yet to do. */
    double backlogCycles();

    /**
     * When it would finish a job that arrives at {@code arrivalS}, if no other came. It is infinite if that is after
     * {@code dueS}.
     */
    double doneAtS(double cycles, double arrivalS, double dueS);
}
