package slewsim.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.design.Design;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Point;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;
import slewsim.model.InputException;

/**
 * A study's results, and what follows from them. Policies go by their labels. Every interval is over replications, and
 * leaves out those in which a run failed or its metric is undefined.
 */
public final class Comparison {
    /** The file that marks a folder as a study's. */
    public static final String FILE = "study.json";

    /** The files that a study is read back from. */
    public static final List<String> SOURCES = List.of(FILE, Journal.FILE);

    /** The solvers stop within a few millionths of their optimum, so a smaller difference is a tie, however steady. */
    private static final double TOLERANCE = 1e-5;

    private final Design design;
    private final List<String> inputWarnings;

    /** By point, then policy, then replication. */
    private final List<RunOutcome> runs;

    private @Nullable List<BreakEven> crossings;

    /** The comparison of the design's runs. Each must have ended once; other outcomes are left out. */
    public Comparison(Design design, Collection<RunOutcome> ended, List<String> inputWarnings) {
        this.design = design;
        this.inputWarnings = List.copyOf(inputWarnings);
        int points = design.points().size();
        this.runs = ended.stream()
                .filter(run -> run.id().point() < points
                        && run.id().policy() < design.policies().size()
                        && run.id().replication() < design.replications())
                .sorted(Comparator.comparing(RunOutcome::id))
                .toList();
    }

    private Comparison(Comparison other, Metric metric) {
        design = other.design.by(metric);
        inputWarnings = other.inputWarnings;
        runs = other.runs;
    }

    /** Whether a folder holds a study, finished or not. */
    public static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE));
    }

    /**
     * Reads a finished study.
     *
     * @throws InputException if the folder holds none
     */
    public static Comparison read(Path folder) {
        Manifest manifest = Manifest.read(folder);
        Design design = manifest.design();
        Map<RunId, RunOutcome> saved = Journal.read(folder);

        if (Files.exists(folder.resolve(ResultFolder.INCOMPLETE))
                || !saved.keySet().containsAll(design.runs())) {
            throw Place.of(folder).error("this study is unfinished; run its compare command again to finish it");
        }
        return new Comparison(design, saved.values(), manifest.warnings());
    }

    /** The same runs, ranked by another measure. */
    public Comparison by(Metric metric) {
        return new Comparison(this, metric);
    }

    public Design design() {
        return design;
    }

    /** The varied keys with their values. */
    public List<Factor> factors() {
        return design.factors();
    }

    /** Every combination of those values. */
    public List<Point> points() {
        return design.points();
    }

    public List<String> policies() {
        return design.policies();
    }

    public String baseline() {
        return design.baseline();
    }

    /** The ranking measure. */
    public Metric metric() {
        return design.metric();
    }

    /** The metrics that apply to any of the runs, in {@link Metric}'s order. */
    public List<Metric> metrics() {
        return Stream.of(Metric.values())
                .filter(metric -> runs.stream().anyMatch(run -> run.values().containsKey(metric)))
                .toList();
    }

    /** Every run, by point, then policy, then replication. */
    public List<RunOutcome> runs() {
        return runs;
    }

    public List<RunOutcome> failures() {
        return runs.stream().filter(run -> !run.succeeded()).toList();
    }

    /** The mean of the ranking measure. */
    public Estimate mean(Point point, String policy) {
        return mean(point, policy, metric());
    }

    public Estimate mean(Point point, String policy, Metric metric) {
        return Estimate.of(samples(point, policy, metric));
    }

    /** The share of its tasks that a policy dropped at a point, over all replications; NaN without tasks. */
    public double droppedShare(Point point, String policy) {
        return mean(point, policy, Metric.TASKS_DROPPED).mean()
                / mean(point, policy, Metric.TASKS_ARRIVED).mean();
    }

    /** A policy's ranking measure less the baseline's. */
    public Difference difference(Point point, String policy) {
        return difference(point, policy, baseline());
    }

    private Difference difference(Point point, String policy, String other) {
        return Difference.of(samples(point, policy, metric()), samples(point, other, metric()));
    }

    /** How much better than another a policy does, pair by pair. */
    Estimate advantage(Point point, String policy, String other) {
        return (metric().better() == Metric.Better.HIGHER
                        ? difference(point, policy, other)
                        : difference(point, other, policy))
                .absolute();
    }

    /** Whether the 95% interval of the paired difference lies wholly in {@code policy}'s favour, and is no tie. */
    public boolean beats(Point point, String policy, String other) {
        Estimate advantage = advantage(point, policy, other);
        return advantage.low() > 0 && !isTie(point, other, advantage.mean());
    }

    /** Whether a difference from a policy's mean is within the solvers' tolerance. */
    boolean isTie(Point point, String policy, double difference) {
        double rateBps = mean(point, policy, Metric.MEAN_RATE).mean();
        return Math.abs(difference)
                <= TOLERANCE * metric().scale(mean(point, policy).mean(), rateBps);
    }

    /** Every policy, the best mean first, and those without one last. */
    public List<String> bestFirst(Point point) {
        double sign = metric().better() == Metric.Better.HIGHER ? -1 : 1;
        Map<String, Double> costs = policies().stream()
                .collect(Collectors.toMap(
                        policy -> policy, policy -> sign * mean(point, policy).mean()));
        return policies().stream().sorted(Comparator.comparing(costs::get)).toList();
    }

    public Verdict verdict(Point point) {
        List<String> ranked = bestFirst(point).stream()
                .filter(policy ->
                        design.ranked().contains(policy) && mean(point, policy).count() > 0)
                .toList();
        if (ranked.isEmpty()) {
            return new Verdict(List.of(), List.of(), null);
        }
        String best = ranked.get(0);
        double bestMean = mean(point, best).mean();
        List<String> leaders =
                ranked.stream().filter(policy -> !beats(point, best, policy)).toList();
        List<String> level = leaders.stream()
                .filter(policy -> isTie(point, best, mean(point, policy).mean() - bestMean))
                .toList();
        return new Verdict(leaders, level.size() > 1 ? level : List.of(), ranked.size() > 1 ? ranked.get(1) : null);
    }

    /** The best policy's ranking measure less the runner-up's, over no replications if there is no runner-up. */
    public Difference lead(Point point, Verdict verdict) {
        String runnerUp = verdict.runnerUp();
        return runnerUp == null
                ? Difference.of(new double[0], new double[0])
                : difference(point, verdict.leader().orElseThrow(), runnerUp);
    }

    /** The changes of lead along each numeric key, at each combination of the other keys. */
    public List<BreakEven> breakEvens() {
        return crossings().stream().filter(BreakEven::changesLead).toList();
    }

    /** The changes of lead, and each other place where a policy clearly crosses the baseline. */
    public List<BreakEven> crossings() {
        if (crossings == null) {
            crossings = Line.crossings(this);
        }
        return crossings;
    }

    /** What the user should know before trusting the results, each once. */
    public List<String> warnings() {
        return Stream.concat(inputWarnings.stream(), Caveats.of(this).stream()).toList();
    }

    /** Those of the warnings that depend on the ranking measure. */
    public List<String> metricWarnings() {
        return Caveats.ofMetric(this);
    }

    /** Whether a key has several values, and each of a policy's runs measures exactly the same at all of them. */
    public boolean isUnchanged(String policy, Factor factor) {
        return factor.values().size() > 1
                && points().stream()
                        .allMatch(point -> runs(point, policy).stream().allMatch(RunOutcome::succeeded)
                                && values(point, policy).equals(values(point.with(factor, 0), policy)));
    }

    private List<Map<Metric, Double>> values(Point point, String policy) {
        return runs(point, policy).stream().map(RunOutcome::values).toList();
    }

    /** A policy's runs at a point, by replication. */
    private List<RunOutcome> runs(Point point, String policy) {
        int cell = point.index() * policies().size()
                + Objects.checkIndex(policies().indexOf(policy), policies().size());
        return runs.subList(cell * design.replications(), (cell + 1) * design.replications());
    }

    private double[] samples(Point point, String policy, Metric metric) {
        List<RunOutcome> cell = runs(point, policy);
        double[] samples = new double[cell.size()];
        Arrays.setAll(samples, i -> cell.get(i).get(metric));
        return samples;
    }

    /**
     * How the ranked policies stand at one point.
     *
     * @param leaders the policy with the best mean, then those that it does not clearly beat, best first. One
     *     without any value of the metric is left out
     * @param tied the leaders that share the best mean; empty if one has it alone
     * @param runnerUp the policy with the second best mean; null if there is none
     */
    public record Verdict(
            List<String> leaders,
            List<String> tied,
            @Nullable String runnerUp) {
        /** What tables say where there is no winner. */
        public static final String NO_WINNER = "no clear winner";

        /** The policy that clearly beats every other, if there is one. */
        public Optional<String> winner() {
            return leaders.size() == 1 && runnerUp != null ? leader() : Optional.empty();
        }

        /** The policy with the best mean, however slight its lead. */
        public Optional<String> leader() {
            return leaders.stream().findFirst();
        }
    }
}
