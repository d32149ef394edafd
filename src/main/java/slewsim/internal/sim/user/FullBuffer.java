package slewsim.internal.sim.user;

import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.edge.Job;
import slewsim.model.Device;

/** A buffer that never runs out. Its bits are no task, but they keep the edge busy all the same. */
final class FullBuffer implements Buffer {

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
    public Work serve(Service service, double fromS, double toS) {
        double sentBits = service.sentBits(fromS, toS);
        unhandedBits += sentBits;
        return new Work(toS, service.localBps() * (toS - fromS), sentBits);
    }

    @Override
    public double nextBits(long gateNanos) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void slotEnded(EdgeServer edge, double timeS) {
        edge.submit(new Job(unhandedBits * device.cyclesPerBit(), Long.MAX_VALUE, doneS -> {}), timeS);
        unhandedBits = 0;
    }
}
