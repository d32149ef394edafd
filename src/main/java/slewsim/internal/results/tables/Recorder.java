package slewsim.internal.results.tables;

import slewsim.internal.sim.record.Listener;

/** A listener that writes files, which are whole once it is closed. */
public interface Recorder extends Listener, AutoCloseable {
    @Override
    void close();
}
