package slewsim.internal.sim.edge;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One job at a time, in the order of arrival. */
final class FirstComeFirstServed implements QueueDiscipline {
    private final Set<Job> jobs = new LinkedHashSet<>();

    @Override
    public void add(Job job) {
        jobs.add(job);
    }

    @Override
    public void remove(Job job) {
        jobs.remove(job);
    }

    @Override
    public List<Job> inService() {
        return jobs.isEmpty() ? List.of() : List.of(jobs.iterator().next());
    }
}
