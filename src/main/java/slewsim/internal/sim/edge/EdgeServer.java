package slewsim.internal.sim.edge;

import org.pcollections.PSortedMap;
import org.pcollections.TreePMap;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.workload.server.ServerQueue;
import slewsim.internal.workload.server.ServerQueue.Job;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.internal.workload.server.ServerState;

/**
 * A station's processor: a {@link ServerQueue}, with an event for the next job to leave. So no job's end is fixed before
 * it happens.
 *
 * <p>Bits are credited after the fact, so a job may be handed in a little after it arrived. The queue therefore keeps a
 * clock of its own, which moves only from one arrival or departure to the next. That is exact for one core that takes
 * every job in turn. Any other server first asks for the jobs that have arrived, before its clock passes them.
 */
public final class EdgeServer {
    private final EventQueue events;
    private final ServerSpec spec;
    private final Runnable collectArrivals;
    private final boolean plainQueue;
    private final ServerQueue queue;

    /** Persistent, so that every frame can keep a copy at no cost. */
    private PSortedMap<Long, ServerQueue.Progress> progress = TreePMap.empty();

    private long wakeNanos = -1;

    /** {@code collectArrivals} hands in every job that has arrived by now. */
    public EdgeServer(EventQueue events, ServerSpec spec, Runnable collectArrivals) {
        this.events = events;
        this.spec = spec;
        this.collectArrivals = collectArrivals;
        this.plainQueue = spec.cores() == 1
                && spec.discipline() == ServerSpec.Discipline.FCFS
                && spec.admission() == ServerSpec.Admission.ALL;
        this.queue = new ServerQueue(spec, this::note);
    }

    /** Offers it a job that arrived at a time, which is not after now. Returns whether it took the job. */
    public boolean submit(Job job, double arrivalS) {
        queue.advanceTo(arrivalS);
        boolean taken = spec.admission() == ServerSpec.Admission.ALL || queue.hasRoomFor(job);
        if (taken) {
            queue.add(job);
        }
        if (plainQueue) {
            endJobsDue();
        }
        setWake();
        return taken;
    }

    /** Forgets a job whose task was given up at a time, which is not after now. */
    public void cancel(Job job, double timeS) {
        queue.advanceTo(timeS);
        queue.remove(job);
        setWake();
    }

    /** Ends the jobs whose time has come. */
    public void catchUp() {
        if (!plainQueue) {
            collectArrivals.run();
        }
        endJobsDue();
        setWake();
    }

    /** The server as it is now. */
    public ServerState state() {
        double nowS = events.nowS();
        return new ServerState(spec, nowS, progress.values(), queue.virtualCycles(nowS), queue.cycles(nowS));
    }

    /** The bits that it has yet to compute. */
    public double backlogBits() {
        return queue.bits(events.nowS());
    }

    /** How long a core has computed so far, as a mean over the cores. */
    public double busyS() {
        return queue.busyCoreS(events.nowS()) / spec.cores();
    }

    private void note(Job job) {
        progress = queue.holds(job) ? progress.plus(job.number(), job.progress()) : progress.minus(job.number());
    }

    private void endJobsDue() {
        while (Nanos.nearest(queue.nextEndS()) <= events.nowNanos()) {
            queue.endNext();
        }
    }

    private void setWake() {
        long nanos = Math.max(events.nowNanos(), Nanos.nearest(queue.nextEndS()));
        if (nanos != wakeNanos && nanos < Long.MAX_VALUE) {
            wakeNanos = nanos;
            events.at(nanos, Phase.TASK_PROGRESS, () -> {
                wakeNanos = wakeNanos == nanos ? -1 : wakeNanos;
                catchUp();
            });
        }
    }
}
