package slewsim.internal.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import slewsim.policy.Command;

class HeldPolicyTest {
    @Test
    void fanTakesTheMiddlesOfEqualSlicesOfItsAzimuths() {
        List<Vector3D> targets = targets("{name: fan, azimuth_deg: 90, azimuth_span_deg: 90, zenith_deg: 40}");

        assertThat(targets)
                .extracting(one -> FastMath.round(FastMath.toDegrees(one.getAlpha())))
                .containsExactly(60L, 90L, 120L);
        assertThat(targets).allSatisfy(one -> assertThat(zenithDeg(one)).isCloseTo(40, within(1e-9)));
    }

    @Test
    void fanFillsItsZenithAnglesAsFarAsTheCapAllows() {
        List<Vector3D> targets =
                targets("{name: fan, zenith_deg: 50, zenith_span_deg: 60}", "array.rows=10", "array.max_zenith_deg=70");
        double[] zenithsDeg =
                targets.stream().mapToDouble(HeldPolicyTest::zenithDeg).sorted().toArray();

        assertThat(zenithsDeg[0]).isBetween(20.0, 23.0);
        assertThat(zenithsDeg[15]).isCloseTo(50, within(3.0));
        assertThat(zenithsDeg[29]).isCloseTo(70, within(1e-9));
    }

    /** Equal areas of a sphere have equal heights, so z is uniform. The bounds are four standard errors. */
    @Test
    void randomIsUniformOverTheCap() {
        List<Vector3D> targets = targets("random", "array={columns: 30, rows: 30, max_zenith_deg: 60}", "duration_s=3");
        Vector3D mean = targets.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / targets.size());

        assertThat(mean.getZ()).isCloseTo(0.75, within(0.02));
        assertThat(mean.getX()).isCloseTo(0, within(0.06));
        assertThat(mean.getY()).isCloseTo(0, within(0.06));
    }

    @Test
    void randomIsDrawnOnceForEachReplication() {
        assertThat(Runs.frames("random", Runs.YARD))
                .allSatisfy(frame -> assertThat(frame.turnedRad()).isZero());
        assertThat(targets("random")).isEqualTo(targets("random")).isNotEqualTo(targets("random", "replication=1"));
    }

    private static List<Vector3D> targets(String policy, String... settings) {
        return Runs.frames(policy, Runs.YARD, settings).get(0).plan().commands().stream()
                .map(Command::target)
                .toList();
    }

    private static double zenithDeg(Vector3D direction) {
        return 90 - FastMath.toDegrees(direction.getDelta());
    }
}
