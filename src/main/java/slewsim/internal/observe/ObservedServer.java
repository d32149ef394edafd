package slewsim.internal.observe;

import java.util.List;
import slewsim.internal.workload.server.ServerState;
import slewsim.internal.workload.server.ServerState.JobState;
import slewsim.policy.Server;

/** A server on the clock of the frame that starts at the time of its state. */
record ObservedServer(ServerState state) implements Server {
    @Override
    public double cpuHz() {
        return state.spec().cpuHz();
    }

    @Override
    public int cores() {
        return state.spec().cores();
    }

    @Override
    public double backlogCycles() {
        return state.backlogCycles();
    }

    @Override
    public double doneAtS(double cycles, double arrivalS, double dueS) {
        if (!(cycles >= 0 && arrivalS >= 0 && Double.isFinite(cycles + arrivalS)) || Double.isNaN(dueS)) {
            throw new IllegalArgumentException(
                    "a job needs finite cycles and a finite arrival, both 0 or more, and a deadline");
        }
        double startS = state.timeS();
        double[] doneS = state.doneS(List.of(new JobState(startS + arrivalS, cycles, startS + dueS)));
        return doneS[doneS.length - 1] - startS;
    }
}
