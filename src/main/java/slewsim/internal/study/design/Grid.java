package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.ScenarioStation;

/** Builds the scenario of each policy at each point. */
final class Grid {
    /**
     * The scenarios at one point.
     *
     * @param shared without any arm's changes
     * @param scenarios one for each arm
     * @param varied the settings that make the point
     */
    record Row(Scenario shared, List<Scenario> scenarios, List<Setting> varied) {
        Study.Cell cell(int index, Arm arm) {
            Scenario own = scenarios.get(index);
            Stream<Setting> changes =
                    Stream.concat(varied.stream().filter(setting -> !Arm.isOption(setting)), arm.changes().stream());
            return new Study.Cell(own.seed(), own.stated(), YamlWriter.write(own.resolved()), changes.toList());
        }
    }

    private final ScenarioReader reader;
    private final Node base;
    private final List<Sweep> sweeps;
    private final List<Setting> sharedOptions;
    private final List<Point> points;

    /** {@code sharedOptions} set policies' options at every point. */
    Grid(ScenarioReader reader, Node base, List<Sweep> sweeps, List<Setting> sharedOptions) {
        this.reader = reader;
        this.base = base;
        this.sweeps = sweeps;
        this.sharedOptions = sharedOptions;
        this.points = Point.all(factors());
    }

    List<Factor> factors() {
        return sweeps.stream().map(Sweep::factor).toList();
    }

    Arm ownPolicy() {
        return Arm.named(reader.read(world(points.get(0))).policy().provider().name());
    }

    Arms.Motors motors() {
        return new Arms.Motors(hasMotors(), mountKeys(world(points.get(0))));
    }

    /** The shared key, unless a station needs its motors for a policy of its own, or has a mount of its own. */
    private List<String> mountKeys(Node world) {
        List<String> shared = Arms.Motors.USUAL.mountKeys();
        List<ScenarioStation> stations = standingStill(world).stations();
        Node motorless = world.set(shared.get(0), Node.word("none"));
        if (stations.stream().allMatch(ScenarioStation::followsScenario)
                && standingStill(motorless).stations().stream().noneMatch(Grid::hasMotors)) {
            return shared;
        }
        return IntStream.range(0, stations.size())
                .filter(s -> stations.get(s).followsScenario())
                .mapToObj(
                        s -> ScenarioReader.stationKey(world, s, stations.get(s).id()) + "." + shared.get(0))
                .toList();
    }

    private static boolean hasMotors(ScenarioStation station) {
        return station.hardware().actuator().drive() != Drive.NONE;
    }

    /** Whether, at any point, all stations that follow the scenario's policy have motors. */
    private boolean hasMotors() {
        return points.stream()
                .anyMatch(point -> standingStill(world(point)).stations().stream()
                        .filter(ScenarioStation::followsScenario)
                        .allMatch(Grid::hasMotors));
    }

    /** A row for each point. {@code made} gets the rows so far, after each. */
    List<Row> rows(List<Arm> arms, Consumer<List<Row>> made) {
        List<Set<String>> open = arms.stream().map(this::openOptions).toList();
        Set<String> anyOpen = open.stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
        options(points.get(0)).forEach(option -> refuseUnused(option, anyOpen));
        List<Row> rows = new ArrayList<>();
        for (Point point : points) {
            Cancellation.check();
            Node world = world(point);
            List<Scenario> scenarios = new ArrayList<>();
            for (int i = 0; i < arms.size(); i++) {
                Set<String> takes = open.get(i);
                scenarios.add(reader.read(ScenarioReader.withSettings(
                        withArm(world, arms.get(i)),
                        options(point)
                                .filter(option -> takes.contains(option.path().get(1)))
                                .toList())));
            }
            Scenario shared = IntStream.range(0, scenarios.size())
                    .filter(i -> arms.get(i).changes().isEmpty())
                    .mapToObj(scenarios::get)
                    .findFirst()
                    .orElseGet(() -> standingStill(world));
            rows.add(new Row(shared, scenarios, varied(point).toList()));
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
        return ScenarioReader.withSettings(
                base, varied(point).filter(setting -> !Arm.isOption(setting)).toList());
    }

    private Stream<Setting> options(Point point) {
        return Stream.concat(sharedOptions.stream(), varied(point).filter(Arm::isOption));
    }

    private Stream<Setting> varied(Point point) {
        return sweeps.stream().flatMap(sweep -> sweep.at(point).stream());
    }

    /** The options that the arm's policy has and the arm does not pin. */
    private Set<String> openOptions(Arm arm) {
        return reader.read(withArm(world(points.get(0)), arm)).policy().values().keySet().stream()
                .filter(option -> !arm.pins(option))
                .collect(Collectors.toSet());
    }

    private static void refuseUnused(Setting option, Set<String> open) {
        String name = option.path().get(1);
        if (!open.contains(name)) {
            throw option.value()
                    .place()
                    .error(option.key() + ": each policy either lacks this option or gives its own value"
                            + (open.isEmpty() ? "" : "; " + Spelling.advice(name, open)));
        }
    }
}
