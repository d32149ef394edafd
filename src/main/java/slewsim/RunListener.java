package slewsim;

/** Hears what happens in a run, on the thread that runs it. Override what you need. */
public interface RunListener {
    /** A frame is over, and the next one has not been planned yet. Frames of the warm-up are reported too. */
    default void frameEnded(FrameResult frame) {}

    /** A user is handed over to another station, as a frame starts. */
    default void handedOver(HandoverResult handover) {}

    /**
     * A task has met its outcome. This may be heard a little after {@link TaskResult#endS}, which is exact. Tasks that
     * are still pending are reported when the run ends.
     */
    default void taskEnded(TaskResult task) {}
}
