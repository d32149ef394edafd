package slewsim.internal.sim.user;

import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.workload.Arrival;
import slewsim.model.Device;

/** A task on its way: its bits wait at the device, and are computed there or sent to the edge. */
final class Task {
    private final long number;
    private final String user;
    private final long arrivalNanos;
    private final Arrival arrival;
    private double waitingBits;
    private double localBits;
    private double offloadedBits;
    private double unhandedBits;
    private double edgeDoneS;

    Task(long number, String user, long arrivalNanos, Arrival arrival) {
        this.number = number;
        this.user = user;
        this.arrivalNanos = arrivalNanos;
        this.arrival = arrival;
        this.waitingBits = arrival.bits();
    }

    long number() {
        return number;
    }

    long arrivalNanos() {
        return arrivalNanos;
    }

    /** {@link Long#MAX_VALUE} without a deadline. */
    long dueNanos() {
        return arrivalNanos + FastMath.min(Nanos.nearest(arrival.deadlineS()), Long.MAX_VALUE - arrivalNanos);
    }

    /** The bits that are still at the device. */
    double waitingBits() {
        return waitingBits;
    }

    /** When the edge will have computed all that it has been handed. */
    double edgeDoneS() {
        return edgeDoneS;
    }

    void process(double local, double sent) {
        localBits += local;
        offloadedBits += sent;
        unhandedBits += sent;
        waitingBits = FastMath.max(0, waitingBits - local - sent);
    }

    /** Hands the edge what has been sent since the last time. */
    void handTo(EdgeServer edge, double timeS, Device device) {
        if (unhandedBits > 0) {
            edgeDoneS = edge.compute(timeS, unhandedBits * device.cyclesPerBit(), Nanos.toSeconds(dueNanos()));
            unhandedBits = 0;
        }
    }

    TaskRecord record(TaskRecord.Outcome outcome, double endS) {
        return new TaskRecord(
                number,
                user,
                Nanos.toSeconds(arrivalNanos),
                arrival.bits(),
                arrival.deadlineS(),
                outcome,
                endS,
                localBits,
                offloadedBits);
    }
}
