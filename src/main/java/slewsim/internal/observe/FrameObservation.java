package slewsim.internal.observe;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import slewsim.internal.actuator.Motor;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.internal.solver.pointing.Snapshot;
import slewsim.internal.workload.server.ServerState;
import slewsim.model.Allocation;
import slewsim.policy.Antenna;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Server;
import slewsim.policy.Solvers;
import slewsim.policy.Survey;
import slewsim.policy.User;

/** The observation of one frame. */
public record FrameObservation(
        String station,
        StationHardware hardware,
        ObjectiveSpec objectiveSpec,
        long frame,
        double timeS,
        double ageS,
        PriorKnowledge prior,
        List<ObservedUser> observedUsers,
        List<Motor> motors,
        ServerState serverState,
        MeasuredInterference measured,
        RandomGenerator random,
        Predictor predictor)
        implements Observation {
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
        return new Snapshot(
                hardware.budget(),
                observedUsers.stream().map(ObservedUser::link).toList(),
                allocator());
    }

    public Allocator allocator() {
        return new Allocator(observedUsers.stream().map(ObservedUser::demand).toList(), hardware.radio(), frameS());
    }

    /** The allocation with the most weighted bits that the offloading mode allows, whatever the objective. */
    public Allocation mostBits(double[] snrPerWatt) {
        return new Scheduler.MostBits(this).allocate(snrPerWatt, frameS());
    }

    /** The same observation with the users in the order in which their slots should come. */
    public FrameObservation inServiceOrder() {
        return Scheduler.of(this).inServiceOrder();
    }

    @Override
    public double frameS() {
        return hardware.frameS();
    }

    @Override
    public double planningDelayS() {
        return prior.planningDelayS();
    }

    @Override
    public Survey survey() {
        return prior.survey();
    }

    @Override
    public double turningPowerW() {
        return prior.turningPowerW();
    }

    @Override
    public Objective objective() {
        return objectiveSpec.kind();
    }

    @Override
    public double windowFrames() {
        return objectiveSpec.windowFrames();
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
    public FrameObservation withUsers(List<User> users) {
        return new FrameObservation(
                station,
                hardware,
                objectiveSpec,
                frame,
                timeS,
                ageS,
                prior,
                users.stream().map(ObservedUser::of).toList(),
                motors,
                serverState,
                measured,
                random,
                predictor);
    }
}
