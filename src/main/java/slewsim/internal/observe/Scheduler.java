package slewsim.internal.observe;

import java.util.Comparator;
import java.util.List;
import slewsim.internal.actuator.Motor;
import slewsim.internal.solver.allocation.BinaryAllocator;
import slewsim.internal.solver.deadline.DeadlineAllocator;
import slewsim.internal.solver.deadline.UrgentFirst;
import slewsim.internal.solver.deadline.UserTasks;
import slewsim.internal.workload.Offloading;
import slewsim.model.Allocation;

/** How an objective shares out a frame. All that the simulator does differently under {@code deadlines} is here. */
sealed interface Scheduler {
    static Scheduler of(FrameObservation seen) {
        return switch (seen.objective()) {
            case SUM_RATE, PROPORTIONAL_FAIR -> new MostBits(seen);
            case DEADLINES -> new MostTasks(seen);
        };
    }

    /** Shares out {@code airS} of the frame, given each user's γ. */
    Allocation allocate(double[] snrPerWatt, double airS);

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

    /** The most weighted bits, whichever tasks they belong to. */
    record MostBits(FrameObservation seen) implements Scheduler {
        @Override
        public Allocation allocate(double[] snrPerWatt, double airS) {
            if (seen.objectiveSpec().offloading() != Offloading.BINARY) {
                return seen.allocator().allocate(snrPerWatt, airS);
            }
            return new BinaryAllocator(
                            seen.observedUsers().stream()
                                    .map(ObservedUser::binaryDemand)
                                    .toList(),
                            seen.hardware().radio(),
                            seen.frameS())
                    .allocate(snrPerWatt, airS);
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
    }

    /** The most tasks in time, by weight. */
    record MostTasks(FrameObservation seen) implements Scheduler {
        /** The earliest deadline first, and full buffers last. */
        private static final Comparator<ObservedUser> BY_URGENCY = Comparator.comparingDouble(
                        ObservedUser::earliestDueS)
                .thenComparing(user -> Double.isInfinite(user.backlogBits()));

        @Override
        public Allocation allocate(double[] snrPerWatt, double airS) {
            List<ObservedUser> users = seen.observedUsers();
            double[] readyAtS =
                    seen.motors().stream().mapToDouble(Motor::readyAtS).sorted().toArray();
            boolean turned = readyAtS[readyAtS.length - 1] > Math.max(0, seen.timeS() - seen.frameS());
            return new DeadlineAllocator(
                            users.stream()
                                    .map(user -> new UserTasks(
                                            user.demand(),
                                            user.waiting(),
                                            user.state().delivery(),
                                            user.state().expectedStayS(),
                                            () -> hopedSnrPerWatt(user, turned)))
                                    .toList(),
                            seen.hardware().radio(),
                            seen.frameS(),
                            seen.serverState(),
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
    }
}
