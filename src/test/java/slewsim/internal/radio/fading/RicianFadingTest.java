package slewsim.internal.radio.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;
import slewsim.internal.numeric.Seeds;

class RicianFadingTest {
    private static final double WAVELENGTH = 0.125;

    /** A Rician power has mean 1 and variance (2κ + 1) / (κ + 1)². Tolerances are four standard errors or less. */
    @Property(seed = "51", tries = 8)
    void fadingHasRicesMeanAndVariance(
            @ForAll long seed, @ForAll boolean drawn, @ForAll @IntRange(max = 5) int ricianK) {
        int antennas = 20_000;
        RandomGenerator random = new Seeds(seed, 0).stream("fading", "u");
        Fading fading = drawn
                ? RicianFading.drawn(antennas, WAVELENGTH, random)
                : RicianFading.alongRoute(antennas, WAVELENGTH, random);
        double[] power = IntStream.range(0, antennas)
                .mapToDouble(k -> fading.at(k, 33.3, 1234.5, ricianK).power())
                .toArray();
        double variance = (2.0 * ricianK + 1) / Math.pow(ricianK + 1, 2);
        assertThat(Arrays.stream(power).average().orElseThrow())
                .isCloseTo(1, within(4 * Math.sqrt(variance / antennas)));
        // Sixteen sinusoids leave the variance of a Rayleigh power 3/64 short of 1.
        double expected = variance - (drawn ? 0 : 3.0 / 64 / Math.pow(ricianK + 1, 2));
        assertThat(Arrays.stream(power).map(p -> (p - 1) * (p - 1)).average().orElseThrow())
                .isCloseTo(expected, withinPercentage(8));
    }

    @Property(seed = "52", tries = 15)
    void theScatterDecorrelatesAsJ0AtEveryLag(@ForAll long seed, @ForAll @DoubleRange(max = 6) double wavelengths) {
        RandomGenerator random = new Seeds(seed, 0).stream("fading", "u");
        int draws = 10_000;
        double sum = 0;
        for (int i = 0; i < draws; i++) {
            RayleighProcess s = RayleighProcess.clarke(1, random);
            sum += s.at(100)[0] * s.at(100 + wavelengths)[0] + s.at(100)[1] * s.at(100 + wavelengths)[1];
        }
        assertThat(sum / draws).isCloseTo(BesselJ.value(0, 2 * Math.PI * wavelengths), within(4 / Math.sqrt(draws)));
    }

    @Test
    void oneUsersOwnPathShowsJ0Too() {
        RayleighProcess s = RayleighProcess.clarke(1, new Seeds(1, 0).stream("fading", "u"));
        for (double lag : new double[] {0, 0.2, 0.383, 0.61, 1, 2}) {
            double mean = IntStream.range(0, 40_000)
                    .mapToDouble(i -> i * 0.37)
                    .map(x -> s.at(x)[0] * s.at(x + lag)[0] + s.at(x)[1] * s.at(x + lag)[1])
                    .average()
                    .orElseThrow();
            assertThat(mean).isCloseTo(BesselJ.value(0, 2 * Math.PI * lag), within(0.05));
        }
    }
}
