package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.actuator.Motor;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.radio.link.Link;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.group.GroupChannels;
import slewsim.internal.solver.group.GroupProblem;
import slewsim.internal.solver.group.GroupScheduler;
import slewsim.internal.solver.group.SubarrayPointing;
import slewsim.internal.solver.order.SlotOrder;
import slewsim.internal.workload.Offloading;
import slewsim.model.Allocation;
import slewsim.model.Schedule;
import slewsim.model.Share;
import slewsim.policy.Observation;
import slewsim.policy.User;

/**
 * Shares out a frame for the most weighted bits, or the most for the worst user, whichever tasks they belong to. All that the
 * simulator and the built-in policies do differently for an objective that counts tasks is in {@link DeadlineScheduler}.
 */
public sealed class Scheduler permits DeadlineScheduler {
    final FrameObservation seen;

    Scheduler(FrameObservation seen) {
        this.seen = seen;
    }

    /** The one for an observation's objective. Full buffers at a server that takes no time leave only bits to count. */
    public static Scheduler of(Observation observation) {
        FrameObservation seen = (FrameObservation) observation;
        return seen.objective().countsTasks()
                        && (!seen.serverState().spec().instant()
                                || seen.each(ObservedUser::hasFullBuffer).contains(false))
                ? new DeadlineScheduler(seen)
                : new Scheduler(seen);
    }

    /** Whether it matters when in the frame a user is served. Its users are then in the order in which their slots should come. */
    public boolean ordersSlots() {
        return false;
    }

    /** Whether it counts a task of this user that is due within the frame. */
    public boolean isDueInFrame(User user) {
        return false;
    }

    /** How many tasks these bits for each user are worth, by weight; 0 if only bits count. */
    public double progress(double[] bits) {
        return 0;
    }

    /** As {@link Solvers#allocate(double[], double)}, if the slots of these users come first and in this order. */
    public Allocation allocate(List<Integer> order, double[] snrPerWatt, double airS) {
        Cancellation.check();
        GroupProblem problem = seen.groupProblem(airS);
        return isBinary()
                ? problem.allocation(decided(problem, both -> both.tdma(snrPerWatt))
                        .tdma(snrPerWatt)
                        .shares())
                : problem.tdma(snrPerWatt);
    }

    /** Shares out {@code airS} of the frame among groups, as far as the station has several streams. */
    Schedule schedule(GroupChannels channels, double airS) {
        Function<GroupProblem, Schedule> solver = problem -> new GroupScheduler(problem, channels).schedule();
        GroupProblem problem = seen.groupProblem(airS);
        return solver.apply(isBinary() ? decided(problem, solver.andThen(Schedule::allocation)) : problem);
    }

    /** Shares out the frame if mounts of this kind turn to each group. */
    Schedule dynamicSchedule(Actuator actuator) {
        List<Link> links = seen.each(ObservedUser::link);
        if (seen.hardware().streams() > 1 || actuator.drive() != Drive.IDEAL) {
            List<Vector3D> targets = seen.motors().stream().map(Motor::target).toList();
            return schedule(
                    new SubarrayPointing(seen.hardware().receiveArray().mounted(), actuator, targets, links),
                    seen.frameS());
        }
        // Every TDMA frame asks for this, and needs no channel's phases.
        double[] snrPerWatt = new double[links.size()];
        Arrays.setAll(snrPerWatt, m -> links.get(m).aimedSnrPerWatt());
        Allocation allocation = allocate(List.of(), snrPerWatt, seen.frameS());
        List<Schedule.Group> groups = new ArrayList<>();
        for (int m = 0; m < links.size(); m++) {
            Share share = allocation.shares().get(m);
            if (share.slotS() > 0) {
                Schedule.Member alone = new Schedule.Member(m, share.powerW(), snrPerWatt[m]);
                groups.add(new Schedule.Group(
                        share.slotS(), List.of(alone), links.get(m).aim()));
            }
        }
        return new Schedule(groups, allocation);
    }

    /** See {@link Solvers#slotsStartS}. */
    double slotsStartS(List<Vector3D> boresights) {
        return 0;
    }

    /** The observation with its users in the order in which their slots should come. */
    FrameObservation inServiceOrder() {
        return seen;
    }

    /** The order in which to visit some users, given the turn to each from the present boresights and from each other. */
    List<Integer> tour(List<User> users, double[] firstS, double[][] hopS) {
        return SlotOrder.shortest(firstS, hopS);
    }

    /** Gives tasks to the CPU time and the air time that a plan leaves without any: here the oldest. */
    void fill(Collection<Assignment> users) {
        users.forEach(user -> user.fill(ObservedUser::waiting, 0));
    }

    /** Whether a device needs its tasks divided for it even if the plan names none. Otherwise it draws on the oldest. */
    boolean dividesTasks() {
        return isBinary();
    }

    private boolean isBinary() {
        return seen.objectiveSpec().offloading() == Offloading.BINARY;
    }

    /**
     * The problem once each user has kept only its CPU or its radio, whichever does more for it when it may use both. Its oldest
     * task must be finished where it was begun. A heuristic.
     */
    private GroupProblem decided(GroupProblem problem, Function<GroupProblem, Allocation> solver) {
        List<Demand> both = seen.each(user -> user.waiting().stream()
                .findFirst()
                .map(oldest -> user.demand()
                        .limitedTo(
                                user.batteryJ(),
                                oldest.sendable(Offloading.BINARY),
                                oldest.computable(Offloading.BINARY)))
                .orElse(user.demand()));
        List<Demand> decided = new ArrayList<>();
        for (Share share : solver.apply(problem.with(both)).shares()) {
            Demand user = both.get(decided.size());
            boolean sends = share.bits() > 2 * user.device().localBits(share.cpuHz(), seen.frameS());
            decided.add(user.limitedTo(user.device().energyJ(), sends, !sends));
        }
        return problem.with(decided);
    }
}
