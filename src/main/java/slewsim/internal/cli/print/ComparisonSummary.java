package slewsim.internal.cli.print;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.study.BreakEven;
import slewsim.internal.study.Caveats;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.Comparison.Verdict;
import slewsim.internal.study.Difference;
import slewsim.internal.study.Estimate;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Point;

/** What a study prints when it ends: the ranking measure at each point, the winners and the break-evens. */
public final class ComparisonSummary {
    private final Comparison comparison;
    private final PrintWriter out;
    private final ColumnUnit unit;
    private final boolean biased;

    public ComparisonSummary(Comparison comparison, PrintWriter out) {
        this.comparison = comparison;
        this.out = out;
        this.unit = ColumnUnit.of(
                comparison.metric().unit(),
                comparison.points().stream()
                        .flatMap(
                                point -> comparison.policies().stream().map(policy -> comparison.mean(point, policy))));
        this.biased = Caveats.favoursDropping(comparison);
    }

    public void print(Path folder) {
        Metric metric = comparison.metric();
        int replications = comparison.design().replications();
        out.println(metric.label() + " (" + Spelling.of(metric.better()) + " is better), "
                + (replications == 1 ? "from " : "with 95% intervals over ")
                + Words.count(replications, "replication"));
        comparison.points().forEach(this::print);
        out.println();
        if (comparison.policies().size() > 1) {
            List<BreakEven> crossings = comparison.crossings();
            comparison
                    .factors()
                    .forEach(factor -> print(
                            factor,
                            crossings.stream()
                                    .filter(even -> even.factor().equals(factor))
                                    .toList()));
        }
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
                    unit.text(comparison.mean(point, policy)),
                    against(point, policy),
                    remarks(point, policy));
            out.println(line.stripTrailing());
        }
        if (comparison.policies().size() > 1) {
            out.println("  " + verdict(point));
        }
    }

    private String against(Point point, String policy) {
        if (policy.equals(comparison.baseline())) {
            return comparison.policies().size() > 1 ? "baseline" : "";
        }
        Difference difference = comparison.difference(point, policy);
        Estimate relative = difference.relative();
        // Per cent of what is itself a share, or of nothing, would mislead.
        String text = comparison.metric().unit().isEmpty() || Double.isNaN(relative.mean())
                ? unit.text(difference.absolute())
                : percent(relative.mean()) + (relative.count() == 1 ? "" : " +/- " + percent(relative.halfWidth()));
        return plus(difference) + text;
    }

    private String remarks(Point point, String policy) {
        List<String> remarks = new ArrayList<>();
        if (!comparison.design().ranked().contains(policy)) {
            remarks.add("ideal motors: not ranked");
        }
        int count = comparison.mean(point, policy).count();
        if (count < comparison.design().replications()) {
            remarks.add("a value in " + count + " of "
                    + Words.count(comparison.design().replications(), "run"));
        }
        double dropped = biased ? comparison.droppedShare(point, policy) : 0;
        if (dropped > 0) {
            remarks.add("drops " + Words.percent(dropped) + " of its tasks");
        }
        return remarks.isEmpty() ? "" : "  (" + String.join("; ", remarks) + ")";
    }

    private String verdict(Point point) {
        Verdict verdict = comparison.verdict(point);
        if (verdict.runnerUp() == null) {
            return Verdict.NO_WINNER + ": "
                    + verdict.leader().map(only -> "only " + only + " has").orElse("no ranked policy has") + " a value";
        }
        String standing = verdict.winner()
                .map(winner -> "winner: " + winner)
                .orElseGet(() -> Verdict.NO_WINNER + " among " + String.join(", ", verdict.leaders()));
        if (!verdict.tied().isEmpty()) {
            return standing + " (a tie: " + String.join(" and ", verdict.tied()) + " have the same mean)";
        }
        Difference lead = comparison.lead(point, verdict);
        return standing + " (paired difference from the runner-up, " + verdict.runnerUp() + ": " + plus(lead)
                + unit.text(lead.absolute()) + ")";
    }

    /** A key's break-evens, and then one line for all the values of the other keys at which it has none. */
    private void print(Factor factor, List<BreakEven> crossings) {
        crossings.forEach(this::print);
        List<Integer> numbers = factor.ascending();
        long crossed = crossings.stream()
                .map(even -> even.below().with(factor, 0))
                .distinct()
                .count();
        if (numbers.size() < 2
                || crossed == comparison.points().size() / factor.values().size()) {
            return;
        }
        String why = comparison.design().replications() == 1
                ? "one replication cannot show a clear crossing"
                : "no policy clearly crosses " + comparison.baseline() + ", and the lead does not clearly change";
        out.println("no break-even from " + factor.key() + "=" + factor.values().get(numbers.get(0)) + " to "
                + factor.values().get(numbers.get(numbers.size() - 1))
                + (crossed > 0 ? " for the rest of the study" : "") + ": " + why);
    }

    private void print(BreakEven even) {
        Factor factor = even.factor();
        String others = even.below().describe(factor);
        out.println("break-even" + (even.changesLead() ? "" : " with the baseline")
                + (others.isEmpty() ? "" : " for " + others) + ": " + even.to() + " overtakes " + even.from()
                + " near " + factor.key() + "=" + Decimal.rounded(even.value(), 3)
                + " (interpolated between " + even.below().value(factor) + " and "
                + even.above().value(factor)
                + "; the lead is unclear from " + Decimal.rounded(even.low(), 3) + " to "
                + Decimal.rounded(even.high(), 3) + ")");
    }

    private static String plus(Difference difference) {
        return difference.absolute().mean() >= 0 ? "+" : "";
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }

    /** One unit for a whole column of estimates, so that their digits can be compared. */
    private record ColumnUnit(String name, double divisor) {
        private static final List<String> PREFIXES = List.of("n", "u", "m", "", "k", "M", "G", "T");
        private static final int UNPREFIXED = PREFIXES.indexOf("");

        /** The unit, with the prefix that suits the largest mean. */
        static ColumnUnit of(String unit, Stream<Estimate> column) {
            double largest = column.filter(estimate -> estimate.count() > 0)
                    .mapToDouble(estimate -> Math.abs(estimate.mean()))
                    .max()
                    .orElse(0);
            if (largest == 0 || unit.isEmpty() || unit.equals("deg")) {
                return new ColumnUnit(unit, 1);
            }
            int least = unit.startsWith("bit") ? 0 : -UNPREFIXED;
            int most = unit.equals("s") ? 0 : PREFIXES.size() - 1 - UNPREFIXED;
            int thousands = Math.max(least, Math.min((int) Math.floor(FastMath.log10(largest) / 3), most));
            return new ColumnUnit(PREFIXES.get(UNPREFIXED + thousands) + unit, FastMath.pow(1000.0, thousands));
        }

        /** Such as "257.1 +/- 0.31 Mbit/s". */
        String text(Estimate estimate) {
            if (estimate.count() == 0) {
                return "n/a";
            }
            String spread = estimate.count() == 1 ? "" : " +/- " + Decimal.rounded(estimate.halfWidth() / divisor, 2);
            String mean = Decimal.rounded(estimate.mean() / divisor, 4);
            boolean nearlyAll = name.isEmpty() && mean.equals("1") && Words.isShortOfAll(estimate.mean());
            return ((nearlyAll ? ">0.9999" : mean) + spread + " " + name).strip();
        }
    }
}
