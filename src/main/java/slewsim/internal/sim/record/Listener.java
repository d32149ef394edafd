package slewsim.internal.sim.record;

import java.util.function.Consumer;
import slewsim.policy.Slot;

/** Hears what happens in a run, in time order. Times are the model's, in seconds from the run's start. */
public interface Listener {
    /** Nobody, so what is only reported need not be worked out. */
    Listener NOBODY = new Listener() {
        @Override
        public boolean hearsLosses() {
            return false;
        }
    };

    /** One that hears only the end of each frame. */
    static Listener ofFrames(Consumer<FrameRecord> ended) {
        return new Listener() {
            @Override
            public void frameEnded(FrameRecord frame) {
                ended.accept(frame);
            }
        };
    }

    /** Whether slots need their losses, which cost several times as much as their bits. */
    default boolean hearsLosses() {
        return true;
    }

    default void userJoined(double timeS, String user) {}

    default void userLeft(double timeS, String user) {}

    /** A user who has left will not come back, and no later frame names it. What is kept for it may go. */
    default void userRetired(String user) {}

    /** It is told before the frame starts at any station. */
    default void handedOver(Handover handover) {}

    /** Each station tells of its own start. */
    default void frameStarted(FrameStart start) {}

    /** An antenna got a new target. A command for the target that it had is not reported. */
    default void antennaCommanded(AntennaMove move) {}

    /** An antenna has settled. A move that was overtaken by the next command never reports this. */
    default void antennaReady(double timeS, String station, int antenna) {}

    default void slotStarted(double timeS, Slot slot) {}

    default void slotEnded(SlotRecord slot) {}

    default void taskArrived(double timeS, String user, double bits) {}

    /**
     * A task has met its outcome. One that ends during a slot is dated exactly, but may be told of a little later; the
     * same goes for the slot, if that ends with it. Pending tasks are told of after the last frame.
     */
    default void taskEnded(TaskRecord task) {}

    default void frameEnded(FrameRecord frame) {}
}
