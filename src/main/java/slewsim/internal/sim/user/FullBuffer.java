package slewsim.internal.sim.user;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import slewsim.internal.observe.Assignments.Assignment;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.user.Processing.Service;
import slewsim.internal.workload.TaskState;
import slewsim.internal.workload.server.ServerQueue.Job;
import slewsim.model.Device;
import slewsim.policy.Slot;

/** A buffer that never runs out. Its bits are no task, but they keep the edge busy all the same. */
final class FullBuffer implements Buffer, Processing {
    private final Device device;
    private double unhandedBits;

    FullBuffer(Device device) {
        this.device = device;
    }

    @Override
    public double backlogBits() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Map<Long, TaskState> tasks() {
        return Map.of();
    }

    @Override
    public Processing open(long gateNanos, @Nullable Assignment assignment) {
        return this;
    }

    @Override
    public Work serve(Service service, double fromS, double toS) {
        double sentBits = service.sentBits(fromS, toS);
        unhandedBits += sentBits;
        return new Work(toS, toS, service.localBps() * (toS - fromS), sentBits);
    }

    @Override
    public boolean hasBitsFor(Slot slot) {
        return true;
    }

    @Override
    public double nextFinishS(double localBps, @Nullable Slot slot, double sentBps) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void slotEnded(EdgeServer edge, double timeS) {
        edge.submit(new Job(unhandedBits, device.cyclesPerBit(), Double.POSITIVE_INFINITY, doneS -> {}), timeS);
        unhandedBits = 0;
    }
}
