package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.ScenarioStation;

/**
 * Builds the scenario of each policy at each point.
 *
 * @param options set policies' options at every point
 */
record Grid(ScenarioReader reader, Node base, List<Sweep> sweeps, List<Setting> options, List<Point> points) {
    /** One arm at one point. */
    record Entry(Arm arm, Scenario scenario) {}

    /**
     * The scenarios at one point.
     *
     * @param shared without any arm's changes
     * @param varied what makes the point
     */
    record Row(Scenario shared, List<Entry> entries, Changes varied) {
        List<Study.Cell> cells() {
            List<Study.Cell> cells = new ArrayList<>();
            for (Entry entry : entries) {
                List<Setting> changes = new ArrayList<>(varied.ofOptions(false));
                changes.addAll(entry.arm.changes().settings());
                Scenario own = entry.scenario;
                cells.add(new Study.Cell(own.seed(), own.stated(), YamlWriter.write(own.resolved()), changes));
            }
            return cells;
        }
    }

    Arm ownPolicy() {
        return Arm.named(reader.read(world(points.get(0))).policy().provider().name());
    }

    /** Those that turn are left out unless, at some point, all stations that follow the scenario's policy have motors. */
    String recommended() {
        boolean hasMotors = points.stream()
                .anyMatch(point -> standingStill(world(point)).stations().stream()
                        .filter(ScenarioStation::followsScenario)
                        .allMatch(Grid::hasMotors));
        return Arm.recommended(mountKeys(world(points.get(0))), hasMotors);
    }

    /** The shared key, unless a station needs its motors for a policy of its own, or has a mount of its own. */
    private List<String> mountKeys(Node world) {
        List<ScenarioStation> stations = standingStill(world).stations();
        Node motorless = world.set(Arm.MOUNT, Node.word("none"));
        if (stations.stream().allMatch(ScenarioStation::followsScenario)
                && standingStill(motorless).stations().stream().noneMatch(Grid::hasMotors)) {
            return List.of(Arm.MOUNT);
        }
        return IntStream.range(0, stations.size())
                .filter(s -> stations.get(s).followsScenario())
                .mapToObj(
                        s -> ScenarioReader.stationKey(world, s, stations.get(s).id()) + "." + Arm.MOUNT)
                .toList();
    }

    private static boolean hasMotors(ScenarioStation station) {
        return station.hardware().actuator().drive() != Drive.NONE;
    }

    /** A row for each point. {@code made} gets the rows so far, after each. */
    List<Row> rows(List<Arm> arms, Consumer<List<Row>> made) {
        List<Set<String>> open = arms.stream().map(this::openOptions).toList();
        Set<String> anyOpen = open.stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
        for (Setting option : options(points.get(0))) {
            if (!anyOpen.contains(option.path().get(1))) {
                String advice = anyOpen.isEmpty()
                        ? ""
                        : "; " + Spelling.advice(option.path().get(1), anyOpen);
                throw Changes.error(option, ": each policy either lacks this option or gives its own value" + advice);
            }
        }
        List<Row> rows = new ArrayList<>();
        for (Point point : points) {
            Cancellation.check();
            Node world = world(point);
            List<Entry> entries = new ArrayList<>();
            for (Arm arm : arms) {
                Set<String> takes = open.get(entries.size());
                List<Setting> taken = options(point);
                taken.removeIf(option -> !takes.contains(option.path().get(1)));
                entries.add(new Entry(arm, reader.read(ScenarioReader.withSettings(withArm(world, arm), taken))));
            }
            Optional<Entry> plain = entries.stream()
                    .filter(entry -> entry.arm.changes().isEmpty())
                    .findFirst();
            rows.add(new Row(plain.map(Entry::scenario).orElseGet(() -> standingStill(world)), entries, varied(point)));
            made.accept(rows);
        }
        return rows;
    }

    private Node withArm(Node world, Arm arm) {
        return reader.withPolicy(world, arm.policyAndChanges());
    }

    /** Under the policy that suits any hardware. */
    private Scenario standingStill(Node world) {
        return reader.read(withArm(world, Arm.named("fixed")));
    }

    /** The document at a point, apart from its policy. */
    private Node world(Point point) {
        return ScenarioReader.withSettings(base, varied(point).ofOptions(false));
    }

    private List<Setting> options(Point point) {
        List<Setting> all = new ArrayList<>(options);
        all.addAll(varied(point).ofOptions(true));
        return all;
    }

    private Changes varied(Point point) {
        List<Setting> settings = new ArrayList<>();
        sweeps.forEach(sweep -> settings.addAll(
                sweep.values().get(point.position(sweep.factor())).settings()));
        return new Changes(settings);
    }

    /** The options that the arm's policy has and the arm does not pin. */
    private Set<String> openOptions(Arm arm) {
        return reader.read(withArm(world(points.get(0)), arm)).policy().values().keySet().stream()
                .filter(option -> !arm.pins(option))
                .collect(Collectors.toSet());
    }
}
