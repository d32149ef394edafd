package slewsim.internal.study.design;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Value;
import slewsim.internal.limit.Heap;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.scenario.FormerDefaults;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.model.InputException;

/**
 * Reads a scenario and its {@code study} section, and checks every combination before anything runs.
 *
 * @param progress is told what share of the combinations has been checked
 */
public record StudyReader(ScenarioReader reader, DoubleConsumer progress) {
    /** The scenario key that holds a study. */
    public static final String KEY = "study";

    private static final int DEFAULT_REPLICATIONS = 10;
    private static final int MAX_CELLS = 20_000;

    public StudyReader(ScenarioReader reader) {
        this(reader, share -> {});
    }

    /**
     * Builds the study.
     *
     * @param settings changes to the document; one of a policy's option reaches the policies that have that option
     * @throws InputException at the first fault in the section, or in the scenario at any point
     */
    public Study read(Node document, List<Setting> settings) {
        boolean former = FormerDefaults.holdIn(document);
        Changes given = new Changes(settings);
        Stream<Setting> shared = given.ofOptions(false).stream().map(setting -> Sweep.withLabels(setting, document));
        Node changed =
                ScenarioReader.withSettings(former ? FormerDefaults.marked(document) : document, shared.toList());
        Section keys = Section.of(changed).section(KEY);
        Optional<Value> listed = keys.optional("policies");
        int wanted = listed.map(list -> Arm.readAll(list).size()).orElse(1);
        List<Sweep> sweeps = keys.optional("vary").map(Sweep::readAll).orElse(List.of());
        int replications = (int) keys.integer("replications", DEFAULT_REPLICATIONS, 1, Design.MAX_RUNS);
        Optional<Value> baseline = keys.optional("baseline");
        Optional<Value> metric = keys.optional("metric");
        keys.finish();
        sweeps.forEach(sweep -> settings.forEach(sweep::refuseToOverwrite));
        refuseTooMany(keys, sweeps, wanted, replications);

        Node base = changed instanceof Node.Mapping root ? root.without(KEY).without("replication") : changed;
        List<Factor> factors = sweeps.stream().map(Sweep::factor).toList();
        Grid grid = new Grid(reader, base, sweeps, given.ofOptions(true), Point.all(factors));
        List<Arm> arms =
                listed.map(list -> Arm.readAll(list, grid::recommended)).orElseGet(() -> List.of(grid.ownPolicy()));
        List<Setting> varied = sweeps.stream().flatMap(Sweep::allSettings).toList();
        Stream.concat(settings.stream(), varied.stream()).forEach(setting -> refuseOverridden(setting, arms));
        List<Grid.Row> rows = grid.rows(arms, made -> {
            if (made.size() == 1) {
                refuseTooLarge(keys, made.get(0).shared(), grid.points().size() * arms.size(), replications);
            }
            progress.accept((double) made.size() / grid.points().size());
        });
        List<Scenario> scenarios = rows.stream()
                .flatMap(row -> row.entries().stream())
                .map(Grid.Entry::scenario)
                .toList();
        List<String> labels = arms.stream().map(Arm::label).toList();
        String against = baseline.map(name -> name.oneOf(labels)).orElse(labels.get(0));
        Design design = new Design(
                factors, labels, ranked(labels, scenarios), replications, against, ranking(metric, scenarios));
        Node saved = new SavedStudy(base, design, sweeps, rows).document();
        return new Study(
                design,
                document,
                settings,
                rows.stream().map(Grid.Row::cells).toList(),
                former ? FormerDefaults.marked(saved) : saved,
                InputWarnings.of(rows),
                hints(listed.isPresent(), arms.size() < wanted, varied, arms),
                StudyMemory.of(scenarios, replications));
    }

    /** A policy as it is given or, if that is a label in the document's study, with the options and the set that it has there. */
    public static Node listedAs(Node document, Node policy) {
        Optional<Value> listed = Section.of(document).section(KEY).optional("policies");
        for (Arm arm : listed.filter(any -> policy instanceof Node.Scalar)
                .map(Arm::readAll)
                .orElse(List.of())) {
            if (arm.label().equalsIgnoreCase(policy.text())) {
                return arm.policyAndChanges();
            }
        }
        return policy;
    }

    private static List<String> hints(boolean listed, boolean lacksMotors, List<Setting> varied, List<Arm> arms) {
        Set<String> hints = new LinkedHashSet<>();
        if (!listed) {
            hints.add("this runs the scenario's own policy alone; --policies " + Arm.RECOMMENDED
                    + " compares the best motionless pointing with the policies that turn");
        } else if (lacksMotors) {
            hints.add(
                    "with actuator.mount: none, " + Arm.RECOMMENDED
                            + " holds only the policies that stand still; to see what turning gains, add --set actuator.mount=az_el");
        }
        for (Setting setting : varied) {
            arms.stream()
                    .filter(arm -> arm.changes().replace(setting.key()))
                    .forEach(arm -> hints.add(
                            arm.label() + " sets its own " + setting.key() + ", and keeps it at every varied value"));
        }
        return List.copyOf(hints);
    }

    private static void refuseOverridden(Setting setting, List<Arm> arms) {
        if (arms.stream().allMatch(arm -> arm.changes().replace(setting.key()))) {
            throw Changes.error(setting, " would have no effect, since each policy sets its own");
        }
    }

    /** {@code ideal} needs motors that nobody has, so it stands aside whenever two real policies can compete. */
    private static List<String> ranked(List<String> labels, List<Scenario> scenarios) {
        List<String> real = IntStream.range(0, labels.size())
                .filter(i -> !scenarios.get(i).policy().hasIdealMotors())
                .mapToObj(labels::get)
                .toList();
        return real.size() >= 2 ? real : labels;
    }

    /** The metric that was named, or else the one that suits every point. */
    private static Metric ranking(Optional<Value> named, List<Scenario> scenarios) {
        if (named.isEmpty()) {
            List<Metric> suited =
                    scenarios.stream().map(Metric::ranking).distinct().toList();
            Metric common = suited.stream().allMatch(Metric::ofTasks) ? Metric.IN_TIME_SHARE : Metric.MEAN_RATE;
            return suited.size() == 1 ? suited.get(0) : common;
        }
        Value name = named.get();
        Metric metric = Design.metric(name);
        if (metric.ofTasks()
                && scenarios.stream().noneMatch(one -> one.population().hasTasks())) {
            throw name.error(metric.key() + " needs tasks, and this scenario has none; see the key workload");
        }
        if (metric.topic() == Metric.Topic.NETWORK
                && scenarios.stream().allMatch(one -> one.network().isEmpty())) {
            throw name.error(metric.key() + " needs several stations, and this scenario has one; see the key stations");
        }
        return metric;
    }

    private static void refuseTooLarge(Section keys, Scenario sample, int cells, int replications) {
        String study = "a study of " + Words.count((long) cells * replications, "run");
        Heap.available()
                .shortfall(StudyMemory.heldBytes(sample, cells, replications))
                .ifPresent(shortfall -> {
                    throw keys.error("replications", study + " needs " + shortfall);
                });
    }

    private static void refuseTooMany(Section keys, List<Sweep> sweeps, int policies, int replications) {
        double cells =
                sweeps.stream().mapToDouble(sweep -> sweep.values().size()).reduce(policies, (a, b) -> a * b);
        if (cells > MAX_CELLS) {
            throw keys.error(
                    "vary",
                    "that is " + Decimal.exact(cells) + " combinations of values and policies; the limit is "
                            + MAX_CELLS);
        }
        if (cells * replications > Design.MAX_RUNS) {
            throw keys.error(
                    "replications",
                    "that is " + Decimal.exact(cells * replications) + " runs; the limit is " + Design.MAX_RUNS);
        }
    }
}
