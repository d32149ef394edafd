package slewsim.internal.observe;

import java.util.Collections;
import java.util.List;
import org.hipparchus.random.RandomGenerator;
import slewsim.internal.actuator.Motor;
import slewsim.internal.solver.Allocator;
import slewsim.internal.solver.Snapshot;
import slewsim.policy.Antenna;
import slewsim.policy.Observation;
import slewsim.policy.Solvers;
import slewsim.policy.User;

/** The observation of one frame. */
public record Seen(
        Rig hardware,
        long frame,
        double timeS,
        double ageS,
        double planningDelayS,
        List<SeenUser> seenUsers,
        List<Motor> motors,
        RandomGenerator random)
        implements Observation {

    public Seen {
        seenUsers = List.copyOf(seenUsers);
        motors = List.copyOf(motors);
    }

    /** The paper's problem for these users. */
    public Snapshot snapshot() {
        return new Snapshot(
                hardware.budget(), seenUsers.stream().map(SeenUser::link).toList(), allocator());
    }

    public Allocator allocator() {
        return new Allocator(seenUsers.stream().map(SeenUser::demand).toList(), hardware.radio(), frameS());
    }

    @Override
    public double frameS() {
        return hardware.frameS();
    }

    @Override
    public List<User> users() {
        return Collections.unmodifiableList(seenUsers);
    }

    @Override
    public List<Antenna> antennas() {
        return motors.stream()
                .<Antenna>map(motor -> new SeenAntenna(motor, timeS))
                .toList();
    }

    @Override
    public Solvers solvers() {
        return new Toolkit(this);
    }

    @Override
    public Seen withUsers(List<User> users) {
        return new Seen(
                hardware,
                frame,
                timeS,
                ageS,
                planningDelayS,
                users.stream().map(SeenUser::of).toList(),
                motors,
                random);
    }
}
