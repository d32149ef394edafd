package slewsim.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.Column;
import slewsim.internal.study.Comparison.Verdict;
import slewsim.internal.study.design.Design;
import slewsim.internal.study.design.Point;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.run.RunOutcome;

/** A study's CSV files. Each starts with a column for each varied key. */
final class Tables {
    private static final String RUNS = "runs.csv";
    private static final String SUMMARY = "summary.csv";
    private static final String DIFFERENCES = "differences.csv";
    private static final String WINNERS = "winners.csv";
    private static final String BREAK_EVENS = "break_evens.csv";
    private static final String CROSSINGS = "crossings.csv";
    static final String FAILURES = "failures.csv";
    static final Set<String> FILES = Set.of(RUNS, SUMMARY, DIFFERENCES, WINNERS, BREAK_EVENS, CROSSINGS, FAILURES);

    private record Row(Point point, String policy) {}

    private record Standing(Point point, Verdict verdict, Difference lead) {}

    private final Comparison comparison;
    private final Design design;
    private final ResultFolder folder;

    /** The mean rate first, whatever else there is: scripts rely on that. */
    private final List<Metric> metrics;

    Tables(Comparison comparison, ResultFolder folder) {
        this.comparison = comparison;
        this.design = comparison.design();
        this.folder = folder;
        this.metrics = Stream.concat(Stream.of(Metric.MEAN_RATE), comparison.metrics().stream())
                .distinct()
                .toList();
    }

    void write(Study study) {
        runs();
        summary();
        differences();
        winners();
        folder.write(BREAK_EVENS, crossingColumns("leader"), comparison.breakEvens().stream());
        crossings();
        if (!comparison.failures().isEmpty()) {
            failures(study);
        }
    }

    private void runs() {
        List<Column<RunOutcome>> columns = runColumns();
        metrics.forEach(metric -> columns.add(Column.number(metric.key(), run -> run.get(metric))));
        folder.write(RUNS, columns, comparison.runs().stream().filter(RunOutcome::succeeded));
    }

    private void failures(Study study) {
        List<Column<RunOutcome>> columns = runColumns();
        if (design.factors().stream().noneMatch(factor -> factor.key().equals("seed"))) {
            columns.add(Column.text(
                    "seed", run -> Long.toString(study.cell(run.id()).seed())));
        }
        columns.add(Column.text("failure", run -> Objects.requireNonNull(run.failure())));
        folder.write(FAILURES, columns, comparison.failures().stream());
    }

    private void summary() {
        List<Column<Row>> columns = keyColumns(Row::point);
        columns.add(Column.text("policy", Row::policy));
        columns.add(
                Column.number("replications", row -> mean(row, Metric.MEAN_RATE).count()));
        for (Metric metric : metrics) {
            String prefix = metric == Metric.MEAN_RATE ? "" : metric.key() + "_";
            columns.addAll(Estimate.columns(metric.key(), prefix, row -> mean(row, metric)));
        }
        folder.write(SUMMARY, columns, rows());
    }

    private Estimate mean(Row row, Metric metric) {
        return comparison.mean(row.point(), row.policy(), metric);
    }

    private Stream<Row> rows() {
        return design.points().stream()
                .flatMap(point -> design.policies().stream().map(policy -> new Row(point, policy)));
    }

    private void differences() {
        List<Column<Row>> columns = keyColumns(Row::point);
        columns.add(Column.text("policy", Row::policy));
        columns.add(Column.text("baseline", row -> design.baseline()));
        columns.addAll(differenceColumns("difference", row -> comparison.difference(row.point(), row.policy())));
        folder.write(DIFFERENCES, columns, rows().filter(row -> !row.policy().equals(design.baseline())));
    }

    private void winners() {
        List<Column<Standing>> columns = keyColumns(Standing::point);
        columns.add(Column.text("winner", row -> row.verdict().winner().orElse(Verdict.NO_WINNER)));
        columns.add(
                Column.text("leaders", row -> String.join("; ", row.verdict().leaders())));
        columns.add(Column.text(
                "runner_up", row -> Objects.requireNonNullElse(row.verdict().runnerUp(), "")));
        columns.addAll(differenceColumns("lead", Standing::lead));
        folder.write(WINNERS, columns, design.points().stream().map(this::standing));
    }

    private Standing standing(Point point) {
        Verdict verdict = comparison.verdict(point);
        return new Standing(point, verdict, comparison.lead(point, verdict));
    }

    private void crossings() {
        List<Column<BreakEven>> columns = crossingColumns("better");
        columns.add(Column.number("changes_lead", row -> row.changesLead() ? 1 : 0));
        folder.write(CROSSINGS, columns, comparison.crossings().stream());
    }

    /** {@code role} names the two policies' columns. */
    private List<Column<BreakEven>> crossingColumns(String role) {
        List<Column<BreakEven>> columns = new ArrayList<>();
        design.factors()
                .forEach(factor -> columns.add(Column.text(
                        factor.key(),
                        row -> factor.equals(row.factor()) ? "" : row.below().value(factor))));
        columns.addAll(List.of(
                Column.text("key", row -> row.factor().key()),
                Column.text(role + "_below", BreakEven::from),
                Column.text(role + "_above", BreakEven::to),
                Column.number("break_even", BreakEven::value),
                Column.number("unclear_from", BreakEven::low),
                Column.number("unclear_to", BreakEven::high),
                Column.text("value_below", row -> row.below().value(row.factor())),
                Column.text("value_above", row -> row.above().value(row.factor()))));
        return columns;
    }

    private <T> List<Column<T>> differenceColumns(String name, Function<T, Difference> difference) {
        List<Column<T>> columns = new ArrayList<>();
        columns.add(Column.text("metric", row -> design.metric().key()));
        columns.add(Column.number(
                "replications", row -> difference.apply(row).absolute().count()));
        columns.addAll(Estimate.columns(name, "", difference.andThen(Difference::absolute)));
        columns.addAll(Estimate.columns("relative", "relative_", difference.andThen(Difference::relative)));
        return columns;
    }

    private List<Column<RunOutcome>> runColumns() {
        List<Column<RunOutcome>> columns = keyColumns(run -> design.point(run.id()));
        columns.add(Column.text("policy", run -> design.policy(run.id())));
        columns.add(Column.number("replication", run -> run.id().replication()));
        return columns;
    }

    private <T> List<Column<T>> keyColumns(Function<T, Point> point) {
        return design.factors().stream()
                .map(factor ->
                        Column.<T>text(factor.key(), row -> point.apply(row).value(factor)))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
