package slewsim.internal.observe;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import slewsim.internal.actuator.Motor;
import slewsim.internal.solver.allocation.BinaryAllocator;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.deadline.DeadlineAllocator;
import slewsim.internal.solver.deadline.FixedResources;
import slewsim.internal.solver.deadline.UrgentFirst;
import slewsim.internal.solver.group.GroupChannels;
import slewsim.internal.solver.group.GroupProblem;
import slewsim.internal.solver.group.GroupScheduler;
import slewsim.internal.solver.group.ParallelQueues;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.server.ServerState;
import slewsim.model.Allocation;
import slewsim.model.Schedule;

/** How an objective shares out a frame. All that the simulator does differently under {@code deadlines} is here. */
sealed interface Scheduler {
    static Scheduler of(FrameObservation seen) {
        return switch (seen.objective()) {
            case SUM_RATE, PROPORTIONAL_FAIR, MAX_MIN -> new MostBits(seen);
            case DEADLINES -> new MostTasks(seen);
        };
    }

    /** Shares out {@code airS} of the frame, given each user's γ. */
    Allocation allocate(double[] snrPerWatt, double airS);

    /** The same among groups, as far as the station has several streams. */
    Schedule schedule(GroupChannels channels, double airS);

    /** The observation with its users in the order in which their slots should come. */
    FrameObservation inServiceOrder();

    /**
     * The order in which to visit some users, given the one that takes the least turning.
     *
     * @param firstS the turn to each user from the present boresights
     * @param hopS the turn from each user to each other
     */
    List<Integer> tour(List<ObservedUser> users, List<Integer> shortest, double[] firstS, double[][] hopS);

    /** Whether a device works on its most urgent task, and not its oldest, where the plan names none. */
    boolean servesByDeadline();

    /** The tasks for CPU speeds and slots that come without any, one for each grant; none if the oldest will do. */
    List<FixedResources.Portions> portions(List<FixedResources.Grant> grants);

    /** The most weighted bits, or the most for the worst user, whichever tasks they belong to. */
    record MostBits(FrameObservation seen) implements Scheduler {
        @Override
        public Allocation allocate(double[] snrPerWatt, double airS) {
            GroupProblem problem = seen.groupProblem(airS);
            if (seen.objectiveSpec().offloading() != Offloading.BINARY) {
                return problem.tdma(snrPerWatt);
            }
            Allocation binary = decided(problem, both -> both.tdma(snrPerWatt)).tdma(snrPerWatt);
            return new Allocation(binary.shares(), binary.weightedBits(), Double.POSITIVE_INFINITY, binary.feasible());
        }

        @Override
        public Schedule schedule(GroupChannels channels, double airS) {
            GroupProblem problem = seen.groupProblem(airS);
            if (seen.objectiveSpec().offloading() == Offloading.BINARY) {
                problem = decided(
                        problem,
                        both -> new GroupScheduler(both, channels).schedule().allocation());
            }
            return new GroupScheduler(problem, channels).schedule();
        }

        /** The problem once each user has chosen between its CPU and its radio. */
        private GroupProblem decided(GroupProblem problem, Function<GroupProblem, Allocation> solver) {
            List<Demand> both = seen.observedUsers().stream()
                    .map(ObservedUser::binaryDemand)
                    .toList();
            return problem.with(BinaryAllocator.decided(both, solver.apply(problem.with(both)), seen.frameS()));
        }

        @Override
        public FrameObservation inServiceOrder() {
            return seen;
        }

        @Override
        public List<Integer> tour(List<ObservedUser> users, List<Integer> shortest, double[] firstS, double[][] hopS) {
            return shortest;
        }

        @Override
        public boolean servesByDeadline() {
            return false;
        }

        @Override
        public List<FixedResources.Portions> portions(List<FixedResources.Grant> grants) {
            return List.of();
        }
    }

    /** The most tasks in time, by weight. */
    record MostTasks(FrameObservation seen) implements Scheduler {
        /** The earliest deadline first, and full buffers last. */
        private static final Comparator<ObservedUser> BY_URGENCY = Comparator.comparingDouble(
                        ObservedUser::earliestDueS)
                .thenComparing(user -> Double.isInfinite(user.backlogBits()));

        @Override
        public Allocation allocate(double[] snrPerWatt, double airS) {
            return allocate(seen.observedUsers(), snrPerWatt, airS, seen.serverState())
                    .allocation();
        }

        @Override
        public Schedule schedule(GroupChannels channels, double airS) {
            ParallelQueues.Queue queue = (users, snrPerWatt, serverShare) -> allocate(
                    users.stream().map(seen.observedUsers()::get).toList(),
                    snrPerWatt,
                    airS,
                    seen.serverState().part(serverShare));
            return new ParallelQueues(seen.groupProblem(airS), channels, queue).schedule();
        }

        private DeadlineAllocator.Outcome allocate(
                List<ObservedUser> users, double[] snrPerWatt, double airS, ServerState server) {
            double[] readyAtS =
                    seen.motors().stream().mapToDouble(Motor::readyAtS).sorted().toArray();
            boolean turned = readyAtS[readyAtS.length - 1] > Math.max(0, seen.timeS() - seen.frameS());
            return new DeadlineAllocator(
                            users.stream()
                                    .map(user -> user.forScheduler(() -> hopedSnrPerWatt(user, turned)))
                                    .toList(),
                            seen.hardware().radio(),
                            seen.frameS(),
                            server,
                            readyAtS[readyAtS.length / 2] - seen.timeS(),
                            seen.objectiveSpec().offloading(),
                            seen.objectiveSpec().soonest())
                    .allocate(snrPerWatt, airS);
        }

        /** Antennas that have just turned may turn to the user next. Under others, only its fading will change. */
        private double hopedSnrPerWatt(ObservedUser user, boolean turned) {
            return user.withFadingPower(k -> 1)
                    .snrPerWatt(
                            turned
                                    ? user.aim()
                                    : seen.motors().stream().map(Motor::target).toList());
        }

        @Override
        public FrameObservation inServiceOrder() {
            return seen.withUsers(
                    List.copyOf(seen.observedUsers().stream().sorted(BY_URGENCY).toList()));
        }

        @Override
        public List<Integer> tour(List<ObservedUser> users, List<Integer> shortest, double[] firstS, double[][] hopS) {
            double[] dueS = users.stream()
                    .mapToDouble(user -> user.earliestDueS() - seen.timeS())
                    .toArray();
            return UrgentFirst.of(shortest, firstS, hopS, dueS, seen.frameS());
        }

        @Override
        public boolean servesByDeadline() {
            return true;
        }

        @Override
        public List<FixedResources.Portions> portions(List<FixedResources.Grant> grants) {
            return grants.isEmpty()
                    ? List.of()
                    : new FixedResources(
                                    seen.hardware().radio(),
                                    seen.frameS(),
                                    seen.serverState(),
                                    seen.objectiveSpec().offloading())
                            .portions(grants);
        }
    }
}
