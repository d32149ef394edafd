package slewsim.model;

/** Input that slewsim refuses. The message is meant for the user: it names the place and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates an error whose message names the place and the cause. */
    public InputException(String message) {
        super(message);
    }

    /** As {@link #InputException(String)}, keeping the fault that revealed it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
