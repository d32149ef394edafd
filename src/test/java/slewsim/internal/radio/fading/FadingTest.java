package slewsim.internal.radio.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.special.BesselJ;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class FadingTest {
    private static final double WAVELENGTH = 0.125;

    private static double[] scatterer(Fading fading, double wavelengths) {
        return fading.alongRoute(wavelengths * WAVELENGTH).scatterers(1);
    }

    private static double correlation(Fading fading, double from, double lag) {
        double[] here = scatterer(fading, from);
        double[] there = scatterer(fading, from + lag);
        return here[0] * there[0] + here[1] * there[1];
    }

    /** A Rayleigh power has a mean and a variance of 1. Tolerances are four standard errors or less. */
    @Property(seed = "51", tries = 8)
    void scatterersHaveRayleighsMeanAndVariance(@ForAll long seed, @ForAll boolean drawn) {
        int count = 20_000;
        Fading fading = new Fading(seed, WAVELENGTH);
        double[] s = (drawn ? fading.inFrame(7) : fading.alongRoute(1234.5)).scatterers(count);
        double[] power = IntStream.range(0, count)
                .mapToDouble(k -> s[2 * k] * s[2 * k] + s[2 * k + 1] * s[2 * k + 1])
                .toArray();

        assertThat(StatUtils.mean(power)).isCloseTo(1, within(4 / Math.sqrt(count)));
        // Sixteen sinusoids leave the variance 3/64 short.
        assertThat(StatUtils.variance(power)).isCloseTo(drawn ? 1 : 1 - 3.0 / 64, withinPercentage(8));
    }

    @Property(seed = "52", tries = 15)
    void theScatterDecorrelatesAsJ0AtEveryLag(@ForAll long seed, @ForAll @DoubleRange(max = 6) double wavelengths) {
        int draws = 10_000;
        double mean = new Random(seed)
                .longs(draws)
                .mapToDouble(own -> correlation(new Fading(own, WAVELENGTH), 100, wavelengths))
                .average()
                .orElseThrow();

        assertThat(mean).isCloseTo(BesselJ.value(0, 2 * Math.PI * wavelengths), within(4 / Math.sqrt(draws)));
    }

    @Test
    void oneUsersOwnPathShowsJ0Too() {
        Fading fading = new Fading(1, WAVELENGTH);
        for (double lag : new double[] {0, 0.2, 0.383, 0.61, 1, 2}) {
            double mean = IntStream.range(0, 40_000)
                    .mapToDouble(i -> correlation(fading, i * 0.37, lag))
                    .average()
                    .orElseThrow();

            assertThat(mean).isCloseTo(BesselJ.value(0, 2 * Math.PI * lag), within(0.05));
        }
    }
}
