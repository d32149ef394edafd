package slewsim.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.actuator.MotorPower;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.scenario.motion.Site;
import slewsim.internal.sim.Simulation;
import slewsim.internal.sim.station.Knowledge;
import slewsim.internal.sim.station.StationSpec;
import slewsim.internal.workload.server.ServerSpec;

/**
 * A scenario, checked and ready to run.
 *
 * @param replication which of the seed's independent worlds a single run meets
 * @param rfChainPowerW what each antenna's receiver draws
 * @param stationWarnings about its pattern, its motors and its propagation model
 * @param resolved the scenario with every default filled in; reading it again gives the same scenario
 */
public record Scenario(
        long seed,
        int replication,
        Timing timing,
        StationHardware hardware,
        MotorPower motorPower,
        double rfChainPowerW,
        PolicyChoice policy,
        Knowledge knowledge,
        ObjectiveSpec objective,
        ServerSpec edge,
        Population population,
        Optional<Path> patternFile,
        List<String> stationWarnings,
        Node.Mapping resolved) {
    /** The version of the scenario format that this slewsim writes. */
    public static final int FORMAT = 1;

    /** The empty scenario with every default filled in. */
    public static Node defaults() {
        return new ScenarioReader(new MotionKeys())
                .read(Node.Mapping.empty(Place.DEFAULT))
                .resolved();
    }

    /** The run that meets one replication's paths, fading and tasks. */
    public Simulation simulation(int replicationToRun) {
        Seeds seeds = new Seeds(seed, replicationToRun);
        StationSpec station = new StationSpec(
                StationSpec.ONLY,
                policy.hasIdealMotors() ? hardware.withIdealMotors() : hardware,
                motorPower,
                knowledge,
                // A server that no task waits for needs no queue, which would only grow.
                population.hasTasks() ? edge : ServerSpec.INSTANT,
                policy.provider().name(),
                () -> policy.create(() -> TrainingWorlds.sample(this)));
        List<Simulation.Member> members =
                users().stream().flatMap(entry -> entry.members(seeds)).toList();
        return new Simulation(List.of(station), members, objective, timing.frames(), seeds);
    }

    /** This scenario with the policy of an equal one, so that the two train it only once. */
    public Scenario sharing(PolicyChoice equalPolicy) {
        return new Scenario(
                seed,
                replication,
                timing,
                hardware,
                motorPower,
                rfChainPowerW,
                equalPolicy,
                knowledge,
                objective,
                edge,
                population,
                patternFile,
                stationWarnings,
                resolved);
    }

    public List<UserEntry> users() {
        return population.entries();
    }

    /** Every user's motion in one replication. */
    public List<Mover> movers(int replicationToRun) {
        Seeds seeds = new Seeds(seed, replicationToRun);
        return users().stream()
                .flatMap(entry -> entry.motion().movers(seeds).stream())
                .toList();
    }

    /** The kind of place that it describes. */
    public Site site() {
        return Site.of(hardware.array().pose(), movers(replication), durationS());
    }

    /** The other files that the scenario reads: traces, tables of tasks, and a pattern. */
    public List<Path> files() {
        return Stream.of(
                        users().stream().flatMap(entry -> entry.motion().file().stream()),
                        population.taskFiles().stream(),
                        patternFile.stream())
                .flatMap(files -> files)
                .distinct()
                .toList();
    }

    public double durationS() {
        return Nanos.toSeconds(timing.durationNanos());
    }

    public double frameS() {
        return hardware.frameS();
    }

    /** What the user should know about the inputs before trusting a run. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(stationWarnings);
        users().forEach(entry -> warnings.addAll(entry.motion().warnings()));
        if (!edge.instant() && !population.hasTasks()) {
            warnings.add("edge.cpu_hz only delays tasks, and there are none; set a workload");
        }
        policyWarning().ifPresent(warnings::add);
        long late = population.tasksListedFrom(Nanos.toSeconds(timing.frames() * timing.frameNanos()));
        if (late > 0) {
            warnings.add(
                    "the run ends before " + late
                            + " of the listed tasks arrive; their times count from the run's start, and duration_s sets its end");
        }
        return warnings;
    }

    /** The one among the {@link #warnings} that depends on the policy. */
    public Optional<String> policyWarning() {
        if (policy.isTrained()
                && users().stream().anyMatch(entry -> entry.motion().file().isPresent())) {
            return Optional.of(
                    "best_fixed was fitted to the very trace that it is scored on, so it knows where those users will be");
        }
        if (policy.isTrained()
                && users().stream().anyMatch(entry -> entry.motion().hasWaypoints())) {
            return Optional.of(
                    "best_fixed was fitted to the very waypoints that it is scored on, so it knows where those users will be");
        }
        return knowledge.planningDelayS() > 0 && !BuiltIn.ALL.contains(policy.provider())
                ? Optional.of("knowledge.planning_delay_s holds back the built-in policies, but "
                        + policy.provider().name()
                        + " only if its own code waits for planningDelayS(); otherwise it has an unfair lead")
                : Optional.empty();
    }
}
