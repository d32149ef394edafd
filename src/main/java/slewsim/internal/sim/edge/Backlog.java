package slewsim.internal.sim.edge;

import org.pcollections.PSortedMap;
import org.pcollections.TreePMap;
import slewsim.internal.workload.server.JobState;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.internal.workload.server.ServerState;

/** What is left of a server's jobs. The map is persistent, so every frame can keep a copy at no cost. */
final class Backlog {
    private PSortedMap<Long, JobState> jobs = TreePMap.empty();
    private double cycles;
    private double bits;

    /** Notes what is left of a job at a time. */
    void update(Job job, double timeS) {
        JobState before = jobs.get(job.number());
        JobState state = job.stateAt(timeS);
        jobs = jobs.plus(job.number(), state);
        count(job, state.cycles() - (before == null ? 0 : before.cycles()));
    }

    void remove(Job job) {
        JobState before = jobs.get(job.number());
        if (before != null) {
            jobs = jobs.minus(job.number());
            count(job, -before.cycles());
        }
    }

    boolean holds(Job job) {
        return jobs.containsKey(job.number());
    }

    double bits() {
        return bits;
    }

    ServerState state(ServerSpec spec, double timeS) {
        return new ServerState(spec, timeS, jobs.values(), cycles);
    }

    private void count(Job job, double moreCycles) {
        cycles = jobs.isEmpty() ? 0 : Math.max(0, cycles + moreCycles);
        bits = jobs.isEmpty() ? 0 : Math.max(0, bits + moreCycles / job.cyclesPerBit());
    }
}
