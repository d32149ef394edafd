package slewsim.internal.workload.server;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import slewsim.internal.workload.server.ServerSpec.Discipline;

/**
 * The jobs at a server as time passes, for the simulator and for forecasts. A job leaves when it is done, or at its
 * deadline.
 *
 * <p>The jobs in service all run at one speed, so one count of cycles, the virtual time of fair queueing, says how far
 * each has come. An arrival or a departure therefore costs O(log n), also under processor sharing.
 */
public final class ServerQueue {
    /** What one slot carried of one task. */
    public static final class Job {
        private final double bitsPerCycle;
        private final double dueS;
        private final DoubleConsumer done;
        private double cycles;
        private boolean inService;
        private long number = -1;

        /**
         * Creates one that has yet to arrive.
         *
         * @param dueS when the server gives it up; may be infinite
         * @param done hears the time of its last cycle, unless it is given up
         */
        public Job(double bits, double cyclesPerBit, double dueS, DoubleConsumer done) {
            this.cycles = bits * cyclesPerBit;
            this.bitsPerCycle = 1 / cyclesPerBit;
            this.dueS = dueS;
            this.done = done;
        }

        /** Its place in the order of arrival. */
        public long number() {
            return number;
        }

        public Progress progress() {
            return new Progress(cycles, inService, dueS);
        }
    }

    /**
     * A job between two changes of its place in the queue.
     *
     * @param cycles those that are left while it waits; in service, the virtual time at which it is done
     */
    public record Progress(double cycles, boolean inService, double dueS) {
        public double cyclesLeft(double virtualCycles) {
            return inService ? Math.max(0, cycles - virtualCycles) : cycles;
        }
    }

    /** The simulator rounds a job's end to a nanosecond. */
    private static final double ROUNDING_S = 4e-10;

    private static final Comparator<Job> BY_ARRIVAL = (a, b) -> Long.compare(a.number, b.number);
    private static final Comparator<Job> BY_DEADLINE =
            (a, b) -> a.dueS != b.dueS ? Double.compare(a.dueS, b.dueS) : BY_ARRIVAL.compare(a, b);
    private static final Comparator<Job> BY_CYCLES =
            (a, b) -> a.cycles != b.cycles ? Double.compare(a.cycles, b.cycles) : BY_ARRIVAL.compare(a, b);

    private final ServerSpec spec;
    private final Consumer<Job> moved;
    private final Comparator<Job> priority;
    private final NavigableSet<Job> waiting;
    private final NavigableSet<Job> inService = new TreeSet<>(BY_CYCLES);
    private final NavigableSet<Job> all = new TreeSet<>(BY_DEADLINE);
    private long arrived;
    private double clockS;
    private double virtualCycles;
    private double busyCoreS;
    private double cycles;
    private double bits;
    private double servedBitsPerCycle;
    private double largestCycles;

    /** {@code moved} hears of each job that has come, gone, or entered or left service. */
    public ServerQueue(ServerSpec spec, Consumer<Job> moved) {
        this.spec = spec;
        this.moved = moved;
        this.priority = spec.discipline() == Discipline.EDF ? BY_DEADLINE : BY_ARRIVAL;
        this.waiting = new TreeSet<>(priority);
    }

    /** A job arrives at the queue's present time. */
    public void add(Job job) {
        job.number = arrived++;
        cycles += job.cycles;
        bits += job.cycles * job.bitsPerCycle;
        largestCycles = Math.max(largestCycles, job.cycles);
        all.add(job);
        waiting.add(job);
        if (spec.discipline() == Discipline.EDF && !hasFreeCore()) {
            Job laxest = Collections.max(inService, priority);
            if (priority.compare(job, laxest) < 0) {
                suspend(laxest);
                waiting.add(laxest);
                moved.accept(laxest);
            }
        }
        dispatch();
        if (!job.inService) {
            moved.accept(job);
        }
    }

    /** Takes a job out, if it is there. */
    public void remove(Job job) {
        if (!all.remove(job)) {
            return;
        }
        if (job.inService) {
            suspend(job);
        } else {
            waiting.remove(job);
        }
        cycles -= job.cycles;
        bits -= job.cycles * job.bitsPerCycle;
        if (all.isEmpty()) {
            cycles = bits = virtualCycles = servedBitsPerCycle = largestCycles = 0;
        }
        moved.accept(job);
        dispatch();
    }

    public boolean holds(Job job) {
        return all.contains(job);
    }

    /** When the next job leaves if none comes; infinite if there is none. */
    public double nextEndS() {
        if (all.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double doneS = firstDoneS();
        double dueS = Math.max(clockS, all.first().dueS);
        return doneS <= dueS + ROUNDING_S ? doneS : dueS;
    }

    /** Goes on to {@link #nextEndS}, which must be finite. */
    public void endNext() {
        double endS = nextEndS();
        boolean done = endS == firstDoneS();
        Job job = done ? inService.first() : all.first();
        setClock(endS);
        remove(job);
        if (done && endS <= job.dueS + ROUNDING_S) {
            job.done.accept(endS);
        }
    }

    /** Goes on to a time, unless it is past. */
    public void advanceTo(double timeS) {
        while (!all.isEmpty() && nextEndS() <= timeS) {
            endNext();
        }
        setClock(Math.max(clockS, timeS));
    }

    /** The virtual time at a time before the next job leaves. */
    public double virtualCycles(double timeS) {
        return virtualCycles + servedCycles(timeS);
    }

    /** The cycles that are left of all jobs at such a time. */
    public double cycles(double timeS) {
        return Math.max(0, cycles - inService.size() * servedCycles(timeS));
    }

    /** The bits that are left of all jobs at such a time. */
    public double bits(double timeS) {
        return Math.max(0, bits - servedBitsPerCycle * servedCycles(timeS));
    }

    /** How long the cores have computed by such a time, in sum. */
    public double busyCoreS(double timeS) {
        return inService.isEmpty()
                ? busyCoreS
                : busyCoreS + Math.min(inService.size(), spec.cores()) * (timeS - clockS);
    }

    /**
     * Whether a job that arrives now would be in time and make no other late, if all the others are in time without it.
     * No discipline idles a core while a job waits, so Graham's bounds put a job's end near that of the work up to it, spread
     * evenly over the cores. That settles most cases without a look at the jobs ahead.
     */
    public boolean hasRoomFor(Job job) {
        double sPerCycle = 1 / (spec.cores() * spec.cpuHz());
        double doubtS = (spec.cores() - 1) * Math.max(largestCycles, job.cycles) * sPerCycle;
        double evenS = clockS + (cycles + job.cycles) * sPerCycle;
        if (evenS + doubtS <= Math.min(job.dueS, all.isEmpty() ? job.dueS : all.first().dueS)) {
            return true;
        }
        if (spec.discipline() == Discipline.SHARED) {
            return sharesInTime(job);
        }
        job.number = arrived;
        if (spec.discipline() == Discipline.EDF
                && !inService.isEmpty()
                && priority.compare(job, Collections.max(inService, priority)) < 0) {
            return takesTurnsInTime(job);
        }
        double spareS = Double.POSITIVE_INFINITY;
        for (Job behind : waiting.tailSet(job, false).descendingSet()) {
            spareS = Math.min(spareS, behind.dueS - evenS);
            evenS -= behind.cycles * sPerCycle;
        }
        spareS = Math.min(spareS, job.dueS - evenS);
        return spareS >= doubtS || (spareS >= -doubtS - ROUNDING_S && takesTurnsInTime(job));
    }

    /** Under processor sharing, the jobs end in the order of their sizes. */
    private boolean sharesInTime(Job job) {
        job.cycles += virtualCycles;
        inService.add(job);
        double timeS = clockS;
        double reached = virtualCycles;
        int left = inService.size();
        for (Job next : inService) {
            timeS += (next.cycles - reached) / spec.speedHz(left);
            reached = next.cycles;
            if (timeS > next.dueS + ROUNDING_S / 2) {
                break;
            }
            left--;
        }
        inService.remove(job);
        job.cycles -= virtualCycles;
        return left == 0;
    }

    /** Otherwise each takes the first free core, in the order of priority. */
    private boolean takesTurnsInTime(Job job) {
        Cores cores = new Cores(spec.cores(), clockS);
        boolean placed = false;
        for (Collection<Job> some : List.of(inService.stream().sorted(priority).toList(), waiting)) {
            for (Job next : some) {
                if (!placed && priority.compare(job, next) < 0) {
                    placed = true;
                    if (!endsInTime(job, cores)) {
                        return false;
                    }
                }
                if (!endsInTime(next, cores)) {
                    return false;
                }
            }
        }
        return placed || endsInTime(job, cores);
    }

    private boolean endsInTime(Job job, Cores cores) {
        double endS = cores.firstFreeS() + job.progress().cyclesLeft(virtualCycles) / spec.cpuHz();
        cores.takeUntil(endS);
        return endS <= job.dueS + ROUNDING_S / 2;
    }

    private double firstDoneS() {
        return clockS + Math.max(0, inService.first().cycles - virtualCycles) / spec.speedHz(inService.size());
    }

    /** What each job in service gets from now until a time. */
    private double servedCycles(double timeS) {
        return inService.isEmpty() || timeS <= clockS || spec.instant()
                ? 0
                : spec.speedHz(inService.size()) * (timeS - clockS);
    }

    private void setClock(double timeS) {
        cycles = cycles(timeS);
        bits = bits(timeS);
        busyCoreS = busyCoreS(timeS);
        virtualCycles = virtualCycles(timeS);
        clockS = timeS;
    }

    private boolean hasFreeCore() {
        return spec.discipline() == Discipline.SHARED || inService.size() < spec.cores();
    }

    private void dispatch() {
        while (!waiting.isEmpty() && hasFreeCore()) {
            Job job = waiting.first();
            waiting.remove(job);
            job.cycles += virtualCycles;
            job.inService = true;
            inService.add(job);
            servedBitsPerCycle += job.bitsPerCycle;
            moved.accept(job);
        }
    }

    private void suspend(Job job) {
        inService.remove(job);
        servedBitsPerCycle -= job.bitsPerCycle;
        job.cycles = Math.max(0, job.cycles - virtualCycles);
        job.inService = false;
    }
}
