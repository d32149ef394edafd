package slewsim.internal.sim.event;

import slewsim.internal.sim.event.EventQueue.Scheduler;

/** An event engine that slewsim starts itself, for one run. */
public interface Engine extends Scheduler {
    /** Runs events until none is left. An exception in an event ends the run and is thrown from here. */
    void run();
}
