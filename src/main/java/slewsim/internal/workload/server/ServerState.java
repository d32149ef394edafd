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
