package slewsim.internal.solver.deadline;

import java.util.List;
import slewsim.internal.solver.deadline.ListSchedule.Placement;
import slewsim.model.Device;

/** What one device computes itself, and how fast it must do so in this frame. */
record CpuPlan(double cpuHz, List<Placement> placements) {
    /**
     * Takes over the slivers that were to be sent, where it can.
     *
     * @param own the user's tasks, in their order
     * @param topHz the speed that it may rise to, and still leave the radio its energy
     * @param hurries whether it runs at that speed even if no deadline needs it
     */
    static CpuPlan of(List<Placement> own, Sender sender, double frameS, double topHz, boolean hurries) {
        Device device = sender.device();
        List<Placement> kept = own.stream().map(CpuPlan::withoutSliver).toList();
        double neededHz = neededHz(kept, device);
        if (neededHz > topHz) {
            kept = own;
            neededHz = neededHz(own, device);
        }
        if (neededHz == 0 && own.stream().noneMatch(placed -> sender.backsUp(placed.request()))) {
            return new CpuPlan(0, kept);
        }
        return new CpuPlan(
                hurries || sender.hurries() || neededHz >= topHz
                        ? topHz
                        : finishing(kept, device, frameS, neededHz, topHz),
                kept);
    }

    private static Placement withoutSliver(Placement placed) {
        Request request = placed.request();
        return request.computable() && placed.sentBits() < request.sliverBits() ? new Placement(request, 0, 0) : placed;
    }

    /** The lowest steady speed that meets every deadline (Yao, Demers and Shenker); infinite if a task has none. */
    private static double neededHz(List<Placement> own, Device device) {
        double bits = 0;
        double bps = 0;
        for (Placement placed : own) {
            if (placed.localBits() > 0) {
                bits += placed.localBits();
                bps = Math.max(
                        bps,
                        placed.request().hasDeadline() ? bits / placed.request().dueS() : Double.POSITIVE_INFINITY);
            }
        }
        return bps * device.cyclesPerBit();
    }

    /** A little more speed, if the frame would otherwise end with a sliver of a task left. */
    private static double finishing(List<Placement> own, Device device, double frameS, double cpuHz, double topHz) {
        double frameBits = device.localBits(cpuHz, frameS);
        double bits = 0;
        for (Placement placed : own) {
            bits += placed.localBits();
            if (bits > frameBits) {
                double fasterHz = cpuHz * bits / frameBits;
                return bits - frameBits < Math.min(placed.request().sliverBits(), frameBits / 2) && fasterHz <= topHz
                        ? fasterHz
                        : cpuHz;
            }
        }
        return cpuHz;
    }
}
