package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import slewsim.internal.solver.deadline.DeadlineAllocator;
import slewsim.internal.solver.deadline.DeadlineAllocator.UserTasks;
import slewsim.internal.solver.deadline.FixedResources;
import slewsim.internal.solver.deadline.FixedResources.Portions;
import slewsim.internal.solver.deadline.UrgentFirst;
import slewsim.internal.solver.group.GroupChannels;
import slewsim.internal.solver.group.ParallelQueues;
import slewsim.internal.workload.server.ServerState;
import slewsim.model.Allocation;
import slewsim.model.Schedule;
import slewsim.policy.User;

/** Shares out a frame for the most tasks in time, by weight. */
final class DeadlineScheduler extends Scheduler {
    /** The earliest deadline first, and full buffers last. */
    private static final Comparator<ObservedUser> BY_URGENCY = Comparator.comparingDouble(ObservedUser::earliestDueS)
            .thenComparing(user -> Double.isInfinite(user.backlogBits()));

    DeadlineScheduler(FrameObservation seen) {
        super(seen);
    }

    @Override
    Allocation allocate(double[] snrPerWatt, double airS) {
        return allocator(seen.observedUsers(), seen.serverState())
                .allocate(snrPerWatt, airS)
                .allocation();
    }

    @Override
    Schedule schedule(GroupChannels channels, double airS) {
        ParallelQueues.Queue queue = (users, snrPerWatt, serverShare) -> allocator(
                        users.stream().map(seen.observedUsers()::get).toList(),
                        seen.serverState().part(serverShare))
                .allocate(snrPerWatt, airS);
        return new ParallelQueues(seen.groupProblem(airS), channels, queue).schedule();
    }

    @Override
    FrameObservation inServiceOrder() {
        List<ObservedUser> users = new ArrayList<>(seen.observedUsers());
        users.sort(BY_URGENCY);
        return seen.with(users);
    }

    @Override
    List<Integer> tour(List<User> users, double[] firstS, double[][] hopS) {
        double[] dueS = users.stream()
                .mapToDouble(user -> ObservedUser.of(user).earliestDueS() - seen.timeS())
                .toArray();
        return UrgentFirst.of(super.tour(users, firstS, hopS), firstS, hopS, dueS, seen.frameS());
    }

    /** A user for whom the plan names nothing gets the tasks that it can finish. What is then left goes to the most urgent. */
    @Override
    void fill(List<Assignments> users) {
        List<Assignments> open = users.stream().filter(Assignments::isOpen).toList();
        if (!open.isEmpty()) {
            List<Portions> chosen = new FixedResources(
                            seen.hardware().radio(),
                            seen.frameS(),
                            seen.serverState(),
                            seen.objectiveSpec().offloading())
                    .portions(open.stream().map(Assignments::grant).toList());
            IntStream.range(0, open.size()).forEach(i -> open.get(i).follow(chosen.get(i)));
        }
        users.forEach(Assignments::fillByDeadline);
    }

    @Override
    boolean dividesTasks() {
        return true;
    }

    private DeadlineAllocator allocator(List<ObservedUser> users, ServerState server) {
        double[] readyAtS = new double[seen.motors().size()];
        Arrays.setAll(readyAtS, k -> seen.motors().get(k).readyAtS());
        Arrays.sort(readyAtS);
        List<UserTasks> tasks = new ArrayList<>(users.size());
        users.forEach(user -> tasks.add(user.forScheduler()));
        return new DeadlineAllocator(
                tasks,
                seen.hardware().radio(),
                seen.frameS(),
                server,
                readyAtS[readyAtS.length / 2] - seen.timeS(),
                seen.objectiveSpec().offloading(),
                seen.objectiveSpec().soonest());
    }
}
