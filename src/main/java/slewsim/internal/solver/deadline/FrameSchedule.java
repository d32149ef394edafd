package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.solver.deadline.DeviceModel.OperatingPoint;
import slewsim.internal.workload.Offloading;
import slewsim.model.Portion;
import slewsim.model.Share;

/**
 * What the devices set out to do in this frame.
 *
 * @param tasks by user, in the order in which its CPU takes them
 * @param points by user; they allow for the energy that the CPUs take
 * @param uploads the parts of tasks that are sent, the most urgent first
 */
record FrameSchedule(
        Problem problem, List<List<Placement>> tasks, List<OperatingPoint> points, List<Placement> uploads) {
    /**
     * The first frame of a list schedule, with the air given out by deadline.
     *
     * @param hurries whether the CPUs run at their {@code fastest} even if no deadline needs it
     */
    static FrameSchedule of(ListSchedule schedule, List<OperatingPoint> fastest, boolean hurries) {
        Problem problem = schedule.problem();
        List<List<Placement>> tasks = schedule.byUser();
        List<OperatingPoint> points = new ArrayList<>();
        boolean[] keepsSlivers = new boolean[tasks.size()];
        for (DeviceModel device : problem.devices()) {
            int m = device.index();
            double topHz = fastest.get(m).cpuHz();
            // The CPU takes over the slivers that were to be sent, if it can.
            List<Placement> whole = tasks.get(m).stream()
                    .map(placed -> withoutSliver(placed, problem))
                    .toList();
            keepsSlivers[m] = neededHz(whole) <= topHz;
            List<Placement> own = keepsSlivers[m] ? whole : tasks.get(m);
            double cpuHz = neededHz(own);
            if (cpuHz > 0 || own.stream().anyMatch(placed -> backsUp(placed, problem))) {
                cpuHz = hurries || device.hurries()
                        ? topHz
                        : Math.min(topHz, finishing(own, cpuHz, problem.shared().frameS()));
            }
            tasks.set(m, own);
            points.add(device.sustained(cpuHz, schedule.points().get(m).powerW()));
        }
        List<Placement> sent = schedule.placements().stream()
                .map(placed -> keepsSlivers[placed.user()] ? withoutSliver(placed, problem) : placed)
                .filter(placed -> placed.sentBits() > 0)
                .toList();
        return new FrameSchedule(problem, tasks, points, due(sent, points, problem.shared()));
    }

    /**
     * One user's share, with those of its uploads that found a slot. On a link that may fail, the CPU goes on with the
     * bits that the radio has not carried, and the radio with those of later frames if the link does better than its mean.
     */
    Share share(int user, double slotS, List<Placement> own) {
        OperatingPoint point = points.get(user);
        double frameBits = point.localBps() * problem.shared().frameS();
        double localBits = 0;
        double sentBits = 0;
        List<Portion> computed = new ArrayList<>();
        for (Placement placed : tasks.get(user)) {
            double bits = Math.min(placed.localBits(), frameBits - localBits);
            if (backsUp(placed, problem) || bits > 0) {
                computed.add(placed.portion(
                        backsUp(placed, problem) ? placed.request().bits() : bits));
                localBits += Math.max(0, bits);
            }
        }
        List<Portion> sent = new ArrayList<>();
        for (Placement upload : own) {
            sent.add(
                    upload.portion(upload.sentBits() / upload.request().device().meanRatio()));
            sentBits += upload.sentBits();
        }
        return new Share(slotS, slotS > 0 ? point.powerW() : 0, point.cpuHz(), localBits + sentBits, computed, sent);
    }

    private static boolean backsUp(Placement placed, Problem problem) {
        return placed.request().device().fearsOutage() && problem.shared().mode() == Offloading.PARTIAL;
    }

    private static Placement withoutSliver(Placement placed, Problem problem) {
        Request request = placed.request();
        return request.task().computable(problem.shared().mode()) && placed.sentBits() < request.sliverBits()
                ? placed.sending(0)
                : placed;
    }

    /** The lowest steady speed that meets every deadline (Yao, Demers and Shenker); infinite if a task has none. */
    private static double neededHz(List<Placement> own) {
        double cycles = 0;
        double hz = 0;
        for (Placement placed : own) {
            Request request = placed.request();
            if (placed.localBits() > 0) {
                cycles += request.device().cycles(placed.localBits());
                hz = Math.max(hz, request.hasDeadline() ? cycles / request.dueS() : Double.POSITIVE_INFINITY);
            }
        }
        return hz;
    }

    /** A little more speed, if the frame would otherwise end with a sliver of a task left. */
    private static double finishing(List<Placement> own, double cpuHz, double frameS) {
        double leftCycles = -cpuHz * frameS;
        for (Placement placed : own) {
            DeviceModel device = placed.request().device();
            leftCycles += device.cycles(placed.localBits());
            if (leftCycles > 0) {
                boolean sliver =
                        leftCycles < Math.min(device.cycles(placed.request().sliverBits()), cpuHz * frameS / 2);
                return sliver ? cpuHz + leftCycles / frameS : cpuHz;
            }
        }
        return cpuHz;
    }

    /**
     * The parts that go now, as far as the air and the energy reach. A task waits at its device, where a more urgent one can still
     * overtake it, for as long as it and all after it could later be sent in time to keep the server busy.
     */
    private static List<Placement> due(List<Placement> sent, List<OperatingPoint> points, Resources shared) {
        int count = sent.size();
        for (double latestS = Double.POSITIVE_INFINITY; count > 0; count--) {
            Placement last = sent.get(count - 1);
            latestS = Math.min(latestS, last.serverStartS())
                    - last.sentBits() / points.get(last.user()).sustainedBps();
            if (latestS < shared.horizonS()) {
                break;
            }
        }
        List<Placement> due = new ArrayList<>();
        double[] usedS = new double[points.size()];
        double airS = shared.airS();
        for (Placement placed : sent.subList(0, count)) {
            OperatingPoint point = points.get(placed.user());
            double bits = Math.min(
                    placed.sentBits(), point.sentBps() * Math.min(airS, point.longestSlotS() - usedS[placed.user()]));
            if (bits == placed.sentBits() || bits > 1e-6 * point.sentBps() * shared.frameS()) {
                due.add(placed.sending(bits));
                usedS[placed.user()] += bits / point.sentBps();
                airS -= bits / point.sentBps();
            }
        }
        return due;
    }
}
