package slewsim.internal.sim.user;

import slewsim.internal.sim.edge.EdgeServer;

/** The bits that a user has to compute. */
public interface Buffer {
    /** What was done in an interval. Both CPU and radio stopped at {@code untilS}: its end, or when the work ran out. */
    record Work(double untilS, double localBits, double sentBits) {}

    double backlogBits();

    /** Takes out what CPU and radio did in an interval that has passed. */
    Work serve(Service service, double fromS, double toS);

    /** The bits until the next task is finished: infinite for a full buffer, and 0 if no task has passed the gate. */
    double nextBits(long gateNanos);

    /** A slot has ended, so the edge gets what it carried. */
    void slotEnded(EdgeServer edge, double timeS);
}
