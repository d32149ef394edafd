package slewsim.internal.radio.antenna;

import static java.lang.Math.toRadians;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.file.Grid;
import slewsim.internal.radio.antenna.file.PatternFile;
import slewsim.internal.radio.antenna.file.TwoCuts;
import slewsim.internal.radio.antenna.scatter.ScatterGain;

/** The user is always along X, and Z is vertical. So a ray's azimuth and elevation are its a and e. */
class ScatterGainTest {
    private static final Path FILES = Path.of("src/test/resources/cases/patterns");
    private static final double[][] SPREADS_DEG = {{0.4, 0.2}, {5, 0}, {15, 1}, {3, 20}, {42, 12}, {100, 70}};
    private static final int RAYS = 28_657;

    static Stream<Named<RadiationPattern>> patterns() {
        TwoCuts sector = (TwoCuts) PatternFile.read(FILES.resolve("sector.msi"), 3.5e9);
        Grid patch = (Grid) PatternFile.read(FILES.resolve("patch-hfss.csv"), 3.5e9);
        GainFunction flat = GainFunction.of((a, e) -> Math.abs(a) < 0.5 && Math.abs(e) < 0.25 ? 20 : 0.01);
        return Stream.concat(
                Stream.of(0.0, 0.5, 1.0, 4.0, 100.0).map(p -> named("cosine " + p, CosinePattern.lossless(p))),
                Stream.of(
                        named("3gpp", threeGpp(65, 65, 30)),
                        named("narrow 3gpp", threeGpp(8, 10, 35)),
                        named("wide 3gpp", threeGpp(120, 150, 30)),
                        named("two cuts", SurveyedPattern.of(sector.gain(true, new double[2]))),
                        named("grid", SurveyedPattern.of(patch.gain(Grid.Boresight.X))),
                        named("flat top", SurveyedPattern.of(flat))));
    }

    private static RadiationPattern threeGpp(double horizontalDeg, double verticalDeg, double floorDb) {
        return new ThreeGppPattern(8, toRadians(horizontalDeg), toRadians(verticalDeg), floorDb);
    }

    private static ScatterGain over(Element element, double azimuthDeg, double elevationDeg) {
        return requireNonNull(
                element.scatterGain(new AngularSpread.Gaussian(toRadians(azimuthDeg), toRadians(elevationDeg))));
    }

    private static double mean(ScatterGain gain, Orientation antenna) {
        return gain.meanShape(antenna, Vector3D.PLUS_I, Vector3D.PLUS_K);
    }

    /** An antenna that sees the user in a direction of its own, rolled about the line between them. */
    private static Orientation seeing(Vector3D own, double rollRad) {
        Rotation level = new Rotation(own, Vector3D.PLUS_K, Vector3D.PLUS_I, Vector3D.PLUS_K);
        Rotation roll = new Rotation(Vector3D.PLUS_I, rollRad, RotationConvention.VECTOR_OPERATOR);
        return new Orientation(
                roll.applyTo(level.applyTo(Vector3D.PLUS_I)), roll.applyTo(level.applyTo(Vector3D.PLUS_J)));
    }

    /** The definition, summed over a Fibonacci lattice of rays out to 4.5 deviations. */
    private static final class BruteForce {
        private final Vector3D[] rays = new Vector3D[RAYS];
        private final double[] weights = new double[RAYS];

        BruteForce(double azimuthDeg, double elevationDeg) {
            for (int i = 0; i < RAYS; i++) {
                double a = 9 * ((i + 0.5) / RAYS - 0.5);
                double e = 9 * ((i * 0.6180339887498949) % 1 - 0.5);
                rays[i] = new Vector3D(a * toRadians(azimuthDeg), e * toRadians(elevationDeg));
                weights[i] = Math.exp(-(a * a + e * e) / 2) * 81 / (2 * Math.PI * RAYS);
            }
        }

        double mean(RadiationPattern pattern, Orientation antenna) {
            double sum = 0;
            for (int i = 0; i < RAYS; i++) {
                sum += weights[i] * pattern.shape(antenna, rays[i]);
            }
            return sum;
        }
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void isWithinThreeTenthsOfADecibelOfBruteForce(RadiationPattern pattern) {
        Element element = new Element(pattern);
        Random random = new Random(1);
        int compared = 0;
        for (double[] spread : SPREADS_DEG) {
            ScatterGain gain = over(element, spread[0], spread[1]);
            BruteForce reference = new BruteForce(spread[0], spread[1]);
            for (int trial = 0; trial < 16; trial++) {
                double offset = 0.6 * pattern.beamwidthRad() + toRadians(spread[trial % 2]);
                Vector3D step = new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
                Vector3D own = pattern.peakDirection().add(offset, step).normalize();
                Orientation antenna = seeing(own, trial < 4 ? 0 : 7 * random.nextDouble());
                double truth = reference.mean(pattern, antenna);
                if (truth >= 0.01) {
                    compared++;
                    assertThat(10 * Math.log10(mean(gain, antenna) / truth))
                            .as("spreads %s and %s, towards %s", spread[0], spread[1], own)
                            .isCloseTo(0, within(0.3));
                } else {
                    assertThat(mean(gain, antenna)).isBetween(0.0, 0.011);
                }
            }
        }
        assertThat(compared).isGreaterThan(25);
    }

    /** The element's angles make its gain change fast there, and it is still within 20 dB of its peak. */
    @ParameterizedTest
    @CsvSource({"65, 14, 2", "65, 22, 4", "65, 5, 1", "65, 40, 12", "100, 14, 2", "100, 3, 8"})
    void isAsAccurateTowardsAPatternsPoles(double widthDeg, double azimuthDeg, double elevationDeg) {
        RadiationPattern pattern = threeGpp(widthDeg, widthDeg, 30);
        ScatterGain gain = over(new Element(pattern), azimuthDeg, elevationDeg);
        BruteForce reference = new BruteForce(azimuthDeg, elevationDeg);
        Random random = new Random(2);
        for (int trial = 0; trial < 40; trial++) {
            Vector3D own = new Vector3D(0.5 * random.nextGaussian(), toRadians(45 + 40 * random.nextDouble()));
            Orientation antenna = seeing(own, 7 * random.nextDouble());
            double truth = reference.mean(pattern, antenna);
            if (truth >= 0.01) {
                assertThat(10 * Math.log10(mean(gain, antenna) / truth))
                        .as("towards %s", own)
                        .isCloseTo(0, within(0.3));
            }
        }
    }

    /** Of a hemisphere's gain, scatter keeps the probability that it arrives in front. */
    @ParameterizedTest
    @CsvSource({"0, 0.5", "1, 0.158655", "2.3, 0.010724"})
    void placesAnEdge(double deviations, double tail) {
        Element element = new Element(CosinePattern.lossless(0));
        for (double spreadDeg : new double[] {0.01, 2, 15}) {
            Orientation antenna = seeing(new Vector3D(toRadians(90 + deviations * spreadDeg), 0), 0);
            assertThat(mean(over(element, spreadDeg, 1), antenna) / tail).isCloseTo(1, within(0.02));
        }
    }

    /** An aimed Gaussian beam of deviation s keeps s / √(s² + spread²) on each axis. */
    @ParameterizedTest
    @CsvSource({"65, 15, 3", "30, 10, 10", "8, 30, 4", "2, 25, 1", "0.5, 3, 0.1", "20, 0, 12"})
    void agreesWithTheClosedForm(double widthDeg, double azimuthDeg, double elevationDeg) {
        double s = widthDeg / 2.351;
        double kept = s / Math.hypot(s, azimuthDeg) * s / Math.hypot(s, elevationDeg);
        ScatterGain gain = over(new Element(threeGpp(widthDeg, widthDeg, 200)), azimuthDeg, elevationDeg);
        assertThat(10 * Math.log10(mean(gain, seeing(Vector3D.PLUS_I, 0)) / kept))
                .isCloseTo(0, within(0.3));
    }

    @Test
    void noSpreadGivesTheDirectGain() {
        RadiationPattern pattern = threeGpp(65, 20, 30);
        Orientation antenna = seeing(new Vector3D(0.4, 0.2), 1);
        assertThat(mean(over(new Element(pattern), 0, 0), antenna))
                .isCloseTo(pattern.shape(antenna, Vector3D.PLUS_I), within(1e-9));
    }

    @Test
    void isotropicScatterGivesALosslessAntennaAGainOfOne() {
        RadiationPattern pattern = CosinePattern.lossless(8);
        ScatterGain gain = requireNonNull(new Element(pattern).scatterGain(new AngularSpread.Isotropic()));
        assertThat(pattern.peakGain() * mean(gain, Orientation.AT_REST)).isCloseTo(1, within(1e-12));
    }

    /** From the boresight nearly to the pole, which crosses from one rule to another. */
    @Test
    void changesSmoothlyAsTheAntennaTurns() {
        ScatterGain gain = over(new Element(threeGpp(65, 65, 30)), 15, 2);
        double[] logs = new double[850];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Math.log(mean(gain, seeing(new Vector3D(0.2, toRadians(i / 10.0)), 0.3)));
            if (i >= 2) {
                assertThat(logs[i] - 2 * logs[i - 1] + logs[i - 2]).isCloseTo(0, within(1e-3));
            }
        }
    }

    @Test
    void doesNotDependOnEarlierQuestions() {
        Element used = new Element(threeGpp(30, 30, 30));
        Orientation antenna = seeing(new Vector3D(0.3, 0.1), 0);
        mean(over(used, 13, 2.9), antenna);
        assertThat(mean(over(used, 15.9, 2.6), antenna))
                .isEqualTo(mean(over(new Element(used.pattern()), 15.9, 2.6), antenna));
    }
}
