package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.group.GroupChannels;
import slewsim.internal.solver.group.GroupProblem;
import slewsim.internal.solver.group.GroupScheduler;
import slewsim.internal.solver.order.SlotOrder;
import slewsim.internal.workload.Offloading;
import slewsim.model.Allocation;
import slewsim.model.Schedule;
import slewsim.model.Share;
import slewsim.policy.User;

/**
 * Shares out a frame for the most weighted bits, or the most for the worst user, whichever tasks they belong to. All that the
 * simulator does differently for an objective that counts tasks is in {@link DeadlineScheduler}.
 */
sealed class Scheduler permits DeadlineScheduler {
    final FrameObservation seen;

    Scheduler(FrameObservation seen) {
        this.seen = seen;
    }

    /** Full buffers at a server that takes no time leave only bits to count. */
    static Scheduler of(FrameObservation seen) {
        return seen.objective().countsTasks()
                        && (!seen.serverState().spec().instant()
                                || seen.observedUsers().stream().anyMatch(user -> Double.isFinite(user.backlogBits())))
                ? new DeadlineScheduler(seen)
                : new Scheduler(seen);
    }

    /** Shares out {@code airS} of the frame, given each user's γ. */
    Allocation allocate(double[] snrPerWatt, double airS) {
        GroupProblem problem = seen.groupProblem(airS);
        if (seen.objectiveSpec().offloading() != Offloading.BINARY) {
            return problem.tdma(snrPerWatt);
        }
        return problem.allocation(
                decided(problem, both -> both.tdma(snrPerWatt)).tdma(snrPerWatt).shares());
    }

    /** The same among groups, as far as the station has several streams. */
    Schedule schedule(GroupChannels channels, double airS) {
        GroupProblem problem = seen.groupProblem(airS);
        if (seen.objectiveSpec().offloading() == Offloading.BINARY) {
            problem = decided(
                    problem,
                    both -> new GroupScheduler(both, channels).schedule().allocation());
        }
        return new GroupScheduler(problem, channels).schedule();
    }

    /** The observation with its users in the order in which their slots should come. */
    FrameObservation inServiceOrder() {
        return seen;
    }

    /**
     * The order in which to visit some users.
     *
     * @param firstS the turn to each user from the present boresights
     * @param hopS the turn from each user to each other
     */
    List<Integer> tour(List<User> users, double[] firstS, double[][] hopS) {
        return SlotOrder.shortest(firstS, hopS);
    }

    /** Gives tasks to the CPU time and the air time that a plan leaves without any: here the oldest. */
    void fill(List<Assignments> users) {
        users.forEach(Assignments::fillOldestFirst);
    }

    /** Whether a device needs its tasks divided for it even if the plan names none. Otherwise it draws on the oldest. */
    boolean dividesTasks() {
        return seen.objectiveSpec().offloading() == Offloading.BINARY;
    }

    /** The problem once each user has kept only its CPU or its radio, whichever does more for it when it may use both. A heuristic. */
    private GroupProblem decided(GroupProblem problem, Function<GroupProblem, Allocation> solver) {
        List<Demand> both = seen.each(ObservedUser::binaryDemand);
        List<Demand> decided = new ArrayList<>();
        for (Share share : solver.apply(problem.with(both)).shares()) {
            Demand user = both.get(decided.size());
            boolean sends = share.bits() > 2 * user.device().localBits(share.cpuHz(), seen.frameS());
            decided.add(user.limitedTo(sends, !sends));
        }
        return problem.with(decided);
    }
}
