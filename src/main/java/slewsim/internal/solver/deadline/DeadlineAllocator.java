package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import slewsim.internal.radio.Radio;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.deadline.DeviceModel.OperatingPoint;
import slewsim.internal.solver.deadline.ListSchedule.Split;
import slewsim.internal.workload.DeliveryRatio;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.TaskState;
import slewsim.internal.workload.server.ServerState;
import slewsim.model.Share;

/**
 * Shares a frame out so that the most tasks, by weight, are finished in time. It is a heuristic, and costs O(n log n)
 * for n waiting tasks.
 *
 * <p>It chooses the tasks that fit at top speed ({@link TaskSelection}), slows down as far as they allow, and carries out the first
 * frame of that schedule ({@link FrameSchedule}, {@link SlotPlan}). Devices that are short of both time and energy share the frame
 * for the most bits instead ({@link MaxRate}). A task that was not chosen is looked at again in the next frame.
 *
 * @param soonest whether to finish soonest, and not with the least energy
 */
public record DeadlineAllocator(Radio radio, double frameS, ServerState server, Offloading mode, boolean soonest) {
    /** A link may be weaker than planned, so saving energy may use only this share of the time to a deadline. */
    private static final double SENDING_SHARE = 0.9;

    private static final double LEAST_PRICE_W = 1e-12;
    private static final double MOST_PRICE_W = 1e9;
    private static final int HALVINGS = 10;

    private static final Share IDLE = new Share(0, 0, 0, 0);

    /**
     * What it knows of a user besides its gain.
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

    /** The CPU speed and the air time that a policy has given a user itself, and the bits that those slots are planned for. */
    public record Grant(UserTasks user, double cpuHz, double airS, double radioBits) {}

    /** Shares out {@code airS} of the frame among some of the users, whose slots come in their order, given each user's γ. */
    public Outcome allocate(List<UserTasks> users, List<Integer> order, double[] snrPerWatt, double airS) {
        List<Share> shares = new ArrayList<>(Collections.nCopies(users.size(), IDLE));
        List<Integer> waiting =
                order.stream().filter(m -> !users.get(m).tasks().isEmpty()).toList();
        if (waiting.isEmpty()) {
            return new Outcome(shares, 0);
        }
        Resources shared = new Resources(radio, frameS, airS < 1e-6 * frameS ? 0 : airS, server, mode);
        List<DeviceModel> devices = new ArrayList<>();
        waiting.forEach(m -> devices.add(new DeviceModel(devices.size(), users.get(m), shared, snrPerWatt[m], 0)));
        Problem problem = Problem.of(shared, devices);
        ListSchedule fastest = TaskSelection.atTopSpeed(problem);

        FrameSchedule work = firstFrame(
                problem,
                fastest,
                waiting.stream().mapToDouble(m -> snrPerWatt[m]).toArray());
        boolean generous = !soonest
                && order.stream()
                        .allMatch(m -> Double.isFinite(users.get(m).demand().backlogBits()));
        List<Share> served = new SlotPlan(work).shares(users.get(0).demand().headroom(), generous);
        IntStream.range(0, waiting.size()).forEach(i -> shares.set(waiting.get(i), served.get(i)));
        return new Outcome(shares, fastest.weight());
    }

    /**
     * Chooses the tasks for speeds and slots that it has no say in, as if every frame brought the same. It gives each grant's
     * portions, which may be more than one frame holds.
     */
    public List<Share> portions(List<Grant> grants) {
        Resources shared = new Resources(
                radio,
                frameS,
                Math.min(frameS, grants.stream().mapToDouble(Grant::airS).sum()),
                server,
                mode);
        List<DeviceModel> devices = new ArrayList<>();
        List<OperatingPoint> points = new ArrayList<>();
        for (Grant grant : grants) {
            double bits = grant.user().demand().device().localBits(grant.cpuHz(), frameS) + grant.radioBits();
            DeviceModel device = new DeviceModel(devices.size(), grant.user(), shared, 0, bits);
            double sentBps = grant.airS() > 0 ? device.meanRatio() * grant.radioBits() / grant.airS() : 0;
            devices.add(device);
            points.add(device.at(grant.cpuHz(), 0, sentBps, grant.airS()));
        }
        return new TaskSelection(Problem.of(shared, devices), points)
                .best().soonest().byUser().stream()
                        .map(own -> new Share(
                                0,
                                0,
                                0,
                                0,
                                own.stream()
                                        .map(placed -> placed.portion(placed.localBits()))
                                        .toList(),
                                own.stream()
                                        .map(placed -> placed.portion(placed.sentBits()))
                                        .toList()))
                        .toList();
    }

    private FrameSchedule firstFrame(Problem problem, ListSchedule fastest, double[] snrPerWatt) {
        List<Request> hopeful = fastest.leftOut()
                .filter(request -> request.device().mayBeLucky(request))
                .toList();
        boolean allHurry = problem.devices().stream().allMatch(DeviceModel::hurries);
        if (!soonest && !allHurry && hopeful.isEmpty() && hasReserve(fastest)) {
            return FrameSchedule.of(slowest(fastest), fastest.points(), false);
        }
        ListSchedule schedule = fastest.soonest().withSpareTimeFor(hopeful);
        return MaxRate.whereEnergyBinds(
                FrameSchedule.of(schedule, fastest.points(), true), fastest.points(), snrPerWatt);
    }

    /** Whether the tasks would leave time for those to come. */
    private static boolean hasReserve(ListSchedule fastest) {
        List<Request> sooner = fastest.requests().stream()
                .map(request -> request.dueAt(DeviceModel.RESERVE * request.dueS()))
                .toList();
        return sooner.size() <= 1
                || new ListSchedule(fastest.problem(), fastest.points(), Split.LOCAL_FIRST, 1).placeAll(sooner);
    }

    /**
     * Speed scaling: the same tasks for the least energy. Air time gets a price in watts, which fixes each device's speed. The lowest
     * price that meets every deadline is found by bisection.
     */
    private static ListSchedule slowest(ListSchedule fastest) {
        List<Request> chosen = fastest.requests();
        ListSchedule free = atPrice(fastest, 0);
        if (free.placeAll(chosen)) {
            return free;
        }
        ListSchedule best = fastest;
        double low = LEAST_PRICE_W;
        double high = MOST_PRICE_W;
        for (int i = 0; i < HALVINGS; i++) {
            double priceW = Math.sqrt(low * high);
            ListSchedule slower = atPrice(fastest, priceW);
            if (slower.placeAll(chosen)) {
                best = slower;
                high = priceW;
            } else {
                low = priceW;
            }
        }
        return best;
    }

    private static ListSchedule atPrice(ListSchedule fastest, double priceW) {
        List<OperatingPoint> points = fastest.problem().points(device -> {
            OperatingPoint top = fastest.points().get(device.index());
            return device.hurries() ? top : device.thriftiest(priceW, top.cpuHz());
        });
        return new ListSchedule(fastest.problem(), points, Split.THRIFTY, SENDING_SHARE);
    }
}
