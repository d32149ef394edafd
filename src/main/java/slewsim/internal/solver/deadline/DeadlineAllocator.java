package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import slewsim.internal.radio.Radio;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.TaskState;
import slewsim.internal.workload.server.ServerState;
import slewsim.model.Allocation;
import slewsim.model.Portion;
import slewsim.model.Share;

/**
 * Shares a frame out so that the most tasks, by weight, are finished in time. It is a heuristic, and costs O(n log n)
 * for n waiting tasks.
 *
 * <p>It chooses the tasks that fit at top speed ({@link TaskSelection}), slows down as far as they allow ({@link
 * SpeedScaling}), and carries out the first frame of that schedule ({@link JustInTime}, {@link SlotPlan}). Devices that
 * are short of both time and energy share the frame for the most bits instead ({@link MaxRate}). A task that was not
 * chosen is looked at again in the next frame. Users with full buffers get what is left.
 *
 * @param tasks each user's waiting tasks, oldest first
 * @param turningS how much longer most of the antennas are turning
 * @param hopedSnrPerWatt by user, the γ that later frames may bring
 * @param soonest whether to finish soonest, and not with the least energy
 */
public record DeadlineAllocator(
        List<Demand> demands,
        List<Collection<TaskState>> tasks,
        Radio radio,
        double frameS,
        ServerState server,
        double turningS,
        IntToDoubleFunction hopedSnrPerWatt,
        Offloading mode,
        boolean soonest) {
    /** Several tasks are slowed down only if they could be done in this share of their time. The rest is for tasks to come. */
    private static final double RESERVE = 0.5;

    private static final Share IDLE = new Share(0, 0, 0, 0);

    /** As an {@link Allocator} would return it. Nothing bounds how much better another could be. */
    public Allocation allocate(double[] snrPerWatt, double airS) {
        List<Share> shares = shares(snrPerWatt, airS);
        double weightedBits = 0;
        boolean feasible = true;
        for (int m = 0; m < shares.size(); m++) {
            Demand demand = demands.get(m);
            weightedBits += demand.device().weight() * shares.get(m).bits();
            feasible &= shares.get(m).bits()
                    >= (1 - 1e-7) * Math.min(demand.device().minBits(), demand.backlogBits());
        }
        return new Allocation(shares, weightedBits, Double.POSITIVE_INFINITY, feasible);
    }

    private List<Share> shares(double[] snrPerWatt, double airS) {
        Allocator.check(snrPerWatt, demands.size(), airS, frameS);
        List<Share> shares = new ArrayList<>(Collections.nCopies(demands.size(), IDLE));
        List<Integer> waiting = IntStream.range(0, demands.size())
                .filter(m -> !tasks.get(m).isEmpty())
                .boxed()
                .toList();
        if (!waiting.isEmpty()) {
            List<Sender> senders =
                    waiting.stream().map(m -> sender(m, snrPerWatt[m])).toList();
            Problem problem =
                    Problem.of(senders, frameS, airS < 1e-6 * frameS ? 0 : airS, server, mode == Offloading.BINARY);
            IntFunction<Sender> hoped = i -> sender(waiting.get(i), hopedSnrPerWatt.applyAsDouble(waiting.get(i)));
            List<Share> served = served(problem, firstFrame(problem, requests(waiting, senders), hoped));
            for (int i = 0; i < waiting.size(); i++) {
                shares.set(waiting.get(i), served.get(i));
            }
        }
        return new FullBuffers(demands, radio, frameS, server, mode).servedAfter(shares, snrPerWatt, airS);
    }

    private Sender sender(int user, double snrPerWatt) {
        double lastDueS =
                tasks.get(user).stream().mapToDouble(TaskState::dueS).max().orElseThrow() - server.timeS();
        return new Sender(
                demands.get(user), radio, frameS, snrPerWatt, Math.min(frameS, Math.max(lastDueS, 1e-6 * frameS)));
    }

    /** By deadline. A user has one slot, so the tasks that are due in this frame go user by user. */
    private List<Request> requests(List<Integer> waiting, List<Sender> senders) {
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < waiting.size(); i++) {
            Sender sender = senders.get(i);
            // Of the tasks without a deadline, only the oldest can matter in this frame.
            double roomBits = JustInTime.FRAMES_OF_WORK
                    * frameS
                    * (sender.fastest(1).localBps() + sender.fastest(0).sentBps());
            for (TaskState task : tasks.get(waiting.get(i))) {
                if (Double.isFinite(task.dueS()) || roomBits > 0) {
                    requests.add(Request.of(task, i, sender.device().weight(), mode, server.timeS()));
                    roomBits -= Double.isFinite(task.dueS()) ? 0 : task.waitingBits();
                }
            }
        }
        requests.sort(Comparator.comparingInt(
                        (Request request) -> request.dueS() <= frameS ? request.user() : Integer.MAX_VALUE)
                .thenComparingDouble(Request::dueS)
                .thenComparingLong(Request::task));
        return requests;
    }

    private List<Share> served(Problem problem, FirstFrame work) {
        boolean generous = !soonest && demands.stream().allMatch(demand -> Double.isFinite(demand.backlogBits()));
        SlotPlan slots = new SlotPlan(problem, work, demands.get(0).headroom(), generous);
        return IntStream.range(0, work.paces().size())
                .mapToObj(m -> share(work.cpus().get(m), work.paces().get(m), slots.slotS(m), slots.portions(m)))
                .toList();
    }

    private Share share(CpuPlan plan, Pace pace, double slotS, List<Portion> sent) {
        List<Portion> computed = new ArrayList<>();
        double frameBits = pace.localBps() * frameS;
        double localBits = 0;
        for (Placement placed : plan.placements()) {
            if (placed.localBits() > 0 && localBits < frameBits) {
                computed.add(new Portion(placed.request().task(), Math.min(placed.localBits(), frameBits - localBits)));
                localBits += placed.localBits();
            }
        }
        double bits = Math.min(localBits, frameBits)
                + sent.stream().mapToDouble(Portion::bits).sum();
        return new Share(slotS, slotS > 0 ? pace.powerW() : 0, pace.cpuHz(), bits, computed, sent);
    }

    private FirstFrame firstFrame(Problem problem, List<Request> requests, IntFunction<Sender> hoped) {
        ListSchedule fastest = TaskSelection.best(problem, requests);
        List<Pace> paces = fastest.paces();
        List<Request> chosen =
                fastest.placements().stream().map(Placement::request).toList();
        List<Request> hopeful = TaskSelection.hopeful(problem, requests, chosen, hoped);
        if (cannotAwaitAntennas(chosen, paces)) {
            return JustInTime.of(problem, fastest.withSpareTimeFor(hopeful), paces, true);
        }
        if (!soonest && hopeful.isEmpty() && !lacksReserve(problem, chosen, paces)) {
            return JustInTime.of(
                    problem, SpeedScaling.slowest(problem, chosen, paces).orElse(fastest), paces, false);
        }
        ListSchedule quickest = new ListSchedule(problem, paces, ListSchedule.Split.SOONEST, 1);
        ListSchedule schedule = (quickest.placeAll(chosen) ? quickest : fastest).withSpareTimeFor(hopeful);
        FirstFrame byDeadline = JustInTime.of(problem, schedule, paces, true);
        return MaxRate.insteadOf(byDeadline, problem, schedule, radio).orElse(byDeadline);
    }

    /** While the antennas turn, a slot may carry nothing. A device that cannot wait to find out computes all that it can. */
    private boolean cannotAwaitAntennas(List<Request> chosen, List<Pace> fastest) {
        if (turningS < frameS) {
            return false;
        }
        double[] bits = new double[fastest.size()];
        for (Request request : chosen) {
            int m = request.user();
            bits[m] += request.bits();
            if (request.computable()
                    && turningS + frameS + bits[m] / fastest.get(m).localBps() > request.dueS()) {
                return true;
            }
        }
        return false;
    }

    private static boolean lacksReserve(Problem problem, List<Request> chosen, List<Pace> fastest) {
        return chosen.size() > 1
                && !new ListSchedule(problem, fastest, ListSchedule.Split.LOCAL_FIRST, 1)
                        .placeAll(chosen.stream()
                                .map(request -> request.dueAt(RESERVE * request.dueS()))
                                .toList());
    }
}
