package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.server.Cores;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.internal.workload.server.ServerState;

/**
 * What the tasks of one frame have to share.
 *
 * @param airS how much of each frame can be given to slots; the rest is taken to come first
 * @param cores when each will have done the work that it has. The queue is kept so short that its discipline matters little
 * @param sharingS how much later than in its turn a job may end, because others share the cores with it
 * @param wholeTasks whether a task must be computed in one place
 */
record Problem(
        List<Sender> senders,
        double frameS,
        double airS,
        ServerState server,
        Cores cores,
        double sharingS,
        boolean wholeTasks) {
    /** A radio that adds less than this share to its CPU's rate hardly speeds a task up. */
    private static final double SLIGHT_HELP = 0.05;

    /** About this share of the waiting work meets a job at the server. More gives up tasks that would have been in time. */
    private static final double AT_SERVER_TOGETHER = 0.05;

    /** The shares of a device's energy that are tried for its CPU, besides all of it. */
    private static final double[] CPU_SHARES = {0.9, 0.7, 0.5, 0.3, 0.1, 0.03, 0};

    Problem(
            List<Sender> senders,
            List<Request> requests,
            double frameS,
            double airS,
            ServerState server,
            Offloading mode) {
        this(
                senders,
                frameS,
                airS,
                server,
                server.cores(),
                sharingS(senders, requests, frameS, server.spec()),
                mode == Offloading.BINARY);
    }

    /**
     * It grows with the work beyond one task for each core, up to what the server is given at a time. A task with less to spare
     * would keep all others from the server, which would then idle.
     */
    private static double sharingS(List<Sender> senders, List<Request> requests, double frameS, ServerSpec server) {
        if (server.discipline() != ServerSpec.Discipline.SHARED) {
            return 0;
        }
        DoubleSummaryStatistics workS = requests.stream()
                .mapToDouble(request ->
                        request.bits() * senders.get(request.user()).device().cyclesPerBit() / server.cpuHz())
                .summaryStatistics();
        double contendedS = Math.max(0, workS.getSum() / server.cores() - workS.getMax());
        return Math.min(JustInTime.FRAMES_OF_WORK * frameS, AT_SERVER_TOGETHER * contendedS);
    }

    /** The same with the whole of each frame, on links that keep to their plans. */
    Problem atBest() {
        return new Problem(
                senders.stream().map(Sender::trusted).toList(), frameS, frameS, server, cores, sharingS, wholeTasks);
    }

    /** The seconds that a core takes for one of a user's bits. */
    double serverSPerBit(int user) {
        return senders.get(user).device().cyclesPerBit() / server.spec().cpuHz();
    }

    /** The time by which there has been so much air time, at {@code eachS} a frame. */
    double timeOf(double usedS, double eachS) {
        double frames = Math.max(0, Math.ceil(usedS / eachS - 1e-9) - 1);
        return frames * frameS + (frameS - airS) + (usedS - frames * eachS);
    }

    /** Each device's top speed, with its energy divided for the most bits that the server could keep up with. */
    List<OperatingPoint> fastest() {
        List<OperatingPoint> points = new ArrayList<>(senders.size());
        for (Sender sender : senders) {
            int m = points.size();
            OperatingPoint best = sender.fastest(1);
            for (double share : CPU_SHARES) {
                best = faster(m, best, sender.fastest(share));
            }
            points.add(faster(m, best, sender.balanced()));
        }
        return points;
    }

    private OperatingPoint faster(int user, OperatingPoint one, OperatingPoint other) {
        return bps(user, other) > bps(user, one) ? other : one;
    }

    /** What a user gets done at a speed, with the air and a core to itself. */
    double bps(int user, OperatingPoint point) {
        return point.localBps() + Math.min(sustainedBps(point), 1 / serverSPerBit(user));
    }

    boolean slowerThanServer(int user, OperatingPoint point) {
        return sustainedBps(point) * serverSPerBit(user) < 1;
    }

    /** A radio's mean rate over frames in which it sends for as long as it can. */
    double sustainedBps(OperatingPoint point) {
        return point.sentBps() * Math.min(airS, point.longestSlotS()) / frameS;
    }

    /** Whether a radio's whole frame carries only a sliver of a task, and little beside a CPU's {@code localBps}. */
    boolean sendsSlivers(Request request, OperatingPoint radio, double localBps) {
        return sustainedBps(radio) < Math.min(request.sliverBits() / frameS, SLIGHT_HELP * localBps);
    }

    /** Each device's top speed, with a share of its energy for the CPU. */
    List<OperatingPoint> fastest(double cpuShare) {
        return senders.stream().map(sender -> sender.fastest(cpuShare)).toList();
    }
}
