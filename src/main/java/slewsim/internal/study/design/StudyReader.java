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
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.model.InputException;

/** Reads a scenario and its {@code study} section, and checks every combination before anything runs. */
public final class StudyReader {
    /** The scenario key that holds a study. */
    public static final String KEY = "study";

    private static final int DEFAULT_REPLICATIONS = 10;
    private static final int MAX_CELLS = 20_000;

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
        Node changed = ScenarioReader.withSettings(
                document,
                settings.stream().filter(setting -> !Entrant.isOption(setting)).toList());
        Section keys = Section.of(changed).section(KEY);
        Optional<Value> listed = keys.optional("policies");
        int wanted = listed.map(
                        list -> Entrants.read(list, () -> Entrants.Motors.USUAL).size())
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
                reader,
                base,
                sweeps,
                settings.stream().filter(Entrant::isOption).toList());
        List<Entrant> entrants =
                listed.map(list -> Entrants.read(list, grid::motors)).orElseGet(() -> List.of(grid.ownPolicy()));
        Stream.concat(
                        settings.stream(),
                        sweeps.stream().map(sweep -> sweep.settings().get(0)))
                .forEach(setting -> refuseOverridden(setting, entrants));
        int points = Point.all(grid.factors()).size();
        List<Row> rows = grid.rows(entrants, made -> {
            if (made.size() == 1) {
                refuseTooLarge(keys, made.get(0), points, replications);
            }
            progress.accept((double) made.size() / points);
        });
        List<Scenario> scenarios =
                rows.stream().flatMap(row -> row.arms().stream()).toList();
        List<String> labels = entrants.stream().map(Entrant::label).toList();
        Design design = new Design(
                grid.factors(),
                labels,
                ranked(labels, rows.get(0).arms()),
                IdealBound.labels(entrants, rows),
                replications,
                baseline.map(name -> name.oneOf(labels)).orElse(labels.get(0)),
                ranking(metric, scenarios));
        List<String> hints = Stream.of(
                        Stream.of(Hints.NO_POLICIES).filter(hint -> listed.isEmpty()),
                        Stream.of(Hints.NO_MOTORS).filter(hint -> entrants.size() < wanted),
                        Hints.metric(design.metric(), scenarios).filter(hint -> metric.isEmpty()),
                        Hints.unvaried(design.factors(), entrants))
                .flatMap(some -> some)
                .toList();
        return new Study(
                design,
                entrants.stream().map(Entrant::changes).toList(),
                rows.stream()
                        .map(row -> row.arms().stream().map(Study.Cell::of).toList())
                        .toList(),
                new SavedStudy(design, sweeps, entrants, rows).document(),
                InputWarnings.of(entrants, rows),
                hints,
                StudyCost.of(
                        scenarios, StudyMemory.bytes(Study.Cell.of(scenarios.get(0)), scenarios.size(), replications)));
    }

    /** The policy that a document's study lists under a label, with the options and the set that it has there. */
    public static Optional<Node> listedAs(Node document, String label) {
        return Section.of(document).section(KEY).optional("policies").stream()
                .flatMap(policies -> Entrants.read(policies, () -> Entrants.Motors.USUAL).stream())
                .filter(entrant -> entrant.label().equalsIgnoreCase(label))
                .<Node>map(Entrant::policyAndChanges)
                .findFirst();
    }

    private static void refuseOverridden(Setting setting, List<Entrant> entrants) {
        if (entrants.stream().allMatch(entrant -> entrant.sets(setting.key()))) {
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
            if (suited.contains(Metric.MEAN_RATE)) {
                return Metric.MEAN_RATE;
            }
            return suited.contains(Metric.DEADLINE_MISS_SHARE) ? Metric.DEADLINE_MISS_SHARE : Metric.LATENCY_MEAN;
        }
        Metric metric = Design.metric(named.get());
        if (metric.ofTasks()
                && scenarios.stream()
                        .noneMatch(scenario -> scenario.population().hasTasks())) {
            throw named.get().error(metric.key() + " needs tasks, and this scenario has none; see the key workload");
        }
        if (metric.ofNetwork()
                && scenarios.stream().allMatch(scenario -> scenario.network().isEmpty())) {
            throw named.get()
                    .error(metric.key() + " needs several stations, and this scenario has one; see the key stations");
        }
        return metric;
    }

    private static void refuseTooLarge(Section keys, Row first, int points, int replications) {
        int cells = points * first.arms().size();
        Heap.available()
                .shortfall(StudyMemory.bytes(Study.Cell.of(first.shared()), cells, replications))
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
