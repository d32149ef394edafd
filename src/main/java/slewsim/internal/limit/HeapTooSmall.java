package slewsim.internal.limit;

/** A solver's refusal of work that the heap cannot hold. It is no fault of the policy that asked for the work. */
public final class HeapTooSmall extends RuntimeException {
    private static final long serialVersionUID = 1;

    public HeapTooSmall(String message) {
        super(message);
    }
}
