package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.internal.solver.deadline.DeadlineAllocator;
import slewsim.internal.solver.deadline.DeadlineAllocator.Outcome;
import slewsim.internal.solver.deadline.UrgentFirst;
import slewsim.internal.solver.group.GroupChannels;
import slewsim.internal.solver.group.ParallelQueues;
import slewsim.internal.workload.TaskState;
import slewsim.internal.workload.server.ServerState;
import slewsim.model.Allocation;
import slewsim.model.Portion;
import slewsim.model.Schedule;
import slewsim.model.Share;
import slewsim.policy.User;

/** Shares out a frame for the most tasks in time, by weight. */
final class DeadlineScheduler extends Scheduler {
    /** The earliest deadline first, and full buffers last. */
    private static final Comparator<ObservedUser> BY_URGENCY =
            Comparator.comparingDouble(ObservedUser::earliestDueS).thenComparing(ObservedUser::hasFullBuffer);

    /** Tasks that are due later than this many frames are equally lax. */
    private static final double MOST_FRAMES = 1000;

    /** Bits that fall short of a task by this share still finish it. */
    private static final double ROUNDING = 1e-7;

    DeadlineScheduler(FrameObservation seen) {
        super(seen);
    }

    @Override
    public boolean ordersSlots() {
        return true;
    }

    @Override
    public boolean isDueInFrame(User user) {
        return ObservedUser.of(user).earliestDueS() - seen.timeS() < seen.frameS();
    }

    /**
     * A part of a task counts the mean of its share of the whole and of what is left. It counts a little less the longer it could
     * wait, and nothing if it comes too late.
     */
    @Override
    public double progress(double[] bits) {
        double sum = 0;
        for (int m = 0; m < bits.length; m++) {
            ObservedUser user = seen.observedUsers().get(m);
            double leftBits = bits[m];
            for (TaskState task : leftBits > 0 ? user.byDeadline() : List.<TaskState>of()) {
                double frames = (task.dueS() - seen.timeS()) / seen.frameS();
                if (leftBits > 0 && (frames > 1 || leftBits >= task.waitingBits() * (1 - ROUNDING))) {
                    double servedBits = Math.min(leftBits, task.waitingBits());
                    double share = (servedBits / task.bits() + servedBits / task.waitingBits()) / 2;
                    sum += user.device().weight()
                            * share
                            / Math.sqrt(Math.sqrt(Math.max(1, Math.min(frames, MOST_FRAMES))));
                    leftBits -= servedBits;
                }
            }
        }
        return sum;
    }

    @Override
    public Allocation allocate(List<Integer> order, double[] snrPerWatt, double airS) {
        Cancellation.check();
        Allocator.check(snrPerWatt, seen.users().size(), airS, seen.frameS());
        List<Integer> all = Stream.concat(
                        order.stream(), IntStream.range(0, snrPerWatt.length).boxed())
                .distinct()
                .toList();
        return seen.groupProblem(airS)
                .allocation(allocate(all, snrPerWatt, airS, seen.serverState()).shares());
    }

    @Override
    Schedule schedule(GroupChannels channels, double airS) {
        ParallelQueues.Queue queue = (users, snrPerWatt, serverShare) ->
                allocate(users, snrPerWatt, airS, seen.serverState().part(serverShare));
        return new ParallelQueues(seen.groupProblem(airS), channels, queue).schedule();
    }

    /** A slot that finds most antennas mute could cost a task, so the slots wait until half of them receive. */
    @Override
    double slotsStartS(List<Vector3D> boresights) {
        if (!seen.hardware().mutesWhileMoving()) {
            return 0;
        }
        double[] readyAtS = new double[seen.motors().size()];
        Arrays.setAll(
                readyAtS,
                k -> seen.motors()
                        .get(k)
                        .commanded(seen.timeS(), boresights.get(k))
                        .readyAtS());
        Arrays.sort(readyAtS);
        return Math.max(0, Math.min(seen.frameS(), readyAtS[(readyAtS.length - 1) / 2] - seen.timeS()));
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
    void fill(Collection<Assignment> users) {
        List<Assignment> open = users.stream().filter(Assignment::isOpen).toList();
        if (!open.isEmpty()) {
            List<Share> chosen = allocator(seen.serverState())
                    .portions(open.stream().map(Assignment::grant).toList());
            IntStream.range(0, open.size()).forEach(i -> open.get(i).add(chosen.get(i)));
        }
        users.forEach(user -> user.fill(ObservedUser::byDeadline, seen.timeS() + seen.frameS()));
    }

    @Override
    boolean dividesTasks() {
        return true;
    }

    /** Serves some of the users, in an order. Full buffers get the air time that the tasks leave, as far as the server has room for their bits. */
    private Outcome allocate(List<Integer> order, double[] snrPerWatt, double airS, ServerState server) {
        List<ObservedUser> users = seen.observedUsers();
        Outcome outcome = allocator(server).allocate(seen.each(ObservedUser::forScheduler), order, snrPerWatt, airS);
        List<Integer> full =
                order.stream().filter(m -> users.get(m).hasFullBuffer()).toList();
        if (full.isEmpty()) {
            return outcome;
        }
        List<Share> shares = new ArrayList<>(outcome.shares());
        double leftS = airS - shares.stream().mapToDouble(Share::slotS).sum();
        List<Share> rest = new Scheduler(seen.with(full.stream().map(users::get).toList()))
                .allocate(
                        List.of(), full.stream().mapToDouble(m -> snrPerWatt[m]).toArray(), Math.max(0, leftS))
                .shares();
        IntStream.range(0, full.size()).forEach(i -> shares.set(full.get(i), rest.get(i)));

        IntToDoubleFunction sentBits = m -> users.get(m).hasFullBuffer()
                ? shares.get(m).slotS() * users.get(m).rateBps(shares.get(m).powerW(), snrPerWatt[m])
                : shares.get(m).sent().stream().mapToDouble(Portion::bits).sum();
        ToDoubleFunction<Integer> cycles = m -> users.get(m).device().cyclesPerBit() * sentBits.applyAsDouble(m);
        double fullCycles = full.stream().mapToDouble(cycles).sum();
        double excessCycles = order.stream().mapToDouble(cycles).sum()
                + server.backlogCycles()
                - seen.frameS() * server.spec().cpuHz() * server.spec().cores();
        double cut = excessCycles > 0 ? Math.min(1, excessCycles / fullCycles) : 0;
        for (int m : full) {
            Share share = shares.get(m);
            shares.set(
                    m,
                    new Share(
                            (1 - cut) * share.slotS(),
                            share.powerW(),
                            share.cpuHz(),
                            share.bits() - cut * sentBits.applyAsDouble(m)));
        }
        return new Outcome(shares, outcome.weightInTime());
    }

    private DeadlineAllocator allocator(ServerState server) {
        ObjectiveSpec objective = seen.objectiveSpec();
        return new DeadlineAllocator(
                seen.hardware().radio(), seen.frameS(), server, objective.offloading(), objective.soonest());
    }
}
