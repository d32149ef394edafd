package slewsim.internal.solver.deadline;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;
import slewsim.internal.workload.server.ServerState;
import slewsim.internal.workload.server.ServerState.JobState;

/**
 * What the tasks of one frame have to share.
 *
 * @param airS how much of each frame can be given to slots; the rest is taken to come first
 * @param coresFreeS when each of the server's cores will have done the work that it has
 * @param wholeTasks whether a task must be computed in one place
 */
record Problem(
        List<Sender> senders,
        double frameS,
        double airS,
        ServerState server,
        List<Double> coresFreeS,
        boolean wholeTasks) {
    /** A radio that adds less than this share to its CPU's rate hardly speeds a task up. */
    private static final double SLIGHT_HELP = 0.05;

    /** The queue is taken as first come, first served. It is kept so short that its true discipline matters little. */
    static Problem of(List<Sender> senders, double frameS, double airS, ServerState server, boolean wholeTasks) {
        PriorityQueue<Double> freeS =
                new PriorityQueue<>(Collections.nCopies(server.spec().cores(), 0.0));
        for (JobState job : server.jobs()) {
            double startS = freeS.remove();
            freeS.add(Math.max(
                    startS, Math.min(startS + job.cycles() / server.spec().cpuHz(), job.dueS() - server.timeS())));
        }
        return new Problem(senders, frameS, airS, server, List.copyOf(freeS), wholeTasks);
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
        return IntStream.range(0, senders.size())
                .mapToObj(m -> senders.get(m).reliesOnCpu()
                        ? senders.get(m).fastest(1)
                        : Stream.concat(
                                        DoubleStream.of(1, 0.9, 0.7, 0.5, 0.3, 0.1, 0.03, 0)
                                                .mapToObj(senders.get(m)::fastest),
                                        Stream.of(senders.get(m).balanced()))
                                .max(Comparator.comparingDouble(point -> bps(m, point)))
                                .orElseThrow())
                .toList();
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
