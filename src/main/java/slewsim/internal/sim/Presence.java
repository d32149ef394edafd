package slewsim.internal.sim;

import org.jspecify.annotations.Nullable;
import slewsim.model.Device;

/** A user from when it joins until it leaves: its channel, its buffer, and what it has been delivered. */
final class Presence {
    private final UserSpec spec;
    private final Channel channel;
    private final Buffer buffer;
    private final Objective objective;
    private @Nullable Account account;
    private boolean gone;
    private long frames;
    private double lastBits;
    private double meanBits;

    Presence(UserSpec spec, Channel channel, Ledger ledger, Objective objective) {
        this.spec = spec;
        this.channel = channel;
        this.buffer = spec.workload().hasTasks()
                ? new TaskQueue(ledger, spec.device())
                : new FullBuffer(ledger.edge(), spec.device());
        this.objective = objective;
    }

    String id() {
        return spec.id();
    }

    Device device() {
        return spec.device();
    }

    Channel channel() {
        return channel;
    }

    Buffer buffer() {
        return buffer;
    }

    boolean gone() {
        return gone;
    }

    double lastBits() {
        return lastBits;
    }

    /** Its running mean of bits a frame; NaN before its first frame has ended. */
    double meanBits() {
        return frames == 0 ? Double.NaN : meanBits;
    }

    void beginFrame(Account opened) {
        account = opened;
    }

    void endFrame(double bits) {
        account = null;
        lastBits = bits;
        meanBits = objective.meanBits(meanBits, bits, ++frames);
    }

    void enqueue(Task task) {
        if (!(buffer instanceof TaskQueue queue)) {
            throw new IllegalStateException(id() + " has a full buffer, so it takes no tasks");
        }
        queue.add(task);
    }

    /** Takes a task away at its deadline, after crediting the work up to now, which may just finish it. */
    void withdraw(Task task) {
        if (account != null) {
            account.settle();
        }
        if (buffer instanceof TaskQueue queue) {
            queue.remove(task);
        }
        if (account != null) {
            account.watchTasks();
        }
    }

    /** Its slot and its computing stop now, and the tasks that it still holds are lost. */
    void leave() {
        gone = true;
        if (account != null) {
            account.stop();
        }
        if (buffer instanceof TaskQueue queue) {
            queue.abandon();
        }
    }
}
