package slewsim.internal.sim.user;

import java.util.ArrayList;
import java.util.List;
import slewsim.TaskResult;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.workload.TaskState;
import slewsim.internal.workload.Workload.Arrival;
import slewsim.internal.workload.server.ServerQueue.Job;

/** A task on its way: its bits wait at the device, and are computed there or sent to the edge. */
final class Task {
    /** A part of it that a server is yet to finish. */
    private record Offloaded(EdgeServer edge, Job job) {}

    private static final double NEGLIGIBLE_SHARE = 1e-3;

    private final String user;
    private final Arrival arrival;
    private final List<Offloaded> offloaded = new ArrayList<>(0);

    private TaskState state;
    private double unhandedBits;
    private double serverBits;
    private int jobsLeft;
    private double workedUntilS;

    Task(String user, Arrival arrival, TaskState state) {
        this.user = user;
        this.arrival = arrival;
        this.state = state;
    }

    long id() {
        return state.id();
    }

    TaskState state() {
        return state;
    }

    /** {@link Long#MAX_VALUE} without a deadline. */
    long dueNanos() {
        return Nanos.nearest(state.dueS());
    }

    /** The bits that are still at the device. */
    double waitingBits() {
        return state.waitingBits();
    }

    /** Whether so few bits are no work at all: a fraction of one bit, which is also a tiny share of the task. */
    boolean isNegligible(double bits) {
        return bits < Math.min(1, NEGLIGIBLE_SHARE * arrival.bits());
    }

    /** Whether its last bit has been computed, at the device and at the edge. */
    boolean complete() {
        return waitingBits() == 0 && jobsLeft == 0;
    }

    /** When the latest work on it ended. */
    double workedUntilS() {
        return workedUntilS;
    }

    /** The radio or the CPU dealt with some of its bits, until a time. */
    void process(boolean sent, double bits, double timeS) {
        state = sent ? state.after(0, bits) : state.after(bits, 0);
        unhandedBits += sent ? bits : 0;
        workedUntilS = Math.max(workedUntilS, timeS);
    }

    /**
     * Hands the edge what has been sent since the last time, and returns false if the edge refuses it. {@code progress}
     * runs when it has been computed.
     */
    boolean handTo(EdgeServer edge, double timeS, double cyclesPerBit, Runnable progress) {
        double bits = unhandedBits;
        if (bits <= 0) {
            return true;
        }
        Job job = new Job(bits, cyclesPerBit, state.dueS(), doneS -> {
            jobsLeft--;
            serverBits += bits;
            workedUntilS = Math.max(workedUntilS, doneS);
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

    TaskRecord record(TaskResult.Outcome outcome, double endS) {
        return new TaskRecord(
                id(),
                user,
                state.arrivalS(),
                arrival.bits(),
                arrival.deadlineS(),
                outcome,
                endS,
                state.localBits(),
                state.sentBits(),
                serverBits);
    }
}
