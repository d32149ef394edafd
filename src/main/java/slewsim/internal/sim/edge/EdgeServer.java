package slewsim.internal.sim.edge;

import java.util.Set;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.Phase;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.internal.workload.server.ServerState;

/**
 * A station's processor. Whenever a job comes or goes, its {@link QueueDiscipline} picks those to compute, and an event
 * is set for the first of them to end. So no job's end is fixed before it happens.
 *
 * <p>Bits are credited after the fact, so a job may be handed in a little after it arrived. The server therefore keeps
 * a clock of its own, which moves only from one arrival or departure to the next. That is exact for one core that takes
 * every job in turn. Any other server first asks for the jobs that have arrived, before its clock passes them.
 */
public final class EdgeServer {
    private final EventQueue events;
    private final ServerSpec spec;
    private final Runnable collectArrivals;
    private final boolean plainQueue;
    private final QueueDiscipline queue;
    private final Backlog backlog = new Backlog();
    private Set<Job> inService = Set.of();
    private @Nullable Job nextToEnd;
    private long admitted;
    private double clockS;
    private double busyCoreS;
    private long wakeNanos = -1;

    /** {@code collectArrivals} hands in every job that has arrived by now. */
    public EdgeServer(EventQueue events, ServerSpec spec, Runnable collectArrivals) {
        this.events = events;
        this.spec = spec;
        this.collectArrivals = collectArrivals;
        this.plainQueue = spec.cores() == 1
                && spec.discipline() == ServerSpec.Discipline.FCFS
                && spec.admission() == ServerSpec.Admission.ALL;
        this.queue = QueueDiscipline.of(spec);
    }

    /** Offers it a job that arrived at a time, which is not after now. Returns whether it took the job. */
    public boolean submit(Job job, double arrivalS) {
        advanceTo(arrivalS);
        boolean taken =
                spec.admission() == ServerSpec.Admission.ALL || stateAt(clockS).hasRoomFor(job.stateAt(clockS));
        if (taken) {
            job.enter(admitted++);
            queue.add(job);
            backlog.update(job, clockS);
            dispatch();
        }
        if (plainQueue) {
            endJobsDue();
        }
        setWake();
        return taken;
    }

    /** Forgets a job whose deadline has come, unless it is being computed: that one ends by itself. */
    public void drop(Job job) {
        if (!plainQueue) {
            catchUp();
        }
        if (!inService.contains(job)) {
            remove(job);
        }
    }

    /** Forgets a job whose task was given up at a time, which is not after now. */
    public void cancel(Job job, double timeS) {
        advanceTo(timeS);
        remove(job);
        dispatch();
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
        return stateAt(events.nowS());
    }

    /** The bits that it has yet to compute. */
    public double backlogBits() {
        inService.forEach(job -> backlog.update(job, events.nowS()));
        return backlog.bits();
    }

    /** How long a core has computed so far, as a mean over the cores. */
    public double busyS() {
        return (busyCoreS + busyCoreSUntil(events.nowS())) / spec.cores();
    }

    private ServerState stateAt(double timeS) {
        inService.forEach(job -> backlog.update(job, timeS));
        return backlog.state(spec, timeS);
    }

    private void advanceTo(double timeS) {
        while (nextToEnd != null && nextToEnd.endS() <= timeS) {
            end(nextToEnd);
        }
        setClock(FastMath.max(clockS, timeS));
    }

    private void endJobsDue() {
        while (nextToEnd != null && Nanos.nearest(nextToEnd.endS()) <= events.nowNanos()) {
            end(nextToEnd);
        }
    }

    private void setWake() {
        if (nextToEnd == null) {
            return;
        }
        long nanos = FastMath.max(events.nowNanos(), Nanos.nearest(nextToEnd.endS()));
        if (nanos != wakeNanos) {
            wakeNanos = nanos;
            events.at(nanos, Phase.TASK_PROGRESS, () -> {
                wakeNanos = wakeNanos == nanos ? -1 : wakeNanos;
                catchUp();
            });
        }
    }

    private void setClock(double timeS) {
        busyCoreS += busyCoreSUntil(timeS);
        clockS = timeS;
    }

    private double busyCoreSUntil(double timeS) {
        return FastMath.min(inService.size(), spec.cores()) * (timeS - clockS);
    }

    private void end(Job job) {
        setClock(job.endS());
        remove(job);
        job.end();
        dispatch();
    }

    private void remove(Job job) {
        queue.remove(job);
        backlog.remove(job);
    }

    private void dispatch() {
        Set<Job> chosen = queue.inService();
        for (Job job : inService) {
            if (!chosen.contains(job) && backlog.holds(job)) {
                job.runAt(0, clockS);
                backlog.update(job, clockS);
            }
        }
        inService = chosen;
        nextToEnd = null;
        for (Job job : chosen) {
            job.runAt(spec.speedHz(chosen.size()), clockS);
            nextToEnd = nextToEnd == null || job.endS() < nextToEnd.endS() ? job : nextToEnd;
        }
    }
}
