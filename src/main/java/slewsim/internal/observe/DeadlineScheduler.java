package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import slewsim.internal.solver.deadline.DeadlineAllocator;
import slewsim.internal.solver.deadline.DeadlineAllocator.Outcome;
import slewsim.internal.solver.deadline.DeadlineAllocator.UserTasks;
import slewsim.internal.solver.deadline.FixedResources;
import slewsim.internal.solver.deadline.FixedResources.Portions;
import slewsim.internal.solver.deadline.UrgentFirst;
import slewsim.internal.solver.group.GroupChannels;
import slewsim.internal.solver.group.ParallelQueues;
import slewsim.internal.workload.server.ServerState;
import slewsim.model.Allocation;
import slewsim.model.Device;
import slewsim.model.Portion;
import slewsim.model.Schedule;
import slewsim.model.Share;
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
        return seen.groupProblem(airS)
                .allocation(allocate(seen.observedUsers(), snrPerWatt, airS, seen.serverState())
                        .shares());
    }

    @Override
    Schedule schedule(GroupChannels channels, double airS) {
        ParallelQueues.Queue queue = (users, snrPerWatt, serverShare) -> allocate(
                users.stream().map(seen.observedUsers()::get).toList(),
                snrPerWatt,
                airS,
                seen.serverState().part(serverShare));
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

    private Outcome allocate(List<ObservedUser> users, double[] snrPerWatt, double airS, ServerState server) {
        double[] readyAtS = new double[seen.motors().size()];
        Arrays.setAll(readyAtS, k -> seen.motors().get(k).readyAtS());
        Arrays.sort(readyAtS);
        List<UserTasks> tasks = new ArrayList<>(users.size());
        List<Integer> full = new ArrayList<>();
        for (ObservedUser user : users) {
            if (Double.isInfinite(user.backlogBits())) {
                full.add(tasks.size());
            }
            tasks.add(user.forScheduler());
        }
        Outcome outcome = new DeadlineAllocator(
                        tasks,
                        seen.hardware().radio(),
                        seen.frameS(),
                        server,
                        readyAtS[readyAtS.length / 2] - seen.timeS(),
                        seen.objectiveSpec().offloading(),
                        seen.objectiveSpec().soonest())
                .allocate(snrPerWatt, airS);
        if (full.isEmpty()) {
            return outcome;
        }
        // Full buffers get the air time that the tasks leave, as far as the server has room for their bits.
        List<Share> shares = new ArrayList<>(outcome.shares());
        double leftS = airS;
        double roomCycles =
                seen.frameS() * server.spec().cpuHz() * server.spec().cores() - server.backlogCycles();
        for (int m = 0; m < shares.size(); m++) {
            leftS -= shares.get(m).slotS();
            roomCycles -= users.get(m).device().cyclesPerBit()
                    * shares.get(m).sent().stream().mapToDouble(Portion::bits).sum();
        }
        List<Share> rest = within(
                Math.max(0, roomCycles),
                full.stream().map(users::get).toList(),
                full.stream().mapToDouble(m -> snrPerWatt[m]).toArray(),
                Math.max(0, leftS));
        IntStream.range(0, full.size()).forEach(i -> shares.set(full.get(i), rest.get(i)));
        return new Outcome(shares, outcome.weightInTime());
    }

    /** The most bits for some users, with their slots shortened alike until what they send takes at most so many cycles. */
    private List<Share> within(double roomCycles, List<ObservedUser> users, double[] snrPerWatt, double airS) {
        List<Share> shares = new ArrayList<>(
                new Scheduler(seen.with(users)).allocate(snrPerWatt, airS).shares());
        double[] sentBits = new double[users.size()];
        double cycles = 0;
        for (int m = 0; m < sentBits.length; m++) {
            Device device = users.get(m).device();
            sentBits[m] = Math.max(
                    0, shares.get(m).bits() - device.localBits(shares.get(m).cpuHz(), seen.frameS()));
            cycles += device.cyclesPerBit() * sentBits[m];
        }
        double kept = cycles <= roomCycles ? 1 : roomCycles / cycles;
        for (int m = 0; m < sentBits.length; m++) {
            Share share = shares.get(m);
            shares.set(
                    m,
                    new Share(
                            kept * share.slotS(),
                            share.powerW(),
                            share.cpuHz(),
                            share.bits() - (1 - kept) * sentBits[m]));
        }
        return shares;
    }
}
