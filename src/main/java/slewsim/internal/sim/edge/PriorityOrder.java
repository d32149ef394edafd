package slewsim.internal.sim.edge;

import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Computes the first jobs in an order, as many as there is room for. */
final class PriorityOrder implements QueueDiscipline {
    private final NavigableSet<Job> jobs;
    private final int room;

    PriorityOrder(Comparator<Job> order, int room) {
        this.jobs = new TreeSet<>(order);
        this.room = room;
    }

    @Override
    public void add(Job job) {
        jobs.add(job);
    }

    @Override
    public void remove(Job job) {
        jobs.remove(job);
    }

    @Override
    public Set<Job> inService() {
        Set<Job> first = new LinkedHashSet<>();
        for (Iterator<Job> next = jobs.iterator(); next.hasNext() && first.size() < room; ) {
            first.add(next.next());
        }
        return first;
    }
}
