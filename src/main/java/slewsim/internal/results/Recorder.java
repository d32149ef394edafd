package slewsim.internal.results;

import slewsim.internal.sim.Listener;

/** A listener that writes files, which are whole once it is closed. */
public interface Recorder extends Listener, AutoCloseable {
    @Override
    void close();
}
