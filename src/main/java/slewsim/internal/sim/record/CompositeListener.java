package slewsim.internal.sim.record;

import java.util.List;
import slewsim.policy.Slot;

/** Passes everything on to several listeners, in their order. */
public record CompositeListener(List<Listener> listeners) implements Listener {
    public CompositeListener {
        listeners = List.copyOf(listeners);
    }

    @Override
    public void userJoined(double timeS, String user) {
        listeners.forEach(listener -> listener.userJoined(timeS, user));
    }

    @Override
    public void userLeft(double timeS, String user) {
        listeners.forEach(listener -> listener.userLeft(timeS, user));
    }

    @Override
    public void userRetired(String user) {
        listeners.forEach(listener -> listener.userRetired(user));
    }

    @Override
    public void handedOver(Handover handover) {
        listeners.forEach(listener -> listener.handedOver(handover));
    }

    @Override
    public void frameStarted(FrameStart start) {
        listeners.forEach(listener -> listener.frameStarted(start));
    }

    @Override
    public void antennaCommanded(AntennaMove move) {
        listeners.forEach(listener -> listener.antennaCommanded(move));
    }

    @Override
    public void antennaReady(double timeS, String station, int antenna) {
        listeners.forEach(listener -> listener.antennaReady(timeS, station, antenna));
    }

    @Override
    public void slotStarted(double timeS, Slot slot) {
        listeners.forEach(listener -> listener.slotStarted(timeS, slot));
    }

    @Override
    public void slotEnded(SlotRecord slot) {
        listeners.forEach(listener -> listener.slotEnded(slot));
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        listeners.forEach(listener -> listener.frameEnded(frame));
    }

    @Override
    public void taskArrived(double timeS, String user, double bits) {
        listeners.forEach(listener -> listener.taskArrived(timeS, user, bits));
    }

    @Override
    public void taskEnded(TaskRecord task) {
        listeners.forEach(listener -> listener.taskEnded(task));
    }
}
