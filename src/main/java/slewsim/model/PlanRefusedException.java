package slewsim.model;

import org.jspecify.annotations.Nullable;

/** A policy failed, or made a plan that breaks a limit. The message names the policy, the frame and the limit. */
public final class PlanRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** {@code cause} is what the policy threw, if it did. */
    public PlanRefusedException(String policy, long frame, String fault, @Nullable Throwable cause) {
        super("policy " + policy + ", frame " + frame + ": " + fault, cause);
    }
}
