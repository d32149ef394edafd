package slewsim.internal.radio.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The combiners against closed forms and a matrix inverse. */
class CombiningTest {
    private static double sinr(Combining combining, ChannelVector served, ChannelVector other, double powerW) {
        return sinr(combining, served, new ChannelVector[] {other}, new double[] {powerW}, new double[0], false);
    }

    private static double sinr(
            Combining combining,
            ChannelVector served,
            ChannelVector[] others,
            double[] powersW,
            double[] noise,
            boolean own) {
        Combiner combiner = new Combiner(combining, served.antennas(), noise);
        for (int j = 0; j < others.length; j++) {
            combiner.hear(others[j], powersW[j], own);
        }
        return combiner.decode(served);
    }

    @Test
    void zeroForcingNullsTheStationsOwnUsersOnly() {
        ChannelVector served = ChannelVector.of(3, 0, 0, 4);
        ChannelVector[] other = {ChannelVector.of(0, 2, 0, 0)};
        double[] watts = {5};
        assertThat(sinr(Combining.ZF, served, other, watts, new double[0], true))
                .isCloseTo(16, within(1e-12));
        assertThat(sinr(Combining.ZF, served, other, watts, new double[0], false))
                .isCloseTo(625.0 / (25 + 5 * 36), within(1e-12));
        assertThat(sinr(
                        Combining.ZF,
                        served,
                        new ChannelVector[] {ChannelVector.of(0, 0.3, -0.4, 0)},
                        watts,
                        new double[0],
                        true))
                .as("the same channel but for a factor")
                .isZero();
    }

    @Test
    void anAnalogArrayAddsAmplitudesAndEveryAntennasNoise() {
        ChannelVector served = ChannelVector.of(3, 0, 0, 4, 0, 0);
        assertThat(served.snrPerWatt(Combining.ANALOG)).isCloseTo(49.0 / 3, within(1e-12));
        assertThat(sinr(Combining.ANALOG, served, ChannelVector.of(1, 0, 0, 1, 1, 0), 2))
                .isCloseTo(49.0 / (3 + 2 * 9), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(Combining.class)
    void withOneAntennaInterferenceIsJustNoise(Combining combining) {
        assertThat(sinr(combining, ChannelVector.of(3, 4), ChannelVector.of(1, -2), 0.5))
                .isCloseTo(25 / (1 + 0.5 * 5), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(Combining.class)
    void anOrthogonalInterfererCostsNothing(Combining combining) {
        assertThat(sinr(combining, ChannelVector.of(2, 0, 0, 2), ChannelVector.of(9, 0, 0, -9), 1e6))
                .isCloseTo(8, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(Combining.class)
    void aUserWhoIsNotReceivedGetsNothing(Combining combining) {
        assertThat(sinr(combining, ChannelVector.of(0, 0, 0, 0), ChannelVector.of(1, 0, 1, 0), 1))
                .isZero();
    }

    @Test
    void mmseKeepsItsDigitsUnderAnInterfererFourteenDecadesAboveTheNoise() {
        assertThat(sinr(Combining.MMSE, ChannelVector.of(1, 0), ChannelVector.of(0, 1e7), 1))
                .isCloseTo(1 / (1 + 1e14), withinPercentage(1e-5));
    }

    @Test
    void mmseIsTheQuadraticFormOfTheInverseAndNeverWorseThanMrc() {
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            int antennas = 1 + random.nextInt(5);
            double[] noise = random.doubles(antennas, 1, 3).toArray();
            double[] powersW = random.doubles(random.nextInt(7), 0, 50).toArray();
            double[] served = random.doubles(2L * antennas, -2, 2).toArray();
            // A complex matrix is the real one that acts on real and imaginary parts.
            RealMatrix covariance = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, 2 * antennas)
                    .mapToDouble(i -> noise[i / 2])
                    .toArray());
            ChannelVector[] others = new ChannelVector[powersW.length];
            for (int j = 0; j < others.length; j++) {
                double[] parts = random.doubles(2L * antennas, -2, 2).toArray();
                others[j] = ChannelVector.of(parts);
                RealVector h = MatrixUtils.createRealVector(parts);
                RealVector jh = MatrixUtils.createRealVector(IntStream.range(0, parts.length)
                        .mapToDouble(i -> i % 2 == 0 ? -parts[i + 1] : parts[i - 1])
                        .toArray());
                covariance = covariance.add(
                        h.outerProduct(h).add(jh.outerProduct(jh)).scalarMultiply(powersW[j]));
            }
            RealVector h = MatrixUtils.createRealVector(served);

            double mmse = sinr(Combining.MMSE, ChannelVector.of(served), others, powersW, noise, false);
            double mrc = sinr(Combining.MRC, ChannelVector.of(served), others, powersW, noise, false);

            assertThat(mmse)
                    .isCloseTo(h.dotProduct(MatrixUtils.inverse(covariance).operate(h)), withinPercentage(1e-7));
            assertThat(mrc)
                    .isCloseTo(
                            h.dotProduct(h) * h.dotProduct(h) / h.dotProduct(covariance.operate(h)),
                            withinPercentage(1e-7))
                    .isLessThanOrEqualTo(mmse * (1 + 1e-12));
        }
    }
}
