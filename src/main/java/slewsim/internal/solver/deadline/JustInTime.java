package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import slewsim.internal.solver.deadline.FrameSchedule.Upload;
import slewsim.internal.solver.deadline.ListSchedule.Placement;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;

/**
 * The first frame of a list schedule, with the air given out by deadline.
 *
 * <p>Bits are sent no sooner than the server needs them to stay busy. Until then they wait at their device, where a
 * more urgent task can still overtake them.
 */
final class JustInTime {
    /** The server is given work for this many frames: the present one, and the next one until its slots have ended. */
    static final int FRAMES_OF_WORK = 2;

    private final Problem problem;
    private final List<OperatingPoint> points;

    private JustInTime(Problem problem, List<OperatingPoint> points) {
        this.problem = problem;
        this.points = points;
    }

    /** @param hurries whether the CPUs run at their {@code fastest} even if no deadline needs it */
    static FrameSchedule of(Problem problem, ListSchedule schedule, List<OperatingPoint> fastest, boolean hurries) {
        List<List<Placement>> byUser = schedule.byUser();
        List<CpuPlan> cpus = new ArrayList<>();
        List<OperatingPoint> points = new ArrayList<>();
        Map<Long, Placement> adjusted = new HashMap<>();
        for (int m = 0; m < fastest.size(); m++) {
            Sender sender = problem.senders().get(m);
            CpuPlan cpu = CpuPlan.of(
                    byUser.get(m), sender, problem.frameS(), fastest.get(m).cpuHz(), hurries);
            cpus.add(cpu);
            points.add(sender.sustained(cpu.cpuHz(), schedule.points().get(m).powerW()));
            cpu.placements().forEach(placed -> adjusted.put(placed.request().task(), placed));
        }
        List<Placement> sent = schedule.placements().stream()
                .map(placed -> adjusted.getOrDefault(placed.request().task(), placed))
                .filter(placed -> placed.sentBits() > 0)
                .toList();
        return new FrameSchedule(cpus, points, new JustInTime(problem, points).due(sent));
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
