package slewsim.internal.sim.user;

import org.jspecify.annotations.Nullable;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.policy.Slot;

/** How a device's CPU and radio take bits out of its buffer in one frame. */
public interface Processing {
    /** What was done in an interval. CPU and radio each stopped at its end, or when their work ran out. */
    record Work(double computedUntilS, double sentUntilS, double localBits, double sentBits) {}

    /** Takes out what CPU and radio did in an interval that has passed. */
    Work serve(Service service, double fromS, double toS);

    /** Whether there is anything to send in a slot. */
    boolean hasBitsFor(Slot slot);

    /** How long until the next piece of work is finished at these rates; may be infinite. */
    double nextFinishS(double localBps, @Nullable Slot slot, double sentBps);

    /** A slot has ended, so the edge gets what it carried. */
    void slotEnded(EdgeServer edge, double timeS);
}
