package slewsim.internal.sim.edge;

import java.util.List;

/** The jobs at a server, and the rule that says which of them are being computed. */
interface QueueDiscipline {
    void add(Job job);

    /** Takes a job out, if it is there. */
    void remove(Job job);

    /** The jobs to compute now. They share the processor equally. */
    List<Job> inService();
}
