package slewsim.internal.scenario;

import java.util.List;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.Rig;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.sim.Simulation;
import slewsim.internal.sim.StationSpec;

/**
 * A scenario, checked and ready to run.
 *
 * @param replication which of the seed's independent worlds a single run meets
 * @param resolved the scenario with every default filled in; reading it again gives the same scenario
 */
public record Scenario(
        long seed,
        int replication,
        Timing timing,
        Rig rig,
        PolicyChoice policy,
        List<UserEntry> users,
        Node.Mapping resolved) {
    /** The version of the scenario format that this slewsim writes. */
    public static final int FORMAT = 1;

    public Scenario {
        users = List.copyOf(users);
    }

    /** The empty scenario with every default filled in. */
    public static Node defaults() {
        return new ScenarioReader(new MotionKeys())
                .read(Node.Mapping.empty(Place.DEFAULT))
                .resolved();
    }

    /** The run that meets one replication's paths and fading. */
    public Simulation simulation(int replicationToRun) {
        Seeds seeds = new Seeds(seed, replicationToRun);
        Rig used = policy.provider().equals(BuiltIn.IDEAL) ? rig.withIdealMotors() : rig;
        StationSpec station =
                new StationSpec(used, timing.frames(), seeds, policy.provider().name(), policy::create);
        return new Simulation(
                station, users.stream().flatMap(entry -> entry.members(seeds)).toList());
    }

    /** Every user's motion in one replication. */
    public List<Mover> movers(int replicationToRun) {
        Seeds seeds = new Seeds(seed, replicationToRun);
        return users.stream()
                .flatMap(entry -> entry.motion().movers(seeds).stream())
                .toList();
    }

    public double durationS() {
        return Nanos.toSeconds(timing.durationNanos());
    }

    public double frameS() {
        return rig.frameS();
    }

    /** What the user should know about the inputs before trusting a run. */
    public List<String> warnings() {
        return users.stream()
                .flatMap(entry -> entry.motion().warnings().stream())
                .toList();
    }
}
