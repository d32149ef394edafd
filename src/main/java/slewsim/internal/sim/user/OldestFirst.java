package slewsim.internal.sim.user;

import org.jspecify.annotations.Nullable;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.user.Processing.Service;
import slewsim.policy.Slot;

/** First in, first out. Bits are divisible: the CPU and the radio both draw on the oldest task. */
record OldestFirst(TaskQueue queue, long gateNanos) implements Processing {
    @Override
    public Work serve(Service service, double fromS, double toS) {
        double localBits = 0;
        double sentBits = 0;
        double nowS = fromS;
        for (Task head = head(); head != null && nowS < toS; head = head()) {
            Work work = advance(head, service, nowS, toS);
            localBits += work.localBits();
            sentBits += work.sentBits();
            nowS = work.sentUntilS();
        }
        return new Work(nowS, nowS, localBits, sentBits);
    }

    @Override
    public boolean hasBitsFor(Slot slot) {
        return head() != null;
    }

    @Override
    public double nextFinishS(double localBps, @Nullable Slot slot, double sentBps) {
        Task head = head();
        return head == null ? Double.POSITIVE_INFINITY : head.waitingBits() / (localBps + sentBps);
    }

    @Override
    public void slotEnded(EdgeServer edge, double timeS) {
        Task oldest = queue.oldest();
        if (oldest != null) {
            queue.handOver(oldest, edge, timeS);
        }
    }

    /** Works on one task until it leaves the device or the interval ends. */
    private Work advance(Task task, Service service, double fromS, double toS) {
        double waiting = task.waitingBits();
        double sent = service.sentBits(fromS, toS);
        double local = service.localBps() * (toS - fromS);
        if (local + sent == 0 || !service.finishes(task, local + sent)) {
            queue.process(task, local, sent);
            return new Work(toS, toS, local, sent);
        }
        double endS = toS;
        if (local + sent > waiting) {
            endS = sent > 0
                    ? service.finishS(waiting, service.localBps(), fromS, toS)
                    : Math.min(toS, fromS + waiting / service.localBps());
        }
        local = sent > 0 ? Math.min(waiting, service.localBps() * (endS - fromS)) : waiting;
        queue.finish(task, local, waiting - local, service.edge(), endS);
        return new Work(endS, endS, local, waiting - local);
    }

    private @Nullable Task head() {
        Task first = queue.oldest();
        return first != null && first.arrivalNanos() <= gateNanos ? first : null;
    }
}
