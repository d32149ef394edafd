package slewsim.internal.sim.user;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import slewsim.internal.observe.Assignments.Assignment;
import slewsim.internal.workload.TaskState;

/** The bits that a user has to compute. */
public interface Buffer {
    double backlogBits();

    /** The tasks that hold those bits, by id, oldest first. The map never changes. */
    Map<Long, TaskState> tasks();

    /**
     * Starts a frame's work.
     *
     * @param gateNanos the frame's start; tasks that arrive later wait for the next plan
     * @param assignment what the CPU and the radio are to serve; without one, both draw on the oldest task
     */
    Processing open(long gateNanos, @Nullable Assignment assignment);
}
