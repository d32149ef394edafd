package slewsim.internal.study.design;

import java.util.List;
import java.util.Optional;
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

/** Reads a scenario and its {@code study} section, and checks every combination before anything runs. */
public final class StudyReader {
    /** The scenario key that holds a study. */
    public static final String KEY = "study";

    private static final int DEFAULT_REPLICATIONS = 10;
    private static final int MAX_CELLS = 20_000;

    private static final String NO_POLICIES = "this runs the scenario's own policy alone; --policies "
            + Arms.RECOMMENDED + " compares the best motionless pointing with the policies that turn";

    private static final String NO_MOTORS = "with actuator.mount: none, " + Arms.RECOMMENDED
            + " holds only the policies that stand still; to see what turning gains, add --set actuator.mount=az_el";

    private final ScenarioReader reader;
    private final DoubleConsumer progress;

    public StudyReader(ScenarioReader reader) {
        this(reader, share -> {});
    }

    /** {@code progress} is told what share of the combinations has been checked. */
    public StudyReader(ScenarioReader reader, DoubleConsumer progress) {
        this.reader = reader;
        this.progress = progress;
    }

    /**
     * Builds the study.
     *
     * @param settings changes to the document; one of a policy's option reaches the policies that have that option
     * @throws InputException at the first fault in the section, or in the scenario at any point
     */
    public Study read(Node document, List<Setting> settings) {
        boolean former = FormerDefaults.holdIn(document);
        Node changed = ScenarioReader.withSettings(
                former ? FormerDefaults.marked(document) : document,
                settings.stream()
                        .filter(setting -> !Arm.isOption(setting))
                        .map(setting -> Sweep.withLabels(setting, document))
                        .toList());
        Section keys = Section.of(changed).section(KEY);
        Optional<Value> listed = keys.optional("policies");
        int wanted = listed.map(list -> Arms.read(list, () -> Arms.Motors.USUAL).size())
                .orElse(1);
        List<Sweep> sweeps = keys.optional("vary").map(Sweep::readAll).orElse(List.of());
        int replications = (int) keys.integer("replications", DEFAULT_REPLICATIONS, 1, Design.MAX_RUNS);
        Optional<Value> baseline = keys.optional("baseline");
        Optional<Value> metric = keys.optional("metric");
        keys.finish();
        sweeps.forEach(sweep -> settings.forEach(sweep::refuseToOverwrite));
        refuseTooMany(keys, sweeps, wanted, replications);

        Node base = changed instanceof Node.Mapping root ? root.without(KEY).without("replication") : changed;
        Grid grid = new Grid(
                reader, base, sweeps, settings.stream().filter(Arm::isOption).toList());
        List<Arm> arms = listed.map(list -> Arms.read(list, grid::motors)).orElseGet(() -> List.of(grid.ownPolicy()));
        Stream.concat(settings.stream(), sweeps.stream().flatMap(Sweep::allSettings))
                .forEach(setting -> refuseOverridden(setting, arms));
        int points = Point.all(grid.factors()).size();
        List<Grid.Row> rows = grid.rows(arms, made -> {
            if (made.size() == 1) {
                refuseTooLarge(keys, made.get(0), points, replications);
            }
            progress.accept((double) made.size() / points);
        });
        List<Scenario> scenarios =
                rows.stream().flatMap(row -> row.scenarios().stream()).toList();
        List<String> labels = arms.stream().map(Arm::label).toList();
        Design design = new Design(
                grid.factors(),
                labels,
                ranked(labels, rows.get(0).scenarios()),
                replications,
                baseline.map(name -> name.oneOf(labels)).orElse(labels.get(0)),
                ranking(metric, scenarios));
        List<String> hints = Stream.of(
                        Stream.of(NO_POLICIES).filter(hint -> listed.isEmpty()),
                        Stream.of(NO_MOTORS).filter(hint -> arms.size() < wanted),
                        unvaried(sweeps, arms))
                .flatMap(some -> some)
                .toList();
        Node saved = new SavedStudy(base, design, sweeps, arms, rows).document();
        return new Study(
                design,
                document,
                settings,
                rows.stream()
                        .map(row -> IntStream.range(0, arms.size())
                                .mapToObj(i -> row.cell(i, arms.get(i)))
                                .toList())
                        .toList(),
                former ? FormerDefaults.marked(saved) : saved,
                InputWarnings.of(arms, rows),
                hints,
                StudyMemory.of(scenarios, StudyMemory.heldBytes(scenarios.get(0), scenarios.size(), replications)));
    }

    /** A policy as it is given or, if that is a label in the document's study, with the options and the set that it has there. */
    public static Node listedAs(Node document, Node policy) {
        return Section.of(document)
                .section(KEY)
                .optional("policies")
                .filter(policies -> policy instanceof Node.Scalar)
                .stream()
                .flatMap(policies -> Arms.read(policies, () -> Arms.Motors.USUAL).stream())
                .filter(arm -> arm.label().equalsIgnoreCase(policy.text()))
                .<Node>map(Arm::policyAndChanges)
                .findFirst()
                .orElse(policy);
    }

    /** Names the arms that do not follow a varied key. */
    private static Stream<String> unvaried(List<Sweep> sweeps, List<Arm> arms) {
        return sweeps.stream()
                .flatMap(Sweep::allSettings)
                .map(Setting::key)
                .distinct()
                .flatMap(key -> arms.stream()
                        .filter(arm -> arm.sets(key))
                        .map(arm -> arm.label() + " sets its own " + key + ", and keeps it at every varied value"));
    }

    private static void refuseOverridden(Setting setting, List<Arm> arms) {
        if (arms.stream().allMatch(arm -> arm.sets(setting.key()))) {
            throw setting.value()
                    .place()
                    .error(setting.key() + " would have no effect, since each policy sets its own");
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
            if (suited.size() == 1) {
                return suited.get(0);
            }
            return suited.stream().allMatch(Metric::ofTasks) ? Metric.IN_TIME_SHARE : Metric.MEAN_RATE;
        }
        Metric metric = Design.metric(named.get());
        if (metric.ofTasks()
                && scenarios.stream()
                        .noneMatch(scenario -> scenario.population().hasTasks())) {
            throw named.get().error(metric.key() + " needs tasks, and this scenario has none; see the key workload");
        }
        if (metric.topic() == Metric.Topic.NETWORK
                && scenarios.stream().allMatch(scenario -> scenario.network().isEmpty())) {
            throw named.get()
                    .error(metric.key() + " needs several stations, and this scenario has one; see the key stations");
        }
        return metric;
    }

    private static void refuseTooLarge(Section keys, Grid.Row first, int points, int replications) {
        int cells = points * first.scenarios().size();
        Heap.available()
                .shortfall(StudyMemory.heldBytes(first.shared(), cells, replications))
                .ifPresent(shortfall -> {
                    throw keys.error(
                            "replications",
                            "a study of " + Words.count((long) cells * replications, "run") + " needs " + shortfall);
                });
    }

    private static void refuseTooMany(Section keys, List<Sweep> sweeps, int policies, int replications) {
        double cells =
                sweeps.stream().mapToDouble(sweep -> sweep.settings().size()).reduce(policies, (a, b) -> a * b);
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
