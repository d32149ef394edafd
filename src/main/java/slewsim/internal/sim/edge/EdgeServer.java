package slewsim.internal.sim.edge;

import java.util.List;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.Phase;

/**
 * A station's processor. Whenever a job comes or goes, its {@link QueueDiscipline} picks those to compute, and an event
 * is set for the first of them to end. So no job's end is fixed before it happens.
 *
 * <p>Bits are credited after the fact, so a job may be handed in a little after it arrived. The server therefore keeps
 * a clock of its own, which moves only from one arrival or departure to the next.
 */
public final class EdgeServer {
    private final EventQueue events;
    private final double cpuHz;
    private final QueueDiscipline queue = new FirstComeFirstServed();

    private List<Job> inService = List.of();
    private @Nullable Job nextToEnd;
    private double clockS;
    private long wakeNanos = -1;

    /** {@code cpuHz} may be infinite. */
    public EdgeServer(EventQueue events, double cpuHz) {
        this.events = events;
        this.cpuHz = cpuHz;
    }

    /** Takes a job that arrived at a time, which is not after now. */
    public void submit(Job job, double arrivalS) {
        while (nextToEnd != null && nextToEnd.endS() <= arrivalS) {
            end(nextToEnd);
        }
        clockS = FastMath.max(clockS, arrivalS);
        queue.add(job);
        dispatch();
        catchUp();
    }

    /** Forgets a job whose deadline has come, unless it is being computed: that one ends by itself. */
    public void drop(Job job) {
        if (!inService.contains(job)) {
            queue.remove(job);
        }
    }

    /** Ends the jobs whose time has come, and sets an event for the next. */
    private void catchUp() {
        while (nextToEnd != null && Nanos.nearest(nextToEnd.endS()) <= events.nowNanos()) {
            end(nextToEnd);
        }
        if (nextToEnd != null && Nanos.nearest(nextToEnd.endS()) != wakeNanos) {
            wakeNanos = Nanos.nearest(nextToEnd.endS());
            events.at(wakeNanos, Phase.TASK_PROGRESS, this::catchUp);
        }
    }

    private void end(Job job) {
        clockS = job.endS();
        queue.remove(job);
        job.end();
        dispatch();
    }

    private void dispatch() {
        List<Job> chosen = queue.inService();
        for (Job job : inService) {
            if (!chosen.contains(job)) {
                job.runAt(0, clockS);
            }
        }
        inService = chosen;
        nextToEnd = null;
        for (Job job : chosen) {
            job.runAt(cpuHz / chosen.size(), clockS);
            nextToEnd = nextToEnd == null || job.endS() < nextToEnd.endS() ? job : nextToEnd;
        }
    }
}
