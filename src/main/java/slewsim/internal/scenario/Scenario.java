package slewsim.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.scenario.Population.UserEntry;
import slewsim.internal.scenario.motion.BuildingMap;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.scenario.motion.Site;
import slewsim.internal.sim.Simulation;
import slewsim.internal.sim.network.NetworkSpec;
import slewsim.internal.sim.station.Knowledge;
import slewsim.internal.sim.station.StationSpec;
import slewsim.model.InputException;

/**
 * A scenario, checked and ready to run.
 *
 * @param replication which of the seed's independent worlds a single run meets
 * @param network how the stations work together; empty for a scenario without the key {@code stations}
 * @param policy the one at the scenario's top. Each station has its own instance, or another policy
 * @param doubts what its stations, their equipment and its channel give cause to warn of
 * @param stated the scenario with every default filled in, the {@link DerivedDefaults} too
 * @param surveys taken once, for all of its replications
 */
public record Scenario(
        long seed,
        int replication,
        Timing timing,
        List<ScenarioStation> stations,
        Optional<NetworkSpec> network,
        PolicyChoice policy,
        Knowledge knowledge,
        ObjectiveSpec objective,
        Population population,
        BuildingMap map,
        List<String> doubts,
        Node.Mapping stated,
        SiteSurveys surveys) {
    /** The version of the scenario format that this slewsim writes. */
    public static final int FORMAT = 1;

    /** The empty scenario with every default filled in. */
    public static Node defaults() {
        return new ScenarioReader(new MotionKeys())
                .read(Node.Mapping.empty(Place.DEFAULT))
                .resolved();
    }

    /** The scenario as it is saved. Reading that gives the same scenario. */
    public Node.Mapping resolved() {
        return DerivedDefaults.without(stated);
    }

    /** The run of its own {@link #replication}. */
    public Simulation simulation() {
        return simulation(replication);
    }

    /** The run that meets one replication's paths, fading and tasks. */
    public Simulation simulation(int replicationToRun) {
        Seeds seeds = new Seeds(seed, replicationToRun);
        List<StationSpec> specs = IntStream.range(0, stations.size())
                .mapToObj(s -> stations.get(s)
                        .spec(knowledge, population.hasTasks(), surveys.of(this).get(s)))
                .toList();
        List<Simulation.Member> members = ComputedList.joined(
                users().stream().map(entry -> entry.members(seeds)).toList());
        boolean visitors = population.entries().stream()
                .map(UserEntry::motion)
                .anyMatch(motion -> motion.spanS().isPresent() || motion.hasWaypoints());
        return new Simulation(
                specs,
                network.orElse(NetworkSpec.DEFAULT),
                members,
                visitors ? objective.amongVisitors() : objective,
                timing.frames(),
                seeds);
    }

    /** The first station's hardware. All stations share its radio, its propagation model and its frames. */
    public StationHardware hardware() {
        return stations.get(0).hardware();
    }

    /**
     * The station with an id or, without one, the first.
     *
     * @throws InputException if no station has the id
     */
    public ScenarioStation station(@Nullable String id) {
        List<String> ids = stations.stream().map(ScenarioStation::id).toList();
        if (id != null && !ids.contains(id)) {
            throw Place.option("station").error("there is no " + Spelling.quote(id) + "; " + Spelling.advice(id, ids));
        }
        return stations.get(id == null ? 0 : ids.indexOf(id));
    }

    /** Each station's policy. */
    public List<PolicyChoice> policies() {
        return stations.stream().map(ScenarioStation::policy).toList();
    }

    /** Whether any station's policy is trained on the scenario. */
    public boolean isTrained() {
        return policies().stream().anyMatch(PolicyChoice::isTrained);
    }

    /** Whether any station's server takes time. */
    public boolean hasServer() {
        return stations.stream().anyMatch(station -> !station.edge().instant());
    }

    /** This scenario with the surveys of another that has the same {@link SiteSurveys#subject}. */
    public Scenario sharing(SiteSurveys taken) {
        return new Scenario(
                seed,
                replication,
                timing,
                stations,
                network,
                policy,
                knowledge,
                objective,
                population,
                map,
                doubts,
                stated,
                taken);
    }

    public List<UserEntry> users() {
        return population.entries();
    }

    /** Every user's motion in one replication. */
    public List<Mover> movers(int replicationToRun) {
        Seeds seeds = new Seeds(seed, replicationToRun);
        return ComputedList.joined(
                users().stream().map(entry -> entry.motion().movers(seeds)).toList());
    }

    /** The kind of place that it describes. */
    public Site site() {
        return Site.of(hardware().array().pose(), movers(replication), durationS());
    }

    /** The other files that the scenario reads: traces, tables of tasks and of sites, maps, paths and patterns. */
    public List<Path> files() {
        return DataFiles.in(stated);
    }

    public double durationS() {
        return Nanos.toSeconds(timing.durationNanos());
    }

    public double frameS() {
        return hardware().frameS();
    }

    /** What a person should be told of a map that gives no cause for a warning. */
    public Optional<String> mapNote() {
        return map.source().filter(source -> !source.doubtful()).map(BuildingMap.Source::summary);
    }

    /** What the user should know about the inputs before trusting a run. */
    public List<String> warnings() {
        return Stream.concat(warningsWithoutPolicy().stream(), policyWarnings().stream())
                .toList();
    }

    /** The {@link #warnings} for a command that runs no policy. */
    public List<String> warningsWithoutPolicy() {
        List<String> warnings = new ArrayList<>(doubts);
        users().forEach(entry -> warnings.addAll(entry.motion().warnings()));
        population.taskTables().forEach(table -> warnings.addAll(table.warnings()));
        if (hasServer() && !population.hasTasks()) {
            warnings.add("edge.cpu_hz only delays tasks, and there are none; set a workload");
        }
        long late = population.tasksListedFrom(timing.endS());
        if (late > 0) {
            warnings.add(
                    "the run ends before " + late
                            + " of the listed tasks arrive; their times count from the run's start, and duration_s sets its end");
        }
        return warnings;
    }

    /** The {@link #warnings} for a caller that has itself given a station its policy. */
    public List<String> warningsWithStationPolicy() {
        return warnings().stream()
                .filter(warning -> !warning.equals(PolicyWarnings.UNFOLLOWED))
                .toList();
    }

    /** Those among the {@link #warnings} that depend on the policy. */
    public List<String> policyWarnings() {
        return PolicyWarnings.of(this);
    }
}
