package slewsim.internal.sim;

import slewsim.policy.Slot;

/** Hears what happens in a run, in time order. Times are the model's, in seconds from the run's start. */
public interface Listener {
    default void userJoined(double timeS, String user) {}

    default void userLeft(double timeS, String user) {}

    default void frameStarted(FrameStart start) {}

    /** An antenna got a new target. A command for the target that it had is not reported. */
    default void antennaCommanded(AntennaMove move) {}

    /** An antenna has settled. A move that was overtaken by the next command never reports this. */
    default void antennaReady(double timeS, int antenna) {}

    default void slotStarted(double timeS, Slot slot) {}

    default void slotEnded(SlotRecord slot) {}

    default void frameEnded(FrameRecord frame) {}
}
