package slewsim.internal.sim.user;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.edge.Job;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.workload.Arrival;
import slewsim.model.Device;

/** A task on its way: its bits wait at the device, and are computed there or sent to the edge. */
final class Task {
    /** A part of it that a server is yet to finish. */
    private record Offloaded(EdgeServer edge, Job job) {}

    private final long number;
    private final String user;
    private final long arrivalNanos;
    private final Arrival arrival;
    private double waitingBits;
    private double localBits;
    private double offloadedBits;
    private double unhandedBits;
    private final List<Offloaded> offloaded = new ArrayList<>(0);
    private int jobsLeft;
    private boolean atDevice = true;
    private double workedUntilS;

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

    /** Whether its last bit has been computed, at the device and at the edge. */
    boolean complete() {
        return !atDevice && jobsLeft == 0;
    }

    /** When the latest work on it ended. */
    double workedUntilS() {
        return workedUntilS;
    }

    /** Its last bit left the device's queue at a time. */
    void leaveDevice(double timeS) {
        atDevice = false;
        workedUntilS = FastMath.max(workedUntilS, timeS);
    }

    void process(double local, double sent) {
        localBits += local;
        offloadedBits += sent;
        unhandedBits += sent;
        waitingBits = FastMath.max(0, waitingBits - local - sent);
    }

    /** Hands the edge what has been sent since the last time. {@code progress} runs when that has been computed. */
    void handTo(EdgeServer edge, double timeS, Device device, Runnable progress) {
        if (unhandedBits > 0) {
            Job job = new Job(unhandedBits * device.cyclesPerBit(), dueNanos(), doneS -> {
                jobsLeft--;
                workedUntilS = FastMath.max(workedUntilS, doneS);
                progress.run();
            });
            if (jobsLeft++ == 0) {
                offloaded.clear();
            }
            offloaded.add(new Offloaded(edge, job));
            unhandedBits = 0;
            edge.submit(job, timeS);
        }
    }

    /** Its deadline has come, so the servers need not keep its jobs. */
    void dropJobs() {
        offloaded.forEach(part -> part.edge().drop(part.job()));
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
