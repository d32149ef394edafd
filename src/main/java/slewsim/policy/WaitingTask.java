package slewsim.policy;

/** A task that has bits at its device as a frame starts. Times count from the frame's start. */
public interface WaitingTask {
    /** Its number in the run, by which a {@link Plan} names it. */
    long id();

    /** When it arrived: 0 or less. */
    double arrivalS();

    /** When it must be finished; infinite without a deadline. */
    double dueS();

    /** The bits that are still at the device. */
    double waitingBits();

    /** The bits that the device has computed. */
    double localBits();

    /** The bits that the device has sent. */
    double offloadedBits();
}
