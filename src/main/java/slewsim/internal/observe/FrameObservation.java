package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.fading.Fading.FadingModel;
import slewsim.internal.radio.link.InterferenceMap;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.internal.solver.group.GroupChannels;
import slewsim.internal.solver.group.GroupMargin;
import slewsim.internal.solver.group.GroupProblem;
import slewsim.internal.solver.group.JointPointing;
import slewsim.internal.solver.pointing.Snapshot;
import slewsim.internal.workload.server.ServerState;
import slewsim.internal.workload.server.ServerState.JobState;
import slewsim.model.Schedule;
import slewsim.policy.Antenna;
import slewsim.policy.GroupSolvers;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Server;
import slewsim.policy.Solvers;
import slewsim.policy.Survey;
import slewsim.policy.User;

/** The observation of one frame. */
public record FrameObservation(
        Context context,
        StationHardware hardware,
        long frame,
        double timeS,
        double ageS,
        List<ObservedUser> observedUsers,
        List<Motor> motors,
        ServerState serverState,
        MeasuredInterference measured,
        GroupMargin learnt)
        implements Observation {
    /**
     * The interference that a station measured in earlier frames, over the noise.
     *
     * @param levels at each mount's antennas, as they stood; empty if the station has its band to itself
     * @param map by direction; null likewise
     */
    public record MeasuredInterference(
            List<Double> levels, @Nullable InterferenceMap map) {
        public static final MeasuredInterference NONE = new MeasuredInterference(List.of(), null);

        double level(int mount) {
            return levels.isEmpty() ? 0 : levels.get(mount);
        }

        double level(int mount, Orientation turned) {
            return map == null ? 0 : map.level(mount, turned);
        }
    }

    /**
     * What all of a station's observations share.
     *
     * @param turningPowerW what one mount draws while it turns, beyond what it draws at rest
     */
    public record Context(
            String station,
            ObjectiveSpec objective,
            double planningDelayS,
            double turningPowerW,
            Survey survey,
            RandomGenerator random,
            Predictor predictor) {}

    /** A motor on the clock of the frame that starts at {@code frameStartS}. */
    private record ObservedAntenna(Motor motor, double frameStartS) implements Antenna {
        @Override
        public Vector3D boresightAt(double atS) {
            return motor.boresightAt(frameStartS + atS);
        }

        @Override
        public Vector3D target() {
            return motor.target();
        }

        @Override
        public double readyAtS() {
            return motor.readyAtS() - frameStartS;
        }

        @Override
        public Antenna commanded(double atS, Vector3D target) {
            return new ObservedAntenna(motor.commanded(frameStartS + atS, target), frameStartS);
        }
    }

    /** The simulator, as a policy may use it. */
    @FunctionalInterface
    public interface Predictor {
        /** What each user would be delivered under a plan, if everything stayed as it is seen. */
        double[] bits(FrameObservation seen, Plan plan);
    }

    public FrameObservation {
        observedUsers = List.copyOf(observedUsers);
        motors = List.copyOf(motors);
    }

    /** The paper's problem for these users. */
    public Snapshot snapshot() {
        return new Snapshot(hardware.receiveArray(), each(ObservedUser::link), allocator());
    }

    public Allocator allocator() {
        return new Allocator(each(ObservedUser::demand), hardware.radio(), frameS());
    }

    /** What its users want of {@code airS} of the frame, in bits. */
    GroupProblem groupProblem(double airS) {
        return new GroupProblem(
                each(ObservedUser::demand),
                hardware.radio(),
                frameS(),
                airS,
                objective() == Objective.MAX_MIN,
                margin());
    }

    /** Something of each user. Every frame asks several times, and a stream would cost more than its work. */
    <T> List<T> each(Function<ObservedUser, T> part) {
        List<T> parts = new ArrayList<>(observedUsers.size());
        for (ObservedUser user : observedUsers) {
            parts.add(part.apply(user));
        }
        return parts;
    }

    /** How far to trust the SINRs of groups of its users. The phases of a mean over the fading tell nothing of any one fade. */
    GroupMargin margin() {
        boolean means = hardware.radio().fading() != FadingModel.NONE
                && each(user -> user.channel().fade() instanceof Fade.Mean).contains(true);
        return means ? new GroupMargin(true, learnt.marginDb()) : learnt;
    }

    /** What motors that take no time would be planned to carry. It counts bits, also under deadlines. */
    public Schedule idealSchedule() {
        return new Scheduler(this).dynamicSchedule(hardware.withIdealMotors().actuator());
    }

    /** What antennas along these boresights would be planned to carry, in bits again. */
    public Schedule heldSchedule(List<Vector3D> boresights) {
        return new Scheduler(this).schedule(held(boresights), frameS());
    }

    /** Its users' channels to antennas along these boresights, of which the zero vector stands for a mute one. */
    GroupChannels.Held held(List<Vector3D> boresights) {
        ObservedUser.requireBoresights(
                boresights.stream()
                        .map(one -> one.equals(Vector3D.ZERO) ? Vector3D.PLUS_K : one)
                        .toList(),
                hardware.mounts());
        return GroupChannels.Held.along(boresights, hardware.receiveArray().mounted(), each(ObservedUser::link));
    }

    /** Whether its objective is a sum of rates whose gains add over the antennas, as the paper's searches assume. */
    public boolean isPapersProblem() {
        return hardware.streams() == 1 && objective() != Objective.MAX_MIN;
    }

    /** The search for a static pointing where that is not so. */
    public JointPointing jointPointing() {

        return new JointPointing(
                hardware.receiveArray(),
                List.of(new JointPointing.Instant(groupProblem(frameS()), each(ObservedUser::link))),
                false);
    }

    /** The same observation with the users in the order in which their slots should come. */
    public FrameObservation inServiceOrder() {
        return Scheduler.of(this).inServiceOrder();
    }

    public ObjectiveSpec objectiveSpec() {
        return context.objective();
    }

    @Override
    public String station() {
        return context.station();
    }

    @Override
    public RandomGenerator random() {
        return context.random();
    }

    @Override
    public double frameS() {
        return hardware.frameS();
    }

    @Override
    public double planningDelayS() {
        return context.planningDelayS();
    }

    @Override
    public Survey survey() {
        return context.survey();
    }

    @Override
    public double turningPowerW() {
        return context.turningPowerW();
    }

    @Override
    public Objective objective() {
        return objectiveSpec().kind();
    }

    @Override
    public double windowFrames() {
        return objectiveSpec().windowFrames();
    }

    @Override
    public List<User> users() {
        return Collections.unmodifiableList(observedUsers);
    }

    @Override
    public List<Antenna> antennas() {
        return motors.stream()
                .<Antenna>map(motor -> new ObservedAntenna(motor, timeS))
                .toList();
    }

    @Override
    public double interference(int antenna) {
        return measured.level(Objects.checkIndex(antenna, motors.size()));
    }

    @Override
    public double interference(int antenna, Vector3D boresight) {
        ObservedUser.requireUnit(boresight);
        return measured.level(
                Objects.checkIndex(antenna, motors.size()),
                hardware.actuator().mount().orientation(boresight));
    }

    @Override
    public Server server() {
        return new ObservedServer(serverState);
    }

    @Override
    public Solvers solvers() {
        return new FrameSolvers(this);
    }

    @Override
    public GroupSolvers groups() {
        return new FrameSolvers(this);
    }

    @Override
    public FrameObservation withUsers(List<User> users) {
        return with(users.stream().map(ObservedUser::of).toList());
    }

    FrameObservation with(List<ObservedUser> users) {
        return new FrameObservation(
                context, hardware, frame, timeS, ageS, users, motors, serverState, measured, learnt);
    }

    /** A server on the clock of the frame that starts at the time of its state. */
    private record ObservedServer(ServerState state) implements Server {
        @Override
        public double cpuHz() {
            return state.spec().cpuHz();
        }

        @Override
        public int cores() {
            return state.spec().cores();
        }

        @Override
        public double backlogCycles() {
            return state.backlogCycles();
        }

        @Override
        public double doneAtS(double cycles, double arrivalS, double dueS) {
            if (!(cycles >= 0 && arrivalS >= 0 && Double.isFinite(cycles + arrivalS)) || Double.isNaN(dueS)) {
                throw new IllegalArgumentException(
                        "a job needs finite cycles and a finite arrival, both 0 or more, and a deadline");
            }
            double startS = state.timeS();
            double[] doneS = state.doneS(List.of(new JobState(startS + arrivalS, cycles, startS + dueS)));
            return doneS[doneS.length - 1] - startS;
        }
    }
}
