package slewsim.internal.sim.user;

import java.util.Deque;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.Assignment;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.workload.server.ServerQueue.Job;
import slewsim.model.Portion;
import slewsim.policy.Slot;

/**
 * How a device's CPU and radio take bits out of its queue in one frame. Each works through the portions that it was assigned, or
 * without an assignment on the oldest task. Neither waits for the other: if both have the same task, they finish it together.
 */
public final class Processing {
    private static final double ACCURACY_S = 1e-10;

    /** What the radio carried in an interval. It stopped at the end, or when its work ran out. */
    public record Sent(double untilS, double bits) {}

    /** A task, and how many more of its bits the CPU or the radio is to deal with. */
    private record Work(Task task, double bits) {}

    private final TaskQueue queue;
    private final @Nullable Assignment assignment;
    private final EdgeServer edge;
    private final double startS;
    private final double localBps;

    private @Nullable Slot slot;
    private @Nullable Task lastSent;
    private double localBits;
    private double computingS;

    /** A task this close to its end counts as finished, since slots are cut to whole nanoseconds. */
    private double slackBits;

    /** What a full buffer has sent in this slot. Its bits are no task, but they keep the edge busy all the same. */
    private double unhandedBits;

    /** Tasks that arrive after {@code startS} wait for the next plan. */
    public Processing(ActiveUser user, @Nullable Assignment assignment, EdgeServer edge, double startS, double cpuHz) {
        this.queue = user.queue();
        this.assignment = assignment;
        this.edge = edge;
        this.startS = startS;
        this.localBps = user.device().localBits(cpuHz, 1);
        this.slackBits = 1e-7 * queue.backlogBits();
    }

    /** What the CPU has computed so far. */
    public double localBits() {
        return localBits;
    }

    /** How long it has worked on tasks. */
    public double computingS() {
        return computingS;
    }

    /** The radio goes on the air, if it has anything to send in this slot. Returns whether it has. */
    public boolean startSlot(Slot next, double plannedBps) {
        slot = next;
        slot = hasBitsToSend() ? next : null;
        slackBits += slot == null ? 0 : 2 * plannedBps / Nanos.PER_SECOND;
        return slot != null;
    }

    public boolean hasBitsToSend() {
        return queue.isFull() || next(true) != null;
    }

    /** The edge gets what the slot has carried. */
    public void endSlot(double timeS) {
        if (queue.isFull()) {
            edge.submit(new Job(unhandedBits, queue.cyclesPerBit(), Double.POSITIVE_INFINITY, doneS -> {}), timeS);
        } else if (lastSent != null && queue.holds(lastSent)) {
            queue.handOver(lastSent, edge, timeS);
        }
        unhandedBits = 0;
        slot = null;
    }

    /** How long until the next piece of work is finished, if the radio has this rate; may be infinite. */
    public double nextFinishS(double sentBps) {
        Work cpu = next(false);
        Work radio = next(true);
        double localS = cpu == null ? Double.POSITIVE_INFINITY : cpu.bits() / localBps;
        double sentS = radio == null ? Double.POSITIVE_INFINITY : radio.bits() / sentBps;
        Task shared = shared(cpu, radio);
        return Math.min(Math.min(localS, sentS), shared == null ? localS : shared.waitingBits() / (localBps + sentBps));
    }

    /** Takes out what the CPU and the radio did in an interval that has passed. {@code uplink} gives the radio's bits between two times. */
    public Sent serve(DoubleBinaryOperator uplink, double fromS, double toS) {
        if (queue.isFull()) {
            double bits = uplink.applyAsDouble(fromS, toS);
            unhandedBits += bits;
            localBits += localBps * (toS - fromS);
            return new Sent(toS, bits);
        }
        Sent sent = new Sent(fromS, 0);
        for (double nowS = fromS; nowS < toS; ) {
            Work cpu = next(false);
            Work radio = next(true);
            // Both go on until the first of them is done with its portion, or they have finished a task together.
            Task shared = shared(cpu, radio);
            double computedS = cpu == null ? Double.POSITIVE_INFINITY : nowS + cpu.bits() / localBps;
            double endS = Math.min(toS, computedS);
            double finishedS = shared == null
                    ? Double.POSITIVE_INFINITY
                    : doneS(shared.waitingBits(), localBps, uplink, nowS, endS);
            endS = Math.min(endS, finishedS);
            double sentS = radio == null ? Double.POSITIVE_INFINITY : doneS(radio.bits(), 0, uplink, nowS, endS);
            endS = Math.min(endS, sentS);
            if (cpu != null) {
                localBits += credit(cpu, false, endS == computedS ? cpu.bits() : localBps * (endS - nowS), endS);
                computingS += endS - nowS;
            }
            if (radio != null) {
                double bits = endS == sentS || endS == finishedS ? radio.bits() : uplink.applyAsDouble(nowS, endS);
                lastSent = radio.task();
                sent = new Sent(endS, sent.bits() + credit(radio, true, bits, endS));
            }
            nowS = endS;
        }
        return sent;
    }

    /** When the radio, helped by {@code alsoBps}, has dealt with some bits; infinite if that is after {@code toS}. */
    private static double doneS(double bits, double alsoBps, DoubleBinaryOperator uplink, double fromS, double toS) {
        UnivariateFunction excess = timeS -> alsoBps * (timeS - fromS) + uplink.applyAsDouble(fromS, timeS) - bits;
        return excess.value(toS) > 0
                ? new BrentSolver(1e-15, ACCURACY_S, 0).solve(500, excess, fromS, toS)
                : Double.POSITIVE_INFINITY;
    }

    /** Returns the bits that count, which include what rounding would have left of the portion or of the task. */
    private double credit(Work work, boolean sends, double bits, double timeS) {
        Task task = work.task();
        if (bits <= 0 || !queue.holds(task)) {
            return 0;
        }
        boolean ends = bits >= work.bits() - slackBits;
        double doneBits = ends ? work.bits() : bits;
        double leftBits = task.waitingBits() - doneBits;
        if (leftBits <= slackBits || task.isNegligible(leftBits)) {
            double waitingBits = task.waitingBits();
            queue.finish(task, sends, edge, timeS);
            return waitingBits;
        }
        queue.process(task, sends, doneBits, timeS);
        Deque<Portion> portions = portions(sends);
        if (portions != null) {
            Portion first = portions.remove();
            if (!ends) {
                portions.push(new Portion(first.task(), first.bits() - doneBits));
            } else if (sends) {
                queue.handOver(task, edge, timeS);
            }
        }
        return doneBits;
    }

    /** What the radio or the CPU is to work on now. The portions of tasks that are gone are dropped. */
    private @Nullable Work next(boolean sends) {
        if (sends ? slot == null : localBps == 0) {
            return null;
        }
        Deque<Portion> portions = portions(sends);
        if (portions == null) {
            Task oldest = queue.oldest();
            return oldest == null || oldest.state().arrivalS() > startS ? null : new Work(oldest, oldest.waitingBits());
        }
        for (; !portions.isEmpty(); portions.remove()) {
            Task task = queue.find(portions.element().task());
            if (task != null) {
                return new Work(task, Math.min(portions.element().bits(), task.waitingBits()));
            }
        }
        return null;
    }

    private @Nullable Deque<Portion> portions(boolean sends) {
        return assignment == null ? null : sends ? assignment.radio(Objects.requireNonNull(slot)) : assignment.cpu();
    }

    private static @Nullable Task shared(@Nullable Work cpu, @Nullable Work radio) {
        return cpu != null && radio != null && cpu.task().equals(radio.task()) ? cpu.task() : null;
    }
}
