package slewsim.internal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.numeric.Turns;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.sim.Run;
import slewsim.model.Device;

class RadioTest {
    private static final double WAVELENGTH = 0.125;

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.75, 1, 4, 8, 100})
    void thePatternIntegratesToFourPi(double directivity) {
        Beam beam = Beam.lossless(directivity);
        double front = new IterativeLegendreGaussIntegrator(16, 1e-9, 0)
                .integrate(
                        1_000_000,
                        angle -> 2 * Math.PI * Math.sin(angle) * beam.peakGain() * beam.shape(Math.cos(angle)),
                        0,
                        Math.PI / 2);
        assertThat(front).isCloseTo(4 * Math.PI, within(1e-6));
        assertThat(beam.shape(-0.5)).isZero();
    }

    /** Friis: at α = 2 the link's gain is G (λ / 4πd)²; the noise is 10⁻¹³ W. */
    @Test
    void oneAntennaObeysFriisAndStopsGrowingAtOneMetre() {
        StationHardware hardware = Run.scenario(
                        "{array: {columns: 1, rows: 1, peak_gain: 5}, device: {path_loss_exponent: 2}}")
                .hardware();
        Device device = new Device(1, 1, 1, 0, 1, 1, 1, 0, 1, 2, 1);
        DoubleUnaryOperator snrAt = d -> hardware.budget()
                .link(new Vector3D(0, 0, d), device, new double[] {1})
                .snrPerWatt(0, Vector3D.PLUS_K);
        assertThat(snrAt.applyAsDouble(40))
                .isCloseTo(5 * Math.pow(WAVELENGTH / (4 * Math.PI * 40), 2) / 1e-13, withinPercentage(1e-9));
        assertThat(snrAt.applyAsDouble(0)).isEqualTo(snrAt.applyAsDouble(1));
    }

    /** A Rician power has mean 1 and variance (2κ + 1) / (κ + 1)². Tolerances are four standard errors or less. */
    @Property(seed = "51", tries = 8)
    void fadingHasRicesMeanAndVariance(
            @ForAll long seed, @ForAll boolean drawn, @ForAll @IntRange(max = 5) int ricianK) {
        int antennas = 20_000;
        RandomGenerator random = new Seeds(seed, 0).stream("fading", "u");
        Fading fading = drawn
                ? RicianFading.drawn(antennas, ricianK, WAVELENGTH, random)
                : RicianFading.alongRoute(antennas, ricianK, WAVELENGTH, random);
        double[] power = IntStream.range(0, antennas)
                .mapToDouble(k -> fading.power(k, 33.3, 1234.5))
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
            Scatter s = Scatter.clarke(random);
            sum += s.real(100) * s.real(100 + wavelengths) + s.imaginary(100) * s.imaginary(100 + wavelengths);
        }
        assertThat(sum / draws).isCloseTo(BesselJ.value(0, 2 * Math.PI * wavelengths), within(4 / Math.sqrt(draws)));
    }

    @Test
    void oneUsersOwnPathShowsJ0Too() {
        Scatter s = Scatter.clarke(new Seeds(1, 0).stream("fading", "u"));
        for (double lag : new double[] {0, 0.2, 0.383, 0.61, 1, 2}) {
            double mean = IntStream.range(0, 40_000)
                    .mapToDouble(i -> i * 0.37)
                    .map(x -> s.real(x) * s.real(x + lag) + s.imaginary(x) * s.imaginary(x + lag))
                    .average()
                    .orElseThrow();
            assertThat(mean).isCloseTo(BesselJ.value(0, 2 * Math.PI * lag), within(0.05));
        }
    }

    @Property(seed = "53")
    void theCosineOfTurnsIsTheLibrarysCosine(@ForAll @DoubleRange(min = -50, max = 50) double turns) {
        assertThat(Turns.cos(turns)).isCloseTo(Math.cos(2 * Math.PI * turns), within(1e-11));
        assertThat(Turns.sin(turns)).isCloseTo(Math.sin(2 * Math.PI * turns), within(1e-11));
    }

    @Test
    void pathLossIsThePowerLawInsideAndOutsideItsSeries() {
        for (double exponent : new double[] {0, 2.8, 10}) {
            for (double centreM : new double[] {0, 0.999, 1.001, 37, 1e6}) {
                PathLoss loss = new PathLoss(centreM, exponent);
                for (double ratio : new double[] {0.5, 0.9901, 1, 1.0099, 1.0101, 3}) {
                    double distanceM = ratio * centreM;
                    assertThat(loss.gain(distanceM) / StrictMath.pow(Math.max(distanceM, 1), -exponent))
                            .isCloseTo(1, within(1e-12));
                }
            }
        }
    }
}
