package slewsim.internal.cli.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.design.Design;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/** What is printed for made-up outcomes, in which every run drops 3 of its 4 tasks. */
class ComparisonSummaryTest {
    /** Each policy's values at x=10 and x=20. */
    private static String printed(Metric metric, int replications, double[]... values) {
        List<String> policies = List.of("a", "b", "c").subList(0, values.length);
        Design design = new Design(
                List.of(new Factor("x", List.of("10", "20"))), policies, policies, replications, "a", metric);
        return printed(design, run -> values[run.policy()][run.point()]);
    }

    private static String printed(Design design, ToDoubleFunction<RunId> value) {
        List<RunOutcome> runs = design.runs().stream()
                .map(run -> new RunOutcome(
                        run,
                        Map.of(
                                design.metric(),
                                value.applyAsDouble(run),
                                Metric.TASKS_ARRIVED,
                                4.0,
                                Metric.TASKS_DROPPED,
                                3.0),
                        List.of(),
                        null))
                .toList();
        StringWriter text = new StringWriter();
        new ComparisonSummary(new Comparison(design, runs, List.of()), new PrintWriter(text)).print(Path.of("out"));
        return text.toString();
    }

    private static double[] at(double... values) {
        return values;
    }

    @Test
    void givesTheLeadAndTheCrossingBehindTheWinnerInOneUnit() {
        assertThat(printed(Metric.MEAN_RATE, 2, at(2e6, 2e6), at(5e5, 2.5e6), at(9e6, 9e6)))
                .contains(
                        "0.5 +/- 0 Mbit/s",
                        "winner: c (paired difference from the runner-up, b: +6.5 +/- 0 Mbit/s)",
                        "break-even with the baseline: b overtakes a near x=17.5")
                .doesNotContain("kbit/s", "no break-even", "drops");
    }

    @Test
    void saysWhenPoliciesTieAndWhenNoneCross() {
        assertThat(printed(Metric.MEAN_RATE, 2, at(1, 1), at(1, 2)))
                .contains(
                        "no clear winner among a, b (a tie: a and b have the same mean)",
                        "no break-even from x=10 to 20: no policy clearly crosses a");
    }

    @Test
    void oneLineStandsForAllThePlacesWithoutABreakEven() {
        List<String> policies = List.of("a", "b");
        List<Factor> factors = List.of(new Factor("x", List.of("10", "20")), new Factor("y", List.of("p", "q", "r")));
        Design design = new Design(factors, policies, policies, 2, "a", Metric.MEAN_RATE);

        // b is better only at the last point.
        String text = printed(design, run -> run.policy() == 0 ? 2 : run.point() == 5 ? 3 : 1);

        assertThat(text)
                .contains("break-even for y=r: b overtakes a near x=15", "x=10 to 20 for the rest of the study")
                .containsOnlyOnce("no break-even");
    }

    @Test
    void oneReplicationClaimsNoIntervalAndNoAbsenceOfACrossing() {
        assertThat(printed(Metric.MEAN_RATE, 1, at(2, 2), at(1, 3)))
                .contains("one replication cannot show a clear crossing")
                .doesNotContain("+/-", "95%");
    }

    @Test
    void aLatencyComesWithWhatItLeavesOut() {
        assertThat(printed(Metric.LATENCY_MEAN, 2, at(0.5, 0.5), at(Double.NaN, 0.25)))
                .contains(
                        "500 +/- 0 ms",
                        "(a value in 0 of 2 runs; drops 75.0% of its tasks)",
                        "no clear winner: only a has a value",
                        "winner: b (paired difference from the runner-up, a: -250 +/- 0 ms)");
    }
}
