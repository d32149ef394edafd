package slewsim.internal.radio.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.special.BesselJ;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.fading.Fading;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Multipath;
import slewsim.internal.radio.propagation.PropagationOptions;
import slewsim.internal.sim.Run;
import slewsim.model.Device;
import slewsim.radio.PropagationPath;

/** The kernel against its definitions, summed by brute force. The array faces up, so its axes are the world's. */
class ArrayResponseTest {
    private static final double WAVELENGTH = 0.125;
    private static final Vector3D USER = new Vector3D(300, 200, 300);
    private static final int DRAWS = 3000;

    private static ReceiveArray array(String array, String... settings) {
        return Run.scenario("{array: {max_zenith_deg: 90, " + array + "}}", settings)
                .hardware()
                .receiveArray();
    }

    private static Link faded(ReceiveArray receiveArray, LinkState state, Fading.Draw draw) {
        return receiveArray.link(USER, Device.DEFAULT, receiveArray.fadedChannel(USER, Device.DEFAULT, state, draw));
    }

    private static LinkState scattered(AngularSpread spread) {
        return new LinkState(false, 0, 0, spread, false);
    }

    private static AngularSpread spread(double azimuthDeg, double elevationDeg) {
        return azimuthDeg < 0 ? new AngularSpread.Isotropic() : PropagationOptions.spread(azimuthDeg, elevationDeg);
    }

    private static Orientation towards(ReceiveArray receiveArray, double offDeg) {
        return receiveArray
                .mounted()
                .mount()
                .orientation(new Vector3D(USER.getAlpha() + Math.toRadians(offDeg), USER.getDelta()));
    }

    /** |E[√(G₀ G₁) e^(j2π (w₀ − w₁)·q / λ)]|² / (Ḡ₀ Ḡ₁), over random directions. */
    private static double coherence(
            ReceiveArray receiveArray, Orientation[] turned, double azimuthDeg, double elevationDeg) {
        Random random = new Random(5);
        Vector3D ahead = USER.normalize();
        Vector3D left = Vector3D.PLUS_K.crossProduct(ahead).normalize();
        Vector3D apart = receiveArray
                .mounted()
                .positionM(receiveArray.restM(0), turned[0])
                .subtract(receiveArray.mounted().positionM(receiveArray.restM(1), turned[turned.length - 1]));
        Complex cross = Complex.ZERO;
        double[] means = new double[2];
        for (int n = 0; n < 100_000; n++) {
            Vector3D own = azimuthDeg < 0
                    ? new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize()
                    : new Vector3D(
                            Math.toRadians(azimuthDeg) * random.nextGaussian(),
                            Math.toRadians(elevationDeg) * random.nextGaussian());
            Vector3D q = new Orientation(ahead, left).toArray(own);
            double one = receiveArray.pattern().shape(turned[0], q);
            double other = receiveArray.pattern().shape(turned[turned.length - 1], q);
            cross = cross.add(
                    ComplexUtils.polar2Complex(Math.sqrt(one * other), 2 * Math.PI * apart.dotProduct(q) / WAVELENGTH));
            means[0] += one;
            means[1] += other;
        }
        return cross.norm() * cross.norm() / (means[0] * means[1]);
    }

    /** For Gaussian amplitudes, the correlation of two powers is the squared size of the amplitudes' correlation. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            directivity: 2                              | 0.5 | 1  | 1  | 0  | each
            directivity: 2                              | 0.5 | 20 | 5  | 0  | each
            directivity: 2                              | 2   | 5  | 5  | 0  | panel
            directivity: 2                              | 40  | 12 | 3  | 0  | each
            directivity: 0                              | 1   | 30 | 10 | 60 | each
            directivity: 1                              | 0.3 | -1 | -1 | 0  | each
            pattern: {model: 3gpp, beamwidth_deg: 10}   | 2   | 25 | 8  | 0  | each
            pattern: {model: 3gpp, beamwidth_deg: 20}   | 0   | 25 | 3  | 20 | each
            """)
    void scatterHasTheCovarianceOfItsDirections(
            String pattern, double spacing, double azimuthDeg, double elevationDeg, double apartDeg, String turns) {
        ReceiveArray receiveArray = array(
                "columns: 2, rows: 1, spacing_wavelengths: " + spacing + ", " + pattern, "actuator.turns=" + turns);
        Orientation[] turned = turns.equals("panel")
                ? new Orientation[] {towards(receiveArray, 0)}
                : new Orientation[] {towards(receiveArray, 0), towards(receiveArray, apartDeg)};
        LinkState state = scattered(spread(azimuthDeg, elevationDeg));
        Fading fading = new Fading(3, WAVELENGTH);
        double[][] powers = new double[2][DRAWS];
        for (int n = 0; n < DRAWS; n++) {
            ChannelVector h = faded(receiveArray, state, fading.inFrame(n)).vector(turned);
            powers[0][n] = h.power(0);
            powers[1][n] = h.power(1);
        }
        ChannelVector mean = receiveArray
                .link(USER, Device.DEFAULT, receiveArray.meanChannel(USER, Device.DEFAULT, state, Fade.NONE))
                .vector(turned);

        assertThat(new PearsonsCorrelation().correlation(powers[0], powers[1]))
                .isCloseTo(coherence(receiveArray, turned, azimuthDeg, elevationDeg), within(0.07));
        assertThat(StatUtils.mean(powers[0])).isCloseTo(mean.power(0), withinPercentage(8));
        assertThat(StatUtils.mean(powers[1])).isCloseTo(mean.power(1), withinPercentage(8));
    }

    /** One user's own rays, which it keeps along its route, show the correlation too: in space, and as J0 in time. */
    @ParameterizedTest
    @CsvSource({"0.5, 2", "0.5, 15", "10, 15"})
    void oneRouteShowsTheCorrelations(double spacing, double spreadDeg) {
        ReceiveArray receiveArray = array("columns: 2, rows: 1, directivity: 2, spacing_wavelengths: " + spacing);
        Orientation[] turned = {towards(receiveArray, 0), towards(receiveArray, 0)};
        LinkState state = scattered(spread(spreadDeg, spreadDeg / 3));
        Fading fading = new Fading(6, WAVELENGTH);
        double[][] powers = new double[3][DRAWS];
        for (int n = 0; n < DRAWS; n++) {
            ChannelVector h =
                    faded(receiveArray, state, fading.alongRoute(n * 0.37)).vector(turned);
            powers[0][n] = h.power(0);
            powers[1][n] = h.power(1);
            powers[2][n] = faded(receiveArray, state, fading.alongRoute(n * 0.37 + 0.2 * WAVELENGTH))
                    .vector(turned)
                    .power(0);
        }

        assertThat(new PearsonsCorrelation().correlation(powers[0], powers[1]))
                .isCloseTo(coherence(receiveArray, turned, spreadDeg, spreadDeg / 3), within(0.12));
        assertThat(new PearsonsCorrelation().correlation(powers[0], powers[2]))
                .isCloseTo(Math.pow(BesselJ.value(0, 0.4 * Math.PI), 2), within(0.12));
    }

    /** A Rician power has mean 1 and variance (2κ + 1) / (κ + 1)², along a route too. */
    @ParameterizedTest
    @CsvSource({"0, 0", "3, 0", "0, 15", "3, 15"})
    void fadingIsRician(double ricianK, double spreadDeg) {
        ReceiveArray receiveArray = array("columns: 2, rows: 2");
        LinkState state = new LinkState(true, 0, ricianK, spread(spreadDeg, spreadDeg / 5), false);
        Fading fading = new Fading(4, WAVELENGTH);
        double[] power = IntStream.range(0, 4 * DRAWS)
                .mapToDouble(n ->
                        faded(receiveArray, state, fading.alongRoute(n * 0.37)).fadingPower(3))
                .toArray();

        assertThat(StatUtils.mean(power)).isCloseTo(1, within(0.04));
        assertThat(StatUtils.variance(power))
                .isCloseTo((2 * ricianK + 1) / Math.pow(ricianK + 1, 2), withinPercentage(12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"each", "panel"})
    void pathsAddAsAmplitudesOrUnderNoFadingAsPowers(String turns) {
        ReceiveArray receiveArray = array("columns: 2, rows: 2, directivity: 1", "actuator.turns=" + turns);
        List<PropagationPath> paths = List.of(
                new PropagationPath(1e-9, 0.4, 51.31, new Vector3D(0.3, 1.0), 51.31, 1),
                new PropagationPath(4e-9, 2.0, 40.07, new Vector3D(2.0, 0.8), 3, 1));
        Multipath link = Multipath.of(receiveArray.array().pose(), USER, paths);
        Fade drawn = new Fade.Drawn(new Fading(1, WAVELENGTH).alongRoute(0).phasors(link), new double[0]);
        Orientation axes = towards(receiveArray, 30);
        Orientation[] turned =
                Collections.nCopies(receiveArray.mounted().mounts(), axes).toArray(Orientation[]::new);

        for (int k = 0; k < 4; k++) {
            Complex sum = Complex.ZERO;
            double mean = 0;
            for (PropagationPath path : paths) {
                Vector3D ray = path.direction()
                        .scalarMultiply(path.sourceM())
                        .subtract(receiveArray.mounted().positionM(receiveArray.restM(k), axes));
                double power = path.gain() * 6 * Math.pow(axes.boresight().dotProduct(ray.normalize()), 2) / 1e-13;
                double lengthM = path.lengthM() + ray.getNorm() - path.sourceM();
                sum = sum.add(ComplexUtils.polar2Complex(
                        Math.sqrt(power), path.phaseRad() - 2 * Math.PI * lengthM / WAVELENGTH));
                mean += power;
            }

            assertThat(link(receiveArray, link, drawn).vector(turned).power(k))
                    .isCloseTo(sum.norm() * sum.norm(), withinPercentage(1e-6));
            assertThat(link(receiveArray, link, Fade.NONE).vector(turned).power(k))
                    .isCloseTo(mean, withinPercentage(1e-6));
        }
        assertThat(Vector3D.angle(
                        link(receiveArray, link, drawn).aim().get(0),
                        paths.get(1).direction()))
                .isLessThan(0.02);
    }

    private static Link link(ReceiveArray receiveArray, Multipath paths, Fade fade) {
        LinkState state = scattered(new AngularSpread.Direct());
        return receiveArray.link(USER, Device.DEFAULT, new HeldChannel(state, USER, paths, fade, null, NoiseRise.NONE));
    }
}
