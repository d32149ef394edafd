package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import slewsim.internal.solver.deadline.FrameSchedule.Upload;
import slewsim.internal.solver.deadline.ListSchedule.Placement;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;
import slewsim.model.Device;

/**
 * The first frame of a list schedule, with the air given out by deadline.
 *
 * <p>Bits are sent no sooner than the server needs them to stay busy. Until then they wait at their device, where a
 * more urgent task can still overtake them.
 */
record JustInTime(Problem problem, List<OperatingPoint> points) {
    /** The server is given work for this many frames: the present one, and the next one until its slots have ended. */
    static final int FRAMES_OF_WORK = 2;

    /** @param hurries whether the CPUs run at their {@code fastest} even if no deadline needs it */
    static FrameSchedule of(Problem problem, ListSchedule schedule, List<OperatingPoint> fastest, boolean hurries) {
        List<List<Placement>> tasks = new ArrayList<>();
        List<OperatingPoint> points = new ArrayList<>();
        Map<Long, Placement> adjusted = new HashMap<>();
        for (List<Placement> planned : schedule.byUser()) {
            int m = tasks.size();
            Sender sender = problem.senders().get(m);
            double topHz = fastest.get(m).cpuHz();
            // The CPU takes over the slivers that were to be sent, if it can.
            List<Placement> whole =
                    planned.stream().map(JustInTime::withoutSliver).toList();
            List<Placement> own = neededHz(whole, sender.device()) > topHz ? planned : whole;
            double cpuHz = cpuHz(own, sender, problem.frameS(), topHz, hurries);
            tasks.add(own);
            points.add(sender.sustained(cpuHz, schedule.points().get(m).powerW()));
            own.forEach(placed -> adjusted.put(placed.request().task(), placed));
        }
        List<Placement> sent = schedule.placements().stream()
                .map(placed -> adjusted.getOrDefault(placed.request().task(), placed))
                .filter(placed -> placed.sentBits() > 0)
                .toList();
        return new FrameSchedule(tasks, points, new JustInTime(problem, points).due(sent));
    }

    /** How fast a device computes its part of its tasks in this frame. {@code topHz} still leaves the radio its energy. */
    private static double cpuHz(List<Placement> own, Sender sender, double frameS, double topHz, boolean hurries) {
        double neededHz = neededHz(own, sender.device());
        if (neededHz == 0 && own.stream().noneMatch(placed -> sender.backsUp(placed.request()))) {
            return 0;
        }
        return hurries || sender.hurries() || neededHz >= topHz
                ? topHz
                : finishing(own, sender.device(), frameS, neededHz, topHz);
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

    /** The parts that should go now, as far as the air and the energy reach. */
    private List<Upload> due(List<Placement> sent) {
        double[] nextStartS = new double[sent.size()];
        double latestS = Double.POSITIVE_INFINITY;
        for (int i = sent.size() - 1; i >= 0; i--) {
            nextStartS[i] = latestS;
            latestS = Math.min(latestS, sent.get(i).serverStartS())
                    - sent.get(i).sentBits()
                            / sustainedBps(sent.get(i).request().user());
        }
        List<Upload> due = new ArrayList<>();
        double[] usedS = new double[points.size()];
        double airS = problem.airS();
        for (int i = 0; i < sent.size(); i++) {
            Request request = sent.get(i).request();
            int m = request.user();
            double roomBits =
                    points.get(m).sentBps() * Math.min(airS, points.get(m).longestSlotS() - usedS[m]);
            double bits = Math.min(roomBits, wantedBits(sent.get(i), nextStartS[i]));
            if (bits * 1e6 > points.get(m).sentBps() * problem.frameS()
                    || (bits > 0 && bits == sent.get(i).sentBits())) {
                due.add(new Upload(request, bits));
                usedS[m] += bits / points.get(m).sentBps();
                airS -= bits / points.get(m).sentBps();
            }
        }
        return due;
    }

    /** Enough to keep the server busy, and for the rest to be sent before the next task needs the air. A radio
     * that is slower than the server could not make up for a wait, so it sends all that it can. */
    private double wantedBits(Placement placed, double nextStartS) {
        int m = placed.request().user();
        if (placed.spread() || problem.slowerThanServer(m, points.get(m))) {
            return placed.sentBits();
        }
        double idleS = FRAMES_OF_WORK * problem.frameS() - placed.serverStartS();
        double feedingBits = idleS / problem.serverSPerBit(m);
        double laterS = Math.min(nextStartS, placed.serverStartS() + placed.sentBits() * problem.serverSPerBit(m))
                - FRAMES_OF_WORK * problem.frameS();
        double bits = Math.max(feedingBits, placed.sentBits() - sustainedBps(m) * Math.max(0, laterS));
        double sliverBits = placed.request().sliverBits();
        if (bits <= 0) {
            return 0;
        }
        return Math.max(bits, sliverBits) > placed.sentBits() - sliverBits
                ? placed.sentBits()
                : Math.max(bits, sliverBits);
    }

    private double sustainedBps(int user) {
        return problem.sustainedBps(points.get(user));
    }
}
