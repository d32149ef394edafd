package slewsim.internal.workload;

/**
 * A task as it comes into being.
 *
 * @param deadlineS how long after its arrival it must be finished; may be infinite
 */
public record Arrival(double timeS, double bits, double deadlineS) {
    public Arrival {
        if (!(timeS >= 0 && bits > 0 && Double.isFinite(bits) && deadlineS > 0)) {
            throw new IllegalArgumentException(
                    "a task needs a time of 0 or more, and a size and a deadline above 0; found " + timeS + " s, "
                            + bits + " bits and " + deadlineS + " s");
        }
    }
}
