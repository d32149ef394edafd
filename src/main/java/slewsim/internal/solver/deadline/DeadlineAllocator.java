package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import slewsim.internal.radio.Radio;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;
import slewsim.internal.solver.deadline.Sender.Risk;
import slewsim.internal.workload.DeliveryRatio;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.TaskState;
import slewsim.internal.workload.server.ServerState;
import slewsim.model.Share;

/**
 * Shares a frame out so that the most tasks, by weight, are finished in time. It is a heuristic, and costs O(n log n)
 * for n waiting tasks.
 *
 * <p>It chooses the tasks that fit at top speed ({@link TaskSelection}), slows down as far as they allow ({@link
 * SpeedScaling}), and carries out the first frame of that schedule ({@link JustInTime}, {@link SlotPlan}). Devices that
 * are short of both time and energy share the frame for the most bits instead ({@link MaxRate}). A task that was not
 * chosen is looked at again in the next frame.
 *
 * <p>Each link counts at the share of its planned rate that it has lately carried. Slowing down is a bet that nothing
 * goes wrong, so a device does it only with time that it would still have to spare if more tasks came, if its link were
 * at its worst, and if it left as soon as users like it do.
 *
 * @param turningS how much longer most of the antennas are turning
 * @param soonest whether to finish soonest, and not with the least energy
 */
public record DeadlineAllocator(
        List<UserTasks> users,
        Radio radio,
        double frameS,
        ServerState server,
        double turningS,
        Offloading mode,
        boolean soonest) {
    /** Tasks are slowed down only if they could be done in this share of their time. The rest is for tasks to come. */
    private static final double RESERVE = 0.5;

    /** A task may wait for this share of its user's expected stay, which is then the chance that it is abandoned. */
    private static final double ABANDONED_SHARE = 0.01;

    /** Two tasks that both need the link are worth less than one that does not, if it keeps to less than this share of its plans. */
    private static final double EVEN_ODDS = 0.5;

    private static final Share IDLE = new Share(0, 0, 0, 0);

    /**
     * What the {@link DeadlineAllocator} knows of a user besides its gain.
     *
     * @param tasks those that wait, oldest first
     * @param delivery how its link has kept to the plans
     * @param expectedStayS for how much longer it is likely to be there; may be infinite
     */
    public record UserTasks(Demand demand, Collection<TaskState> tasks, DeliveryRatio delivery, double expectedStayS) {}

    /**
     * A share for each user; an empty one for a user without tasks.
     *
     * @param weightInTime of the waiting tasks that it expects to finish in time
     */
    public record Outcome(List<Share> shares, double weightInTime) {}

    /** Shares out {@code airS} of the frame among some of the users, whose slots come in their order, given each user's γ. */
    public Outcome allocate(List<Integer> order, double[] snrPerWatt, double airS) {
        List<Share> shares = new ArrayList<>(Collections.nCopies(users.size(), IDLE));
        int[] waiting = order.stream()
                .mapToInt(m -> m)
                .filter(m -> !users.get(m).tasks().isEmpty())
                .toArray();
        if (waiting.length == 0) {
            return new Outcome(shares, 0);
        }
        List<Sender> senders = new ArrayList<>();
        List<Request> requests = new ArrayList<>();
        for (int m : waiting) {
            UserTasks user = users.get(m);
            Sender sender =
                    new Sender(user.demand(), user.delivery().mean(), radio, frameS, snrPerWatt[m], windowS(user));
            double mostBits =
                    frameS * (sender.fastest(1).localBps() + sender.fastest(0).sentBps());
            List<Request> own = Request.of(user, senders.size(), mode, server.timeS(), mostBits);
            senders.add(sender.at(risk(user, sender, own, airS / waiting.length)));
            requests.addAll(
                    sender.meanRatio() < EVEN_ODDS
                            ? withCpuReserved(own, sender.fastest(1).localBps())
                            : own);
        }
        requests.sort(Request.inServiceOrder(frameS));
        Problem problem = new Problem(senders, requests, frameS, airS < 1e-6 * frameS ? 0 : airS, server, mode);
        ListSchedule fastest = TaskSelection.atTopSpeed(problem, requests);
        FrameSchedule work = firstFrame(problem, requests, fastest);
        boolean generous = !soonest
                && order.stream()
                        .allMatch(m -> Double.isFinite(users.get(m).demand().backlogBits()));
        List<Share> served = new SlotPlan(problem, work, users.get(0).demand().headroom(), generous).shares();
        for (int i = 0; i < waiting.length; i++) {
            shares.set(waiting[i], served.get(i));
        }
        return new Outcome(shares, fastest.weight());
    }

    /** The longest slot that could be of use. */
    private double windowS(UserTasks user) {
        double lastDueS = 0;
        for (TaskState task : user.tasks()) {
            lastDueS = Math.max(lastDueS, task.dueS() - server.timeS());
        }
        return Math.min(frameS, Math.max(lastDueS, 1e-6 * frameS));
    }

    /**
     * A slot's headroom covers a small shortfall. While the antennas turn for longer than the frame, it may carry nothing. A
     * whole task that is sent cannot fall back on the CPU.
     */
    private Risk risk(UserTasks user, Sender sender, List<Request> own, double fairAirS) {
        double worst = turningS < frameS ? user.delivery().worst() : 0;
        if (worst * (1 + SlotPlan.LEAST_HEADROOM) < 1) {
            OperatingPoint both = sender.balanced();
            double worstBps = Math.max(
                    sender.fastest(1).localBps(),
                    both.localBps() + worst * both.sentBps() * Math.min(fairAirS, both.longestSlotS()) / frameS);
            if (mode == Offloading.BINARY || !fit(own, worstBps * RESERVE)) {
                return Risk.OUTAGE;
            }
        }
        return own.stream().anyMatch(request -> request.dueS() > ABANDONED_SHARE * user.expectedStayS())
                ? Risk.DEPARTURE
                : Risk.NONE;
    }

    /** Keeps the CPU for the tasks that it can finish alone, if there are any. */
    private static List<Request> withCpuReserved(List<Request> own, double localBps) {
        List<Request> reserved = new ArrayList<>();
        double bits = 0;
        for (Request request : own) {
            boolean sure = request.computable() && bits + request.bits() <= localBps * request.exactDueS();
            bits += sure ? request.bits() : 0;
            reserved.add(sure ? request : request.forRadio());
        }
        return bits > 0 ? reserved : own;
    }

    /** Whether tasks are all in time at a rate, one after another from the next frame on. */
    private boolean fit(List<Request> requests, double bps) {
        double bits = 0;
        for (Request request : requests) {
            bits += request.bits();
            if (bits > bps * (request.exactDueS() - frameS)) {
                return false;
            }
        }
        return true;
    }

    private FrameSchedule firstFrame(Problem problem, List<Request> requests, ListSchedule fastest) {
        List<OperatingPoint> points = fastest.points();
        List<Request> chosen = fastest.requests();
        List<Request> hopeful = TaskSelection.hopeful(problem, requests, chosen);
        boolean allHurry = problem.senders().stream().allMatch(Sender::hurries);
        if (!soonest && !allHurry && hopeful.isEmpty() && !lacksReserve(problem, chosen, points)) {
            return JustInTime.of(
                    problem, SpeedScaling.slowest(problem, chosen, points).orElse(fastest), points, false);
        }
        ListSchedule schedule = fastest.soonest().withSpareTimeFor(hopeful);
        FrameSchedule byDeadline = JustInTime.of(problem, schedule, points, true);
        return MaxRate.insteadOf(byDeadline, problem, schedule, radio).orElse(byDeadline);
    }

    private static boolean lacksReserve(Problem problem, List<Request> chosen, List<OperatingPoint> fastest) {
        return chosen.size() > 1
                && !new ListSchedule(problem, fastest, ListSchedule.Split.LOCAL_FIRST, 1)
                        .placeAll(chosen.stream()
                                .map(request -> request.dueAt(RESERVE * request.dueS()))
                                .toList());
    }
}
