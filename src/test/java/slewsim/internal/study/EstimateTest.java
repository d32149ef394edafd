package slewsim.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well512a;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;

class EstimateTest {
    /** Student's sleep data (1908): extra hours of ten patients under two drugs. */
    private static final double[] FIRST_DRUG = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0};

    private static final double[] SECOND_DRUG = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};

    @Test
    void anIntervalUsesStudentsQuantile() {
        // Two samples 2 apart have a standard error of 1, and t with one degree of freedom is Cauchy's distribution.
        Estimate estimate = Estimate.of(4, 6);
        assertThat(estimate.mean()).isEqualTo(5);
        assertThat(estimate.halfWidth()).isCloseTo(FastMath.tan(0.475 * FastMath.PI), within(1e-7));
    }

    @Test
    void aPairedDifferenceGivesTheTextbookInterval() {
        Difference difference = Difference.of(SECOND_DRUG, FIRST_DRUG);
        assertThat(difference.absolute().mean()).isCloseTo(1.58, within(1e-12));
        assertThat(difference.absolute().low()).isCloseTo(0.7001142, within(1e-7));
        assertThat(difference.absolute().high()).isCloseTo(2.4598858, within(1e-7));
        assertThat(difference.absolute().low()).isPositive();
        assertThat(difference.absolute().high()).isPositive();
    }

    @Test
    void undefinedSamplesAreLeftOutWithTheirPartners() {
        assertThat(Estimate.of(1, Double.NaN, 3)).isEqualTo(Estimate.of(1, 3));
        assertThat(Estimate.of(7)).isEqualTo(new Estimate(1, 7, Double.NaN));
        assertThat(Estimate.of(Double.NaN).mean()).isNaN();
        assertThat(Difference.of(new double[] {2, 100, 5, Double.NaN}, new double[] {1, Double.NaN, 2, 100}))
                .isEqualTo(Difference.of(new double[] {2, 5}, new double[] {1, 2}));
    }

    @Test
    void aConstantRatioHasNoUncertaintyAndAZeroBaseHasNoRatio() {
        Estimate relative =
                Difference.of(new double[] {3, 6, 30}, new double[] {2, 4, 20}).relative();
        assertThat(relative.mean()).isCloseTo(0.5, within(1e-12));
        assertThat(relative.halfWidth()).isCloseTo(0, within(1e-12));
        Difference fromNothing = Difference.of(new double[] {3, 3}, new double[] {0, 0});
        assertThat(fromNothing.relative().mean()).isNaN();
        assertThat(fromNothing.absolute().low()).isPositive();
    }

    @Test
    void theRelativeIntervalCoversTheTrueRatio95TimesIn100() {
        RandomGenerator random = new Well512a(1);
        int trials = 2000;
        int covered = 0;
        for (int trial = 0; trial < trials; trial++) {
            double[] worlds = DoubleStream.generate(() -> 100 + 15 * random.nextGaussian())
                    .limit(10)
                    .toArray();
            double[] better = Arrays.stream(worlds)
                    .map(world -> 50 + world + 2 * random.nextGaussian())
                    .toArray();
            Estimate relative = Difference.of(better, worlds).relative();
            covered += relative.low() <= 0.5 && 0.5 <= relative.high() ? 1 : 0;
        }
        // Three standard errors of a binomial share.
        assertThat((double) covered / trials).isCloseTo(0.95, within(0.015));
    }
}
