package slewsim.internal.sim.user;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.workload.TaskState;
import slewsim.internal.workload.Workload.Arrival;
import slewsim.internal.workload.server.ServerQueue.Job;
import slewsim.model.Device;

/** A task on its way: its bits wait at the device, and are computed there or sent to the edge. */
final class Task {
    /** A part of it that a server is yet to finish. */
    private record Offloaded(EdgeServer edge, Job job) {}

    private static final double NEGLIGIBLE_SHARE = 1e-3;

    private final long number;
    private final String user;
    private final long arrivalNanos;
    private final Arrival arrival;
    private double waitingBits;
    private double localBits;
    private double offloadedBits;
    private double unhandedBits;
    private double serverBits;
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
        return arrivalNanos + Math.min(Nanos.nearest(arrival.deadlineS()), Long.MAX_VALUE - arrivalNanos);
    }

    /** The bits that are still at the device. */
    double waitingBits() {
        return waitingBits;
    }

    /** Whether so few bits are no work at all: a fraction of one bit, which is also a tiny share of the task. */
    boolean isNegligible(double bits) {
        return bits < Math.min(1, NEGLIGIBLE_SHARE * arrival.bits());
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
        workedUntil(timeS);
    }

    /** Some work on it ended at a time. */
    void workedUntil(double timeS) {
        workedUntilS = Math.max(workedUntilS, timeS);
    }

    TaskState state() {
        return new TaskState(number, Nanos.toSeconds(arrivalNanos), dueS(), waitingBits, localBits, offloadedBits);
    }

    private double dueS() {
        return dueNanos() == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : Nanos.toSeconds(dueNanos());
    }

    /** Takes over the progress of a task that it copies. */
    void resume(TaskState state) {
        waitingBits = state.waitingBits();
        localBits = state.localBits();
        offloadedBits = state.sentBits();
    }

    void process(double local, double sent) {
        localBits += local;
        offloadedBits += sent;
        unhandedBits += sent;
        waitingBits = Math.max(0, waitingBits - local - sent);
    }

    /**
     * Hands the edge what has been sent since the last time, and returns false if the edge refuses it. {@code progress}
     * runs when it has been computed.
     */
    boolean handTo(EdgeServer edge, double timeS, Device device, Runnable progress) {
        double bits = unhandedBits;
        if (bits <= 0) {
            return true;
        }
        Job job = new Job(bits, device.cyclesPerBit(), dueS(), doneS -> {
            jobsLeft--;
            serverBits += bits;
            workedUntil(doneS);
            progress.run();
        });
        if (jobsLeft++ == 0) {
            offloaded.clear();
        }
        offloaded.add(new Offloaded(edge, job));
        unhandedBits = 0;
        return edge.submit(job, timeS);
    }

    /** It was given up at a time before its deadline, so the servers stop working on it. */
    void cancelJobs(double timeS) {
        offloaded.forEach(part -> part.edge().cancel(part.job(), timeS));
    }

    /** Its deadline has come, so the servers finish or drop its jobs. */
    void endJobs() {
        offloaded.stream().map(Offloaded::edge).distinct().toList().forEach(EdgeServer::catchUp);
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
                offloadedBits,
                serverBits);
    }
}
