package slewsim.internal.solver.deadline;

import slewsim.internal.radio.Radio;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.server.ServerState;

/**
 * What the tasks of one frame have to share. Later frames are taken to bring the same.
 *
 * @param airS how much of each frame can be given to slots; the rest is taken to come first
 */
record Resources(Radio radio, double frameS, double airS, ServerState server, Offloading mode) {
    /** The server is given work for the present frame, and for the next one until its slots have ended. */
    double horizonS() {
        return 2 * frameS;
    }

    /** Whether a task must be computed in one place. */
    boolean wholeTasks() {
        return mode == Offloading.BINARY;
    }

    /** The time by which there has been so much air time, at {@code eachS} a frame. */
    double timeOf(double usedS, double eachS) {
        double frames = Math.max(0, Math.ceil(usedS / eachS - 1e-9) - 1);
        return frames * frameS + (frameS - airS) + (usedS - frames * eachS);
    }
}
