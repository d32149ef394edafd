package slewsim.internal.results.tables;

import slewsim.internal.sim.record.Listener;

/** A listener that writes files. */
public interface Recorder extends Listener {
    /** Writes what is left, once the run has ended well. */
    default void finish() {}
}
