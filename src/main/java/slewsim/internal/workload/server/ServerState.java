package slewsim.internal.workload.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * A server at one moment. It is immutable, and costs nothing until its jobs are asked for.
 *
 * @param progress its jobs, in the order of arrival
 * @param virtualCycles the virtual time of its {@link ServerQueue}
 * @param backlogCycles what is left of the jobs in all
 */
public record ServerState(
        ServerSpec spec,
        double timeS,
        Collection<ServerQueue.Progress> progress,
        double virtualCycles,
        double backlogCycles) {
    /**
     * What is left of a job as it arrives. Times count from the run's start.
     *
     * @param dueS may be infinite
     */
    public record JobState(double arrivalS, double cycles, double dueS) {}

    /** Its jobs, as if they all arrived now. */
    public List<JobState> jobs() {
        List<JobState> jobs = new ArrayList<>(progress.size());
        progress.forEach(job -> jobs.add(new JobState(timeS, job.cyclesLeft(virtualCycles), job.dueS())));
        return jobs;
    }

    /** A share of its speed, with that share of each job. */
    public ServerState part(double share) {
        ServerSpec slower = new ServerSpec(share * spec.cpuHz(), spec.cores(), spec.discipline(), spec.admission());
        List<ServerQueue.Progress> smaller = progress.stream()
                .map(job -> new ServerQueue.Progress(share * job.cycles(), job.inService(), job.dueS()))
                .toList();
        return new ServerState(slower, timeS, smaller, share * virtualCycles, share * backlogCycles);
    }

    /** When its cores will be free, from now, if it serves its jobs in their order and gives each up at its deadline. */
    public Cores cores() {
        Cores cores = new Cores(spec.cores(), 0);
        for (ServerQueue.Progress job : progress) {
            double startS = cores.firstFreeS();
            cores.takeUntil(Math.max(
                    startS, Math.min(startS + job.cyclesLeft(virtualCycles) / spec.cpuHz(), job.dueS() - timeS)));
        }
        return cores;
    }

    /** Whether some more jobs, which come in their order, leave no more of all jobs late than there would be anyway. */
    public boolean hasRoomFor(List<JobState> more) {
        // No discipline idles while a job waits, so all are done when one core would be. That settles most cases.
        double lastS = timeS + backlogCycles / spec.cpuHz();
        double firstDueS = Double.POSITIVE_INFINITY;
        for (ServerQueue.Progress job : progress) {
            firstDueS = Math.min(firstDueS, job.dueS());
        }
        for (JobState job : more) {
            lastS = Math.max(lastS, job.arrivalS()) + job.cycles() / spec.cpuHz();
            firstDueS = Math.min(firstDueS, job.dueS());
        }
        long late = lastS <= firstDueS ? 0 : late(more);
        return late == 0 || late <= late(List.of());
    }

    private long late(List<JobState> more) {
        return Arrays.stream(doneS(more)).filter(Double::isInfinite).count();
    }

    /** When each of its jobs would be done, and then each of some more that come in their order; infinite if late. */
    public double[] doneS(List<JobState> more) {
        List<JobState> jobs = jobs();
        jobs.addAll(more);
        double[] doneS = new double[jobs.size()];
        Arrays.fill(doneS, Double.POSITIVE_INFINITY);
        ServerQueue queue = new ServerQueue(spec, job -> {});
        for (int j = 0; j < doneS.length; j++) {
            int index = j;
            JobState job = jobs.get(j);
            queue.advanceTo(job.arrivalS());
            queue.add(new ServerQueue.Job(job.cycles(), 1, job.dueS(), endS -> doneS[index] = endS));
        }
        queue.advanceTo(Double.POSITIVE_INFINITY);
        return doneS;
    }
}
