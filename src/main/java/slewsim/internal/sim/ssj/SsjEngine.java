package slewsim.internal.sim.ssj;

import slewsim.internal.sim.event.EventQueue.Engine;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** A private SSJ simulator whose clock counts nanoseconds. */
public final class SsjEngine implements Engine {
    private final Simulator simulator = new Simulator();

    public SsjEngine() {
        simulator.init();
    }

    @Override
    public void schedule(long nanos, Runnable action) {
        // The constructor without a simulator would use SSJ's static one, which runs on other threads would share.
        new Event(simulator) {
            @Override
            public void actions() {
                action.run();
            }
        }.schedule(Math.max(0, (double) nanos - simulator.time()));
    }

    @Override
    public void run() {
        simulator.start();
    }
}
