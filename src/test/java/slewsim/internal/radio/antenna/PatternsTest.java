package slewsim.internal.radio.antenna;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import slewsim.model.InputException;
import slewsim.radio.AntennaPattern;

class PatternsTest {
    private static Vector3D towards(double azimuthDeg, double elevationDeg) {
        return new Vector3D(toRadians(azimuthDeg), toRadians(elevationDeg));
    }

    private static double gainDbi(RadiationPattern pattern, Vector3D q) {
        return 10 * Math.log10(pattern.peakGain() * pattern.shape(q.getX(), q.getY(), q.getZ()));
    }

    private static RadiationPattern own(AntennaPattern code) {
        return SurveyedPattern.of(GainFunction.of(new OwnPattern("mine", code)));
    }

    @Test
    void theThreeGppElementFollowsItsFormula() {
        RadiationPattern element = new ThreeGppPattern(13, toRadians(70), toRadians(25), 25);
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double azimuth = 360 * random.nextDouble() - 180;
            double elevation = 180 * random.nextDouble() - 90;
            double lossDb = 12 * Math.pow(azimuth / 70, 2) + 12 * Math.pow(elevation / 25, 2);
            assertThat(gainDbi(element, towards(azimuth, elevation)))
                    .isCloseTo(13 - Math.min(lossDb, 25), within(1e-6));
        }
        assertThat(element.beamwidthRad()).isCloseTo(toRadians(25), within(1e-12));
    }

    @Test
    void aFloorHoldsTheCosineUpAndEndsItsClosedForm() {
        CosinePattern floored = new CosinePattern(4, 18, 0.01);
        assertThat(floored.shape(-1)).isEqualTo(0.01);
        assertThat(floored.shape(0.5)).isEqualTo(0.01);
        assertThat(floored.shape(0.75)).isEqualTo(Math.pow(0.75, 8));
        assertThat(floored.isCosinePower()).isFalse();
        assertThat(CosinePattern.lossless(4).isCosinePower()).isTrue();
    }

    /** The built-in patterns describe themselves by formulas, and the survey by search: each checks the other. */
    @Test
    void aSurveyAgreesWithTheBuiltInPatterns() {
        for (RadiationPattern known : List.of(
                CosinePattern.lossless(0),
                CosinePattern.lossless(1000),
                new CosinePattern(0, 2, 0.1),
                new CosinePattern(2.3, 7, 0.03),
                new CosinePattern(4, 7, 0.6),
                CosinePattern.ISOTROPIC,
                new ThreeGppPattern(8, toRadians(65), toRadians(65), 30),
                new ThreeGppPattern(8, toRadians(300), toRadians(20), 18),
                new ThreeGppPattern(45, toRadians(0.5), toRadians(1), 70))) {
            RadiationPattern found = SurveyedPattern.of((f, l, u) -> known.peakGain() * known.shape(f, l, u));
            assertThat(found.peakDirection()).isSameAs(Vector3D.PLUS_I);
            assertThat(found.peakGain()).isEqualTo(known.peakGain());
            // The 3GPP element states its widths along its axes. Between them a wide one is slightly narrower.
            double percent = known instanceof ThreeGppPattern ? 2 : 0.001;
            assertThat(found.beamwidthRad()).isCloseTo(known.beamwidthRad(), withinPercentage(percent));
            assertThat(found.meanShape()).isCloseTo(known.meanShape(), withinPercentage(0.5));
        }
    }

    @Test
    void findsANarrowBeamBetweenTheGridsPointsBesideAWideLobe() {
        Vector3D peak = towards(-100.4, 33.6);
        double deviationRad = toRadians(0.4);
        RadiationPattern found = own((azimuth, elevation) -> {
            double z = Vector3D.angle(peak, new Vector3D(azimuth, elevation)) / deviationRad;
            return Math.max(1000 * Math.exp(-z * z / 2), 600 * Math.cos(azimuth) * Math.cos(elevation));
        });
        assertThat(Vector3D.angle(found.peakDirection(), peak)).isLessThan(1e-7);
        assertThat(found.peakGain()).isCloseTo(1000, withinPercentage(1e-6));
        assertThat(found.beamwidthRad()).isCloseTo(2.3548 * deviationRad, withinPercentage(0.1));
        assertThat(found.featureRad()).isCloseTo(deviationRad, withinPercentage(2));
    }

    @Test
    void ofEqualPeaksTheOneNearestTheBoresightCounts() {
        RadiationPattern ring = own((azimuth, elevation) -> Math.exp(-50 * Math.pow(elevation + 0.123, 2)));
        assertThat(Vector3D.angle(ring.peakDirection(), new Vector3D(0, -0.123)))
                .isLessThan(1e-5);
    }

    @Test
    void aTiltedFlatTopIsAimedAtItsMiddle() {
        RadiationPattern flat = own((azimuth, elevation) ->
                Math.abs(azimuth) <= toRadians(30) && Math.abs(elevation + toRadians(15)) <= toRadians(5) ? 50 : 0);
        assertThat(Vector3D.angle(flat.peakDirection(), towards(0, -15))).isLessThan(1e-6);
        assertThat(flat.beamwidthRad()).isCloseTo(toRadians(10), within(1e-6));
        assertThat(flat.featureRad()).isCloseTo(toRadians(1), within(1e-6));
    }

    @Test
    void refusesWhatIsNoGain() {
        assertThatThrownBy(() -> own((azimuth, elevation) -> elevation > 1.56 ? Double.NaN : 1))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the pattern mine gave the gain NaN at azimuth 0 and elevation 90 degrees");
        assertThatThrownBy(() -> own((azimuth, elevation) -> -3)).hasMessageContainingAll("gain -3 at", "dB");
        assertThatThrownBy(() -> own((azimuth, elevation) -> 0)).hasMessageContaining("the gain is 0");
        assertThatThrownBy(() -> own((azimuth, elevation) -> {
                    throw new IllegalStateException("no table");
                }))
                .hasMessageContainingAll("failed at azimuth 0 and elevation 0", "no table");
    }
}
