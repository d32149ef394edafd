package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Motor;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.limit.Heap;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.group.GroupSinr;
import slewsim.internal.solver.group.JointPointing;
import slewsim.internal.solver.pointing.AlternatingOptimisation;
import slewsim.internal.solver.pointing.IteratedLocalSearch;
import slewsim.internal.solver.pointing.Repointing;
import slewsim.internal.solver.pointing.Snapshot.StaticPlan;
import slewsim.internal.solver.pointing.Turn;
import slewsim.model.Allocation;
import slewsim.model.Schedule;
import slewsim.policy.GroupSolvers;
import slewsim.policy.Plan;
import slewsim.policy.Search;
import slewsim.policy.Slot;
import slewsim.policy.Solvers;
import slewsim.policy.User;

/** The solvers that a policy is offered, bound to an observation: its {@link Scheduler}, and the searches for a pointing. */
record FrameSolvers(FrameObservation seen) implements Solvers, GroupSolvers {
    /** What the search for an order holds for each two users, in each direction. */
    private static final double PAIR_BYTES = 110;

    /** Fewer users than this fit in any heap. */
    private static final int MANY_TO_ORDER = 200;

    @Override
    public Allocation allocate(double[] snrPerWatt) {
        return allocate(snrPerWatt, seen.frameS());
    }

    @Override
    public Allocation allocate(double[] snrPerWatt, double airS) {
        return Scheduler.of(seen).allocate(List.of(), snrPerWatt, airS);
    }

    @Override
    public double slotsStartS(List<Vector3D> boresights) {
        return Scheduler.of(seen).slotsStartS(boresights);
    }

    @Override
    public Schedule schedule(List<Vector3D> boresights) {
        return schedule(boresights, seen.frameS());
    }

    @Override
    public Schedule schedule(List<Vector3D> boresights, double airS) {
        return Scheduler.of(seen).schedule(seen.held(boresights), airS);
    }

    @Override
    public Schedule dynamicSchedule() {
        return Scheduler.of(seen).dynamicSchedule(seen.hardware().actuator());
    }

    @Override
    public double[] sinrs(List<User> group, double[] powersW, List<Vector3D> boresights) {
        if (powersW.length != group.size()
                || !Arrays.stream(powersW).allMatch(powerW -> powerW >= 0 && Double.isFinite(powerW))) {
            throw new IllegalArgumentException(
                    "expected a finite power of 0 or more for each of " + group.size() + " users");
        }
        // The solver decodes the last member first.
        List<User> reversed = new ArrayList<>(group);
        Collections.reverse(reversed);
        FrameObservation members = seen.withUsers(reversed);
        double[] reversedW = IntStream.rangeClosed(1, powersW.length)
                .mapToDouble(i -> powersW[powersW.length - i])
                .toArray();
        double[] perWatt = new GroupSinr(seen.hardware().radio().combining(), 0, members.margin())
                .expected(members.held(boresights).channels(), reversedW);
        return IntStream.range(0, powersW.length)
                .mapToDouble(i -> powersW[i] * perWatt[powersW.length - 1 - i])
                .toArray();
    }

    @Override
    public List<Vector3D> pointing(List<List<User>> instants, List<Vector3D> start, double lifeS, boolean fair) {
        ObservedUser.requireBoresights(start, seen.hardware().mounts());
        List<JointPointing.Instant> full = instants.stream()
                .map(seen::withUsers)
                .map(then -> new JointPointing.Instant(
                        then.groupProblem(seen.frameS())
                                .with(then.each(user -> new Demand(user.device(), Double.POSITIVE_INFINITY, 0))),
                        then.each(ObservedUser::link)))
                .toList();
        JointPointing search = new JointPointing(seen.hardware().receiveArray(), full, fair);
        return Double.isInfinite(lifeS)
                ? search.best(start)
                : search.improved(start, seen.hardware().actuator(), lifeS, false);
    }

    @Override
    public List<Vector3D> staticPointing(Search search) {
        List<Vector3D> present = seen.motors().stream()
                .map(motor -> motor.boresightAt(seen.timeS()))
                .toList();
        StaticPlan plan = search == Search.BEST
                ? IteratedLocalSearch.solve(seen.snapshot())
                : AlternatingOptimisation.solve(seen.snapshot(), present);
        return search == Search.PAPER || seen.isPapersProblem()
                ? plan.boresights()
                : seen.jointPointing().best(plan.boresights());
    }

    @Override
    public List<Vector3D> improvedPointing(List<Vector3D> kept, double lifeS) {
        return improved(kept, lifeS, false);
    }

    @Override
    public List<Vector3D> reconsideredPointing(List<Vector3D> kept, double lifeS) {
        return improved(kept, lifeS, true);
    }

    @Override
    public List<User> shortestOrder(List<User> users) {
        StationHardware hardware = seen.hardware();
        List<List<Vector3D>> aims = users.stream()
                .map(user -> user.aim().stream().map(hardware::reachable).toList())
                .toList();
        if (users.size() > MANY_TO_ORDER) {
            Heap.available().shortfall(PAIR_BYTES * users.size() * users.size()).ifPresent(shortfall -> {
                throw new Heap.TooSmall("the shortest order of " + users.size() + " slots needs " + shortfall);
            });
        }
        double[] firstS = new double[users.size()];
        double[][] hopS = new double[users.size()][users.size()];
        for (int a = 0; a < firstS.length; a++) {
            for (int k = 0; k < seen.motors().size(); k++) {
                Motor sent = seen.motors()
                        .get(k)
                        .commanded(seen.timeS(), users.get(a).aim().get(k));
                firstS[a] = Math.max(firstS[a], sent.readyAtS() - seen.timeS());
            }
            Cancellation.check();
            for (int b = 0; b < firstS.length; b++) {
                hopS[a][b] = hardware.actuator().slowestTurnS(aims.get(a), aims.get(b));
            }
        }
        List<Integer> order = Scheduler.of(seen).tour(users, firstS, hopS);
        return order.stream().map(users::get).toList();
    }

    @Override
    public double[] predictBits(Plan plan) {
        Set<String> observed = seen.users().stream().map(User::id).collect(Collectors.toSet());
        for (Slot slot : plan.slots()) {
            if (!observed.contains(slot.user())) {
                throw new IllegalArgumentException("the plan has a slot for " + slot.user() + ", who is not observed");
            }
        }
        return seen.context().predictor().bits(seen, plan);
    }

    private List<Vector3D> improved(List<Vector3D> kept, double lifeS, boolean far) {
        return seen.isPapersProblem()
                ? repointing().improve(kept, lifeS, far)
                : seen.jointPointing().improved(kept, seen.hardware().actuator(), lifeS, far);
    }

    private Repointing repointing() {
        StationHardware hardware = seen.hardware();
        Turn.Model turns = Turn.Model.of(hardware.mutesWhileMoving(), hardware.settleS(), hardware.directivity());
        return new Repointing(seen.snapshot(), seen.motors(), turns, seen.timeS());
    }
}
