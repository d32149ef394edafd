package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.solver.deadline.ListSchedule.Placement;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;
import slewsim.model.Portion;
import slewsim.model.Share;

/**
 * What the devices set out to do in this frame.
 *
 * @param tasks by user, in the order in which its CPU takes them
 * @param points by user; they allow for the energy that the CPUs take
 * @param uploads the most urgent first
 */
record FrameSchedule(List<List<Placement>> tasks, List<OperatingPoint> points, List<Upload> uploads) {
    /** Bits of a task that are sent in this frame. */
    record Upload(Request request, double bits) {}

    /**
     * One user's share, with those of its uploads that found a slot. On a link that may fail, the CPU goes on with the
     * bits that the radio has not carried, and the radio with those of later frames if the link does better than its mean.
     */
    Share share(Problem problem, int user, double slotS, List<Upload> own) {
        OperatingPoint point = points.get(user);
        Sender sender = problem.senders().get(user);
        double frameBits = point.localBps() * problem.frameS();
        double localBits = 0;
        double sentBits = 0;
        List<Portion> computed = new ArrayList<>();
        for (Placement placed : tasks.get(user)) {
            Request request = placed.request();
            double bits = Math.min(placed.localBits(), frameBits - localBits);
            if (sender.backsUp(request) || bits > 0) {
                computed.add(new Portion(request.task(), sender.backsUp(request) ? request.bits() : bits));
                localBits += Math.max(0, bits);
            }
        }
        List<Portion> sent = new ArrayList<>();
        for (Upload upload : own) {
            sent.add(new Portion(upload.request().task(), upload.bits() / sender.meanRatio()));
            sentBits += upload.bits();
        }
        return new Share(slotS, slotS > 0 ? point.powerW() : 0, point.cpuHz(), localBits + sentBits, computed, sent);
    }
}
