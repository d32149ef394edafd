package slewsim.internal.sim.event;

import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.numeric.Nanos;

/**
 * The model's pending events, in a total order: by time, then {@link Phase}, then first come.
 *
 * <p>The engine owns the clock, and is asked for one wake-up for each instant that has events. Ties are broken here
 * because engines break them differently, and results must not depend on the engine.
 */
public final class EventQueue {
    /** The kinds of event, in the order in which they run when they fall on the same nanosecond. */
    public enum Phase {
        SLOT_END,
        ANTENNA_READY,
        TASK_PROGRESS,
        TASK_DUE,
        USER_LEAVES,
        FRAME_END,
        USER_FIRST_JOINS,
        USER_JOINS,
        TASK_ARRIVES,
        FRAME_START,
        ANTENNA_COMMAND,
        SLOT_START
    }

    /** An event engine that slewsim starts itself, for one run. */
    public interface Engine extends Scheduler {
        /** Runs events until none is left. An exception in an event ends the run and is thrown from here. */
        void run();
    }

    /** All that the model asks of an event engine. */
    @FunctionalInterface
    public interface Scheduler {
        /** For a caller who moves the clock itself, with {@link EventQueue#catchUp}. */
        Scheduler NONE = (nanos, action) -> {};

        /**
         * Runs {@code action} once, at a time in the model's nanoseconds. An engine with a coarser clock runs it at its
         * next tick. The order of ties does not matter: the model orders its own.
         */
        void schedule(long nanos, Runnable action);
    }

    private record Entry(long nanos, Phase phase, long serial, Runnable action) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            if (nanos != other.nanos) {
                return Long.compare(nanos, other.nanos);
            }
            return phase != other.phase ? phase.compareTo(other.phase) : Long.compare(serial, other.serial);
        }
    }

    private final Scheduler scheduler;
    private final PriorityQueue<Entry> pending = new PriorityQueue<>();
    private long serial;
    private long nowNanos;
    private long wakeNanos = Long.MAX_VALUE;
    private boolean running;
    private boolean paused;
    private boolean closed;
    private @Nullable Throwable failure;

    public EventQueue(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** The time of the event that is running, or that ran last. */
    public long nowNanos() {
        return nowNanos;
    }

    public double nowS() {
        return Nanos.toSeconds(nowNanos);
    }

    /** Adds an event, not before now. */
    public void at(long nanos, Phase phase, Runnable action) {
        if (closed) {
            return;
        }
        if (nanos < nowNanos) {
            throw new IllegalStateException(phase + " at " + nanos + " ns is in the past, at " + nowNanos + " ns");
        }
        pending.add(new Entry(nanos, phase, serial++, action));
        if (!running) {
            askForWakeUp();
        }
    }

    /** Runs no further event until {@link #resume}. Events may still be added. */
    public void pause() {
        paused = true;
    }

    public void resume() {
        paused = false;
        if (!running) {
            askForWakeUp();
        }
    }

    /** Drops every pending event, and takes no more. */
    public void close() {
        closed = true;
        pending.clear();
    }

    /** Whether the caller is within an event, as a listener is. */
    public boolean isRunning() {
        return running;
    }

    /** Refuses a call that has to run events to their end, which it cannot do from within one. */
    public void requireIdle(String method) {
        if (running) {
            throw new IllegalStateException(method + " cannot be called from a listener of the same run");
        }
    }

    /**
     * Runs the events that are due by {@code nanos}. From within an event it does nothing: they are on their way. Once an
     * event has thrown, every call throws the same again, since a host may have swallowed it.
     */
    public void catchUp(long nanos) {
        if (failure instanceof RuntimeException fault) {
            throw fault;
        }
        if (failure instanceof Error fault) {
            throw fault;
        }
        if (running) {
            return;
        }
        running = true;
        try {
            for (Entry next = pending.peek(); !paused && next != null && next.nanos() <= nanos; next = pending.peek()) {
                Cancellation.check();
                pending.poll();
                nowNanos = next.nanos();
                next.action().run();
            }
        } catch (RuntimeException | Error e) {
            failure = e;
            throw e;
        } finally {
            running = false;
        }
        askForWakeUp();
    }

    private void wake(long nanos) {
        if (nanos == wakeNanos) {
            wakeNanos = Long.MAX_VALUE;
        }
        catchUp(nanos);
    }

    private void askForWakeUp() {
        Entry next = pending.peek();
        if (!paused && next != null && next.nanos() < wakeNanos) {
            long nanos = next.nanos();
            wakeNanos = nanos;
            scheduler.schedule(nanos, () -> wake(nanos));
        }
    }
}
