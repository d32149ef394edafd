package slewsim.internal.sim.edge;

import java.util.Comparator;
import java.util.Set;
import slewsim.internal.workload.server.ServerSpec;

/** The jobs at a server, and the rule that says which of them are being computed. */
interface QueueDiscipline {
    static QueueDiscipline of(ServerSpec spec) {
        Comparator<Job> byArrival = Comparator.comparingLong(Job::number);
        return switch (spec.discipline()) {
            case FCFS -> new PriorityOrder(byArrival, spec.cores());
            case EDF ->
                new PriorityOrder(Comparator.comparingLong(Job::dueNanos).thenComparing(byArrival), spec.cores());
            case SHARED -> new PriorityOrder(byArrival, Integer.MAX_VALUE);
        };
    }

    void add(Job job);

    /** Takes a job out, if it is there. */
    void remove(Job job);

    /** The jobs to compute now. They share the cores equally. */
    Set<Job> inService();
}
