package slewsim.internal.workload.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * A server at one moment. It is immutable.
 *
 * @param jobs in the order of arrival
 * @param backlogCycles what is left of them in all
 */
public record ServerState(ServerSpec spec, double timeS, Collection<JobState> jobs, double backlogCycles) {
    /** When one more job would be done; infinite if it would be late. */
    public double doneS(JobState job) {
        return doneSWith(job)[jobs.size()];
    }

    /** Whether one more job would be done in time, and would make no other late. */
    public boolean hasRoomFor(JobState job) {
        if (Double.isInfinite(job.dueS()) && spec.discipline() != ServerSpec.Discipline.SHARED) {
            return true;
        }
        return Arrays.stream(doneSWith(job)).allMatch(Double::isFinite);
    }

    private double[] doneSWith(JobState job) {
        List<JobState> all = new ArrayList<>(jobs);
        all.add(job);
        return ServerForecast.doneS(spec, all, timeS);
    }
}
