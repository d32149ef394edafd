package slewsim.internal.study;

import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.Columns;
import slewsim.internal.study.Comparison.Verdict;
import slewsim.internal.study.design.Design;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Point;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/** Writes a study's CSV files. Each starts with a column for each varied key. */
record Tables(Comparison study, Design design, ResultFolder folder) {
    private static final String RUNS = "runs.csv";
    private static final String SUMMARY = "summary.csv";
    private static final String DIFFERENCES = "differences.csv";
    private static final String WINNERS = "winners.csv";
    private static final String BREAK_EVENS = "break_evens.csv";
    private static final String CROSSINGS = "crossings.csv";
    static final String FAILURES = "failures.csv";
    static final Set<String> FILES = Set.of(RUNS, SUMMARY, DIFFERENCES, WINNERS, BREAK_EVENS, CROSSINGS, FAILURES);

    private record Cell(Point point, String policy) {}

    private record Standing(Point point, Verdict verdict) {}

    void write(ToLongFunction<RunId> seed) {
        Columns<RunOutcome> runs = ofRun();
        Columns<Cell> summary = ofCell().number(
                        "replications", cell -> mean(cell, Metric.MEAN_RATE).count());
        // The mean rate comes first, whatever else there is: scripts rely on that.
        for (Metric metric : Stream.concat(Stream.of(Metric.MEAN_RATE), study.metrics().stream())
                .distinct()
                .toList()) {
            String prefix = metric == Metric.MEAN_RATE ? "" : metric.key() + "_";
            runs.number(metric.key(), run -> run.get(metric));
            summary.part(cell -> mean(cell, metric), Estimate.columns(metric.key(), prefix));
        }
        folder.write(RUNS, runs.lines(study.runs().stream().filter(RunOutcome::succeeded)));
        folder.write(SUMMARY, summary.lines(cells()));
        differences();
        winners();
        folder.write(BREAK_EVENS, ofCrossing("leader").lines(study.breakEvens().stream()));
        folder.write(
                CROSSINGS,
                ofCrossing("better")
                        .flag("changes_lead", BreakEven::changesLead)
                        .lines(study.crossings().stream()));
        if (!study.failures().isEmpty()) {
            Columns<RunOutcome> failures = ofRun();
            if (design.factors().stream().noneMatch(factor -> factor.key().equals("seed"))) {
                failures.text("seed", run -> Long.toString(seed.applyAsLong(run.id())));
            }
            failures.text("failure", run -> Objects.requireNonNull(run.failure()));
            folder.write(FAILURES, failures.lines(study.failures().stream()));
        }
    }

    private void differences() {
        Columns<Cell> columns = ofCell().text("baseline", cell -> design.baseline())
                .part(cell -> study.difference(cell.point, cell.policy), ofDifference("difference"));
        folder.write(DIFFERENCES, columns.lines(cells().filter(cell -> !cell.policy.equals(design.baseline()))));
    }

    private void winners() {
        Columns<Standing> columns = keys(Standing::point)
                .text("winner", row -> row.verdict.winner().orElse(Verdict.NO_WINNER))
                .text("leaders", row -> String.join("; ", row.verdict.leaders()))
                .text("runner_up", row -> Objects.requireNonNullElse(row.verdict.runnerUp(), ""))
                .part(row -> study.lead(row.point, row.verdict), ofDifference("lead"));
        folder.write(
                WINNERS,
                columns.lines(design.points().stream().map(point -> new Standing(point, study.verdict(point)))));
    }

    private Estimate mean(Cell cell, Metric metric) {
        return study.mean(cell.point, cell.policy, metric);
    }

    private Stream<Cell> cells() {
        return design.points().stream()
                .flatMap(point -> design.policies().stream().map(policy -> new Cell(point, policy)));
    }

    /** {@code role} names the two policies' columns. */
    private Columns<BreakEven> ofCrossing(String role) {
        Columns<BreakEven> columns = new Columns<>();
        for (Factor factor : design.factors()) {
            columns.text(
                    factor.key(),
                    row -> factor.equals(row.factor()) ? "" : row.below().value(factor));
        }
        return columns.text("key", row -> row.factor().key())
                .text(role + "_below", BreakEven::from)
                .text(role + "_above", BreakEven::to)
                .number("break_even", BreakEven::value)
                .number("unclear_from", BreakEven::low)
                .number("unclear_to", BreakEven::high)
                .text("value_below", row -> row.below().value(row.factor()))
                .text("value_above", row -> row.above().value(row.factor()));
    }

    private Columns<Difference> ofDifference(String name) {
        return new Columns<Difference>()
                .text("metric", row -> design.metric().key())
                .number("replications", row -> row.absolute().count())
                .part(Difference::absolute, Estimate.columns(name, ""))
                .part(Difference::relative, Estimate.columns("relative", "relative_"));
    }

    private Columns<Cell> ofCell() {
        return keys(Cell::point).text("policy", Cell::policy);
    }

    private Columns<RunOutcome> ofRun() {
        return new Columns<RunOutcome>()
                .part(run -> new Cell(design.point(run.id()), design.policy(run.id())), ofCell())
                .number("replication", run -> run.id().replication());
    }

    private <T> Columns<T> keys(Function<T, Point> point) {
        Columns<T> columns = new Columns<>();
        design.factors()
                .forEach(factor ->
                        columns.text(factor.key(), row -> point.apply(row).value(factor)));
        return columns;
    }
}
