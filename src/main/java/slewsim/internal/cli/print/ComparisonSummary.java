package slewsim.internal.cli.print;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleFunction;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.study.BreakEven;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.Difference;
import slewsim.internal.study.Estimate;
import slewsim.internal.study.Verdict;
import slewsim.internal.study.design.Point;

/** What a study prints when it ends: the ranking measure at each point, the winners and the break-evens. */
public final class ComparisonSummary {
    private final Comparison comparison;
    private final PrintWriter out;

    public ComparisonSummary(Comparison comparison, PrintWriter out) {
        this.comparison = comparison;
        this.out = out;
    }

    public void print(Path folder) {
        Metric metric = comparison.metric();
        out.println(metric.label() + " (" + Spelling.of(metric.better()) + " is better), with 95% intervals over "
                + Words.count(comparison.design().replications(), "replication"));
        comparison.points().forEach(this::print);
        out.println();
        comparison.breakEvens().forEach(this::print);
        out.println("results: " + folder);
    }

    private void print(Point point) {
        out.println();
        if (!comparison.factors().isEmpty()) {
            out.println(point.describe());
        }
        int width =
                comparison.policies().stream().mapToInt(String::length).max().orElseThrow();
        for (String policy : comparison.policies()) {
            String line = String.format(
                    Locale.ROOT,
                    "  %-" + width + "s  %-32s %s%s",
                    policy,
                    interval(comparison.mean(point, policy)),
                    against(point, policy),
                    comparison.design().ranked().contains(policy) ? "" : "  (a bound: not ranked)");
            out.println(line.stripTrailing());
        }
        if (comparison.policies().size() > 1) {
            Verdict verdict = comparison.verdict(point);
            out.println("  "
                    + verdict.winner()
                            .map(winner -> "winner: " + winner)
                            .orElseGet(() -> Verdict.NO_WINNER
                                    + (verdict.leaders().isEmpty()
                                            ? ""
                                            : " among " + String.join(", ", verdict.leaders()))));
        }
    }

    private String against(Point point, String policy) {
        if (policy.equals(comparison.baseline())) {
            return comparison.policies().size() > 1 ? "baseline" : "";
        }
        Difference difference = comparison.difference(point, policy);
        // Per cent of what is itself a share, or of nothing, would mislead.
        boolean relative = !comparison.metric().unit().isEmpty()
                && !Double.isNaN(difference.relative().mean());
        String text = relative
                ? interval(difference.relative(), ComparisonSummary::percent, ComparisonSummary::percent)
                : interval(difference.absolute());
        return (difference.absolute().mean() >= 0 ? "+" : "") + text;
    }

    private void print(BreakEven even) {
        String others = even.below().describe(even.factor());
        out.println("break-even" + (others.isEmpty() ? "" : " for " + others) + ": " + even.to() + " overtakes "
                + even.from()
                + " near " + even.factor().key() + "=" + Decimal.rounded(even.value(), 3) + " (interpolated between "
                + even.below().value(even.factor()) + " and " + even.above().value(even.factor())
                + "; the lead is unclear from " + Decimal.rounded(even.low(), 3) + " to "
                + Decimal.rounded(even.high(), 3) + ")");
    }

    private String amount(double value) {
        String unit = comparison.metric().unit();
        return unit.isEmpty() || unit.equals("deg")
                ? (Decimal.rounded(value, 4) + " " + unit).strip()
                : Words.quantity(value, unit);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }

    private String interval(Estimate estimate) {
        return interval(estimate, this::amount, half -> amount(Double.parseDouble(Decimal.rounded(half, 2))));
    }

    private static String interval(Estimate estimate, DoubleFunction<String> mean, DoubleFunction<String> halfWidth) {
        if (estimate.count() == 0) {
            return "n/a";
        }
        return mean.apply(estimate.mean())
                + (estimate.count() == 1 ? "" : " +/- " + halfWidth.apply(estimate.halfWidth()));
    }
}
