package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;

/** Builds the scenario of each policy at each point. */
final class Grid {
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

    Entrant ownPolicy() {
        return Entrant.named(
                reader.read(world(points.get(0))).policy().provider().name());
    }

    /** For each point, a scenario for each entrant. */
    List<List<Scenario>> scenarios(List<Entrant> entrants) {
        List<Set<String>> open = entrants.stream().map(this::openOptions).toList();
        Set<String> anyOpen = open.stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
        options(points.get(0)).forEach(option -> refuseUnused(option, anyOpen));
        List<List<Scenario>> scenarios = new ArrayList<>();
        for (Point point : points) {
            Node world = world(point);
            List<Scenario> atPoint = new ArrayList<>();
            for (int i = 0; i < entrants.size(); i++) {
                Set<String> takes = open.get(i);
                atPoint.add(reader.read(ScenarioReader.withSettings(
                        reader.withPolicy(world, entrants.get(i).policy()),
                        options(point)
                                .filter(option -> takes.contains(option.path().get(1)))
                                .toList())));
            }
            scenarios.add(atPoint);
        }
        return scenarios;
    }

    /** The document at a point, apart from its policy. */
    private Node world(Point point) {
        return ScenarioReader.withSettings(
                base,
                varied(point).filter(setting -> !Entrant.isOption(setting)).toList());
    }

    private Stream<Setting> options(Point point) {
        return Stream.concat(sharedOptions.stream(), varied(point).filter(Entrant::isOption));
    }

    private Stream<Setting> varied(Point point) {
        return sweeps.stream().map(sweep -> sweep.at(point));
    }

    /** The options that the entrant's policy has and the entrant does not pin. */
    private Set<String> openOptions(Entrant entrant) {
        return reader
                .read(reader.withPolicy(world(points.get(0)), entrant.policy()))
                .policy()
                .values()
                .keySet()
                .stream()
                .filter(option -> !entrant.pins(option))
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
