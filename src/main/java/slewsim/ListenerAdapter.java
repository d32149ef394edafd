package slewsim;

import java.util.List;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.TaskRecord;

/** Passes the simulator's records on to the caller's listeners, and knows when it is doing so. */
final class ListenerAdapter implements Listener {
    private final List<RunListener> listeners;
    private boolean telling;

    ListenerAdapter(List<RunListener> listeners) {
        this.listeners = listeners;
    }

    @Override
    public void frameEnded(FrameRecord record) {
        tell(() -> listeners.forEach(listener -> listener.frameEnded(new Views.OfFrame(record))));
    }

    @Override
    public void handedOver(Handover handover) {
        tell(() -> listeners.forEach(listener -> listener.handedOver(handover)));
    }

    @Override
    public void taskEnded(TaskRecord task) {
        tell(() -> listeners.forEach(listener -> listener.taskEnded(task)));
    }

    /** Runs the caller's code from within one of the model's events. */
    void tell(Runnable callersCode) {
        telling = true;
        try {
            callersCode.run();
        } finally {
            telling = false;
        }
    }

    boolean isTelling() {
        return telling;
    }

    /** Refuses a call that has to run events to their end, which it cannot do from within one. */
    void requireIdle(String method) {
        if (telling) {
            throw new IllegalStateException(method + " cannot be called from a listener of the same run");
        }
    }
}
