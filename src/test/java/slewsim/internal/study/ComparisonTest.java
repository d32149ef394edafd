package slewsim.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well512a;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.study.Comparison.Verdict;
import slewsim.internal.study.design.Design;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Point;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/** Conclusions drawn from made-up outcomes, whose truth is known. */
class ComparisonTest {
    private static final int REPLICATIONS = 4;

    /** What the policies share in each replication: far more than what sets them apart. */
    private static final double[] WORLDS = {1000, 3000, 2000, 7000};

    private static Design design(Metric metric, List<Factor> factors, String... policies) {
        return new Design(factors, List.of(policies), List.of(policies), REPLICATIONS, policies[0], metric);
    }

    private static Comparison compare(Design design, ToDoubleFunction<RunId> ownPart) {
        return new Comparison(
                design,
                design.runs().stream()
                        .map(run -> new RunOutcome(
                                run,
                                Map.of(design.metric(), WORLDS[run.replication()] + ownPart.applyAsDouble(run)),
                                List.of(),
                                null))
                        .toList(),
                List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "DEVICE_ENERGY, 1.44, 3e-9, false",
        "DEVICE_ENERGY, 1.44, 1e-4, true",
        "DEVICE_ENERGY, 0, 3e-9, true",
        "ROTATION_LOSS, 0, 1e-3, false",
        "ROTATION_LOSS, 0, 1e4, true",
        "OUTAGE_SHARE, 0, 1e-12, false"
    })
    void aSteadyDifferenceWithinTheSolversToleranceIsATie(Metric metric, double base, double step, boolean real) {
        Design design = design(metric, List.of(new Factor("x", List.of("1", "2"))), "a", "b");
        Comparison comparison = new Comparison(
                design,
                design.runs().stream()
                        .map(run -> new RunOutcome(
                                run,
                                Map.of(Metric.MEAN_RATE, 1e8, metric, base + (run.point() == run.policy() ? 0 : step)),
                                List.of(),
                                null))
                        .toList(),
                List.of());

        Verdict verdict = comparison.verdict(design.points().get(0));
        assertThat(verdict.winner()).isEqualTo(Optional.of("a").filter(winner -> real));
        assertThat(verdict.tied()).hasSize(real ? 0 : 2);
        assertThat(comparison.crossings()).hasSize(real ? 1 : 0);
    }

    /** Each policy's own part at each value of one key. */
    private static Comparison along(Metric metric, String values, double[]... parts) {
        String[] labels = Arrays.copyOf(new String[] {"a", "b", "c"}, parts.length);
        return compare(
                design(metric, List.of(new Factor("x", List.of(values.split(",", -1)))), labels),
                run -> parts[run.policy()][run.point()]);
    }

    private static double[] at(double... parts) {
        return parts;
    }

    private static Verdict verdict(Comparison comparison) {
        return comparison.verdict(comparison.points().get(0));
    }

    @Test
    void pairingFindsAWinnerWhoseIntervalOverlapsTheLosers() {
        Comparison comparison = along(Metric.MEAN_RATE, "1", at(0), at(5), at(3));
        Point point = comparison.points().get(0);
        assertThat(comparison.mean(point, "b").low())
                .isLessThan(comparison.mean(point, "a").mean());
        assertThat(verdict(comparison)).isEqualTo(new Verdict(List.of("b"), List.of(), "c"));
        assertThat(comparison.lead(point, verdict(comparison)).absolute().mean())
                .isEqualTo(2);
        assertThat(verdict(comparison).winner()).contains("b");
        assertThat(comparison.difference(point, "c").absolute().mean()).isEqualTo(3);
    }

    @Test
    void whereLowerIsBetterTheLeastWins() {
        assertThat(verdict(along(Metric.RESOLVES, "1", at(3), at(5), at(0))).winner())
                .contains("c");
    }

    @Test
    void equalPoliciesShareTheLead() {
        Verdict verdict = verdict(along(Metric.MEAN_RATE, "1", at(5), at(0), at(5)));
        assertThat(verdict.winner()).isEmpty();
        assertThat(verdict.leaders()).containsExactly("a", "c");
        assertThat(verdict.tied()).containsExactly("a", "c");
    }

    @Test
    void aPolicyWithoutResultsIsNotRanked() {
        Comparison comparison = along(Metric.MEAN_RATE, "1", at(Double.NaN), at(5), at(0));
        assertThat(verdict(comparison).leaders()).containsExactly("b");
        assertThat(comparison.warnings()).singleElement().asString().contains("undefined in 4 of 12 runs");
        assertThat(verdict(along(Metric.MEAN_RATE, "1", at(Double.NaN), at(Double.NaN)))
                        .leaders())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b", "a,b,c,d,e"})
    void equalPoliciesWinByChanceAtMostOnceIn20(String policies) {
        RandomGenerator random = new Well512a(2);
        Design design = design(Metric.MEAN_RATE, List.of(), policies.split(",", -1));
        long winners = Stream.generate(() -> verdict(compare(design, run -> random.nextGaussian())))
                .limit(1000)
                .filter(verdict -> verdict.winner().isPresent())
                .count();
        assertThat(winners).as("5% of 1000, plus three standard errors").isLessThanOrEqualTo(50 + 21);
    }

    @Test
    void aBreakEvenIsInterpolatedInTheOrderOfTheNumbers() {
        BreakEven even = along(Metric.MEAN_RATE, "30,10,.inf,20", at(0, 0, 0, 0), at(3, -5, 9, -1))
                .breakEvens()
                .get(0);
        assertThat(List.of(
                        even.from(),
                        even.to(),
                        even.below().describe(),
                        even.above().describe()))
                .containsExactly("a", "b", "x=20", "x=30");
        assertThat(even.value()).isCloseTo(22.5, within(1e-9));
    }

    @Test
    void aLogarithmicSweepIsInterpolatedLogarithmically() {
        assertThat(along(Metric.RESOLVES, "1,10,100", at(0, 0, 0), at(4, 2, -2)).breakEvens())
                .singleElement()
                .satisfies(even -> {
                    assertThat(even.to()).isEqualTo("b");
                    assertThat(even.value()).isCloseTo(FastMath.sqrt(1000), within(1e-9));
                });
    }

    @Test
    void aBreakEvensIntervalIsWhereTheDifferenceIsUnclear() {
        // b leads by x - 14.5, with a scatter of 1 either way: the half-width is t(3) / sqrt(3), and t(3) is 3.1824.
        Design design = design(Metric.MEAN_RATE, List.of(new Factor("x", List.of("10", "15", "20"))), "a", "b");
        BreakEven even = compare(
                        design, run -> run.policy() * (5 * run.point() - 4.5 + (run.replication() % 2 == 0 ? 1 : -1)))
                .breakEvens()
                .get(0);
        double halfWidth = 3.1824 / FastMath.sqrt(3);
        assertThat(at(even.low(), even.value(), even.high()))
                .containsExactly(at(14.5 - halfWidth, 14.5, 14.5 + halfWidth), within(1e-4));
    }

    @Test
    void neitherNoiseNorTheEndOfATieIsABreakEven() {
        Design design = design(Metric.MEAN_RATE, List.of(new Factor("x", List.of("1", "2", "3"))), "a", "b");
        assertThat(compare(
                                design,
                                run -> run.policy()
                                        * ((run.point() == 1 ? 0.1 : -0.1) + (run.replication() % 2 == 0 ? 1 : -1)))
                        .breakEvens())
                .isEmpty();
        assertThat(along(Metric.MEAN_RATE, "1,2,3", at(0, 0, 0), at(0, 0, 4)).breakEvens())
                .isEmpty();
    }

    @Test
    void aHybridThatTiesWithEachWinnerHidesNoBreakEven() {
        assertThat(along(Metric.MEAN_RATE, "1,2", at(0, 2), at(0, 0), at(-2, 2)).breakEvens())
                .extracting(BreakEven::from, BreakEven::to, BreakEven::value)
                .containsExactly(tuple("b", "c", 1.5));
    }

    @Test
    void theLeadCanChangeTwiceAndLosersCrossUnreported() {
        assertThat(along(Metric.MEAN_RATE, "1,2,3,4", at(9, 5, 1, 0), at(1, 7, 7, 2), at(0, 0, 3, 6))
                        .breakEvens())
                .extracting(BreakEven::from, BreakEven::to, BreakEven::value)
                .containsExactly(tuple("a", "b", 1.8), tuple("b", "c", 3.5));
    }

    @Test
    void eachCrossingWithTheBaselineIsFoundWhileAThirdPolicyLeads() {
        Comparison comparison =
                along(Metric.MEAN_RATE, "1,2,3,4,5", at(4, 4, 4, 4, 4), at(1, 5, 4, 6, 2), at(9, 9, 9, 9, 9));

        assertThat(comparison.breakEvens()).isEmpty();
        assertThat(comparison.crossings())
                .extracting(BreakEven::from, BreakEven::to, BreakEven::value, BreakEven::changesLead)
                .containsExactly(tuple("a", "b", 1.75, false), tuple("b", "a", 4.5, false));
    }

    @Test
    void aChangeOfLeadWithTheBaselineIsOneCrossing() {
        assertThat(along(Metric.MEAN_RATE, "1,2,3,4", at(9, 5, 1, 0), at(1, 7, 7, 2), at(0, 0, 6, 9))
                        .crossings())
                .extracting(BreakEven::from, BreakEven::to, BreakEven::value, BreakEven::changesLead)
                .containsExactly(tuple("a", "b", 1.8, true), tuple("a", "c", 2.5, false), tuple("b", "c", 3.125, true));
    }

    @Test
    void aCrossingSpansPointsWithoutValuesButTheEndOfATieIsNone() {
        assertThat(along(Metric.RESOLVES, "1,2,3", at(4, 4, 4), at(7, Double.NaN, 3), at(4, 4, 0))
                        .crossings())
                .extracting(BreakEven::from, BreakEven::to, BreakEven::value)
                .containsExactly(tuple("a", "b", 2.5));
    }

    @Test
    void anotherMeasureRanksTheSameRunsItsOwnWay() {
        Design design = design(Metric.MEAN_RATE, List.of(), "a", "b");
        Comparison comparison = new Comparison(
                design,
                design.runs().stream()
                        .map(run -> new RunOutcome(
                                run,
                                Map.of(Metric.MEAN_RATE, 1.0 + run.policy(), Metric.RESOLVES, 5.0 + run.policy()),
                                List.of(),
                                null))
                        .toList(),
                List.of());

        assertThat(verdict(comparison).winner()).contains("b");
        assertThat(verdict(comparison.by(Metric.RESOLVES)).winner()).contains("a");
    }

    @Test
    void twoThatTrailAScatteredLeaderHaveNoBreakEven() {
        Design design = design(Metric.MEAN_RATE, List.of(new Factor("x", List.of("1", "2"))), "a", "b", "c");
        Comparison comparison = compare(
                design,
                run -> run.policy() == 2
                        ? 11 + (run.replication() % 2 == 0 ? 1 : -1)
                        : run.policy() == run.point() ? 10 : 0);
        assertThat(comparison.points())
                .extracting(point -> comparison.verdict(point).leaders())
                .containsExactly(List.of("c", "a"), List.of("c", "b"));
        assertThat(comparison.breakEvens()).isEmpty();
    }

    @Test
    void eachValueOfAnotherKeyHasItsOwnBreakEven() {
        Factor x = new Factor("x", List.of("0", "10"));
        Factor mount = new Factor("mount", List.of("near", "far"));
        Design design = design(Metric.MEAN_RATE, List.of(x, mount), "a", "b");
        assertThat(compare(
                                design,
                                run -> run.policy()
                                        * (x.number(design.point(run).position(x))
                                                - 2
                                                - 4 * design.point(run).position(mount)))
                        .breakEvens())
                .extracting(even -> even.below().describe(even.factor()), BreakEven::value)
                .containsExactly(tuple("mount=near", 2.0), tuple("mount=far", 6.0));
    }

    @Test
    void eachKindOfWarningComesOnce() {
        Design design = design(Metric.MEAN_RATE, List.of(), "a");
        List<String> texts =
                List.of("ann sends 12.5 W; cap it", "bob sends 900 mW; cap it", "2 are absent", "13 are absent");
        Comparison comparison = new Comparison(
                design,
                design.runs().stream()
                        .map(run -> new RunOutcome(
                                run, Map.of(Metric.MEAN_RATE, 1.0), List.of(texts.get(run.replication())), null))
                        .toList(),
                List.of());
        assertThat(comparison.warnings())
                .containsExactly(
                        "ann sends 12.5 W; cap it (in 2 of 4 runs, first a)", "2 are absent (in 2 of 4 runs, first a)");
    }

    @Test
    void aBreakEvenBetweenDistantValuesIsWarnedOf() {
        assertThat(along(Metric.MEAN_RATE, "100,200", at(5, 5), at(0, 9)).warnings())
                .isEmpty();
        assertThat(along(Metric.MEAN_RATE, "100,201", at(5, 5), at(0, 9)).warnings())
                .singleElement()
                .asString()
                .contains("anywhere between x=100 and 201");
    }

    @Test
    void aCoarseBreakEvenMayLieAsFarAsTheDifferenceIsUnclear() {
        // The means cross between 360 and 1000, but b's lead of 1 at 1000 is lost in noise of 4.
        double[] lead = {-50, 1, 50};
        Comparison comparison = compare(
                design(Metric.MEAN_RATE, List.of(new Factor("x", List.of("360", "1000", "1500"))), "a", "b"),
                run -> run.policy() * (lead[run.point()] + (run.replication() % 2 == 0 ? 4 : -4)));

        assertThat(comparison.crossings().get(0).most()).isEqualTo(1000);
        assertThat(comparison.metricWarnings()).singleElement().asString().contains("between x=360 and 1500");
    }

    @Test
    void aKeyLeavesAPolicyUnchangedOnlyIfAllItsValuesDo() {
        Comparison comparison = along(Metric.MEAN_RATE, "1,2,3", at(5, 5, 5), at(5, 5, 6));

        assertThat(comparison.isUnchanged("a", comparison.factors().get(0))).isTrue();
        assertThat(comparison.isUnchanged("b", comparison.factors().get(0))).isFalse();
    }

    @Test
    void aRelativeDifferenceKeepsItsSignOverANegativeMean() {
        assertThat(Difference.of(at(1, 3), at(-1, -3)).relative().mean()).isEqualTo(2);
    }
}
