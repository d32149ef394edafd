package slewsim.internal.sim.user;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import slewsim.internal.observe.Assignments.Assignment;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.user.Processing.Service;
import slewsim.model.Portion;
import slewsim.policy.Slot;

/**
 * The CPU and the radio each work through their own portions. Neither waits for the other: if both have the same bits,
 * the first to get there takes them.
 */
final class AssignedPortions implements Processing {
    /** What is left of a portion. */
    private static final class Remainder {
        private final long task;
        private double bits;

        Remainder(Portion portion) {
            task = portion.task();
            bits = portion.bits();
        }
    }

    private record Progress(double untilS, double bits) {}

    private final TaskQueue queue;
    private final Deque<Remainder> cpu;
    private final Deque<Remainder> radio;
    private final Map<Slot, Deque<Remainder>> named = new HashMap<>();
    private final ToDoubleFunction<Slot> plannedBps;
    private @Nullable Task lastSent;

    AssignedPortions(TaskQueue queue, Assignment assignment) {
        this.queue = queue;
        this.plannedBps = assignment.plannedBps();
        this.cpu = remainders(assignment.cpu());
        this.radio = remainders(assignment.radio());
        Map<List<Portion>, Deque<Remainder>> shared = new HashMap<>();
        assignment
                .named()
                .forEach((slot, portions) ->
                        named.put(slot, shared.computeIfAbsent(portions, AssignedPortions::remainders)));
    }

    @Override
    public Work serve(Service service, double fromS, double toS) {
        Progress local = service.localBps() > 0 ? work(cpu, false, service, fromS, toS) : new Progress(fromS, 0);
        Slot slot = service.slot();
        Progress sent = slot == null ? new Progress(fromS, 0) : work(portionsOf(slot), true, service, fromS, toS);
        if (slot != null) {
            queue.tried(plannedBps.applyAsDouble(slot) * (sent.untilS() - fromS), sent.bits());
        }
        return new Work(local.untilS(), sent.untilS(), local.bits(), sent.bits());
    }

    @Override
    public boolean hasBitsFor(Slot slot) {
        return next(portionsOf(slot)) != null;
    }

    @Override
    public double nextFinishS(double localBps, @Nullable Slot slot, double sentBps) {
        double localS = nextBits(cpu) / localBps;
        return slot == null ? localS : Math.min(localS, nextBits(portionsOf(slot)) / sentBps);
    }

    /** What is left to do of the first portion; infinite without one. */
    private double nextBits(Deque<Remainder> portions) {
        Task task = next(portions);
        return task == null ? Double.POSITIVE_INFINITY : Math.min(portions.element().bits, task.waitingBits());
    }

    @Override
    public void slotEnded(EdgeServer edge, double timeS) {
        if (lastSent != null && queue.find(lastSent.number()) != null) {
            queue.handOver(lastSent, edge, timeS);
        }
    }

    private Progress work(Deque<Remainder> portions, boolean sends, Service service, double fromS, double toS) {
        double nowS = fromS;
        double total = 0;
        for (Task task = next(portions); task != null && nowS < toS; task = next(portions)) {
            Remainder portion = portions.element();
            double wanted = Math.min(portion.bits, task.waitingBits());
            double able = sends ? service.sentBits(nowS, toS) : service.localBps() * (toS - nowS);
            lastSent = sends ? task : lastSent;
            if (able == 0 || (able < wanted - service.slackBits() && !service.finishes(task, able))) {
                portion.bits -= able;
                queue.process(task, sends ? 0 : able, sends ? able : 0);
                if (able > 0) {
                    task.workedUntil(toS);
                }
                return new Progress(toS, total + able);
            }
            if (able <= wanted) {
                nowS = toS;
            } else {
                nowS = sends
                        ? service.finishS(wanted, 0, nowS, toS)
                        : Math.min(toS, nowS + wanted / service.localBps());
            }
            portions.remove();
            total += endPortion(task, wanted, sends, service, nowS);
        }
        return new Progress(nowS, total);
    }

    /** Returns the bits credited, which include what rounding would have left of the task. */
    private double endPortion(Task task, double bits, boolean sent, Service service, double timeS) {
        double waiting = task.waitingBits();
        if (service.finishes(task, bits)) {
            queue.finish(task, sent ? 0 : waiting, sent ? waiting : 0, service.edge(), timeS);
            return waiting;
        }
        queue.process(task, sent ? 0 : bits, sent ? bits : 0);
        task.workedUntil(timeS);
        if (sent) {
            queue.handOver(task, service.edge(), timeS);
        }
        return bits;
    }

    /** The task of the first portion, once those of tasks that are gone have been dropped. */
    private @Nullable Task next(Deque<Remainder> portions) {
        while (!portions.isEmpty()) {
            Task task = queue.find(portions.element().task);
            if (task != null) {
                return task;
            }
            portions.remove();
        }
        return null;
    }

    private Deque<Remainder> portionsOf(Slot slot) {
        return named.getOrDefault(slot, radio);
    }

    private static Deque<Remainder> remainders(List<Portion> portions) {
        Deque<Remainder> remainders = new ArrayDeque<>(portions.size());
        portions.forEach(portion -> remainders.add(new Remainder(portion)));
        return remainders;
    }
}
