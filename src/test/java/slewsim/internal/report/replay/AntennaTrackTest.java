package slewsim.internal.report.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.actuator.Actuator.Retarget;
import slewsim.internal.actuator.Actuator.WhileMoving;
import slewsim.internal.actuator.GreatCircleMount;
import slewsim.internal.actuator.Motor;
import slewsim.internal.actuator.Mount;
import slewsim.internal.actuator.PanTiltMount;
import slewsim.internal.geometry.Cap;
import slewsim.internal.geometry.Directions;
import slewsim.internal.report.replay.AntennaTrack.Aim;
import slewsim.internal.report.replay.AntennaTrack.Busy;
import slewsim.internal.report.replay.AntennaTrack.State;

class AntennaTrackTest {
    private static final Cap CAP = new Cap(FastMath.toRadians(80));

    private static Motor motor(Mount mount, double speedDegS, double accelerationDegS2, double settleS) {
        return new Actuator(
                        mount,
                        Drive.MOTORS,
                        FastMath.toRadians(speedDegS),
                        FastMath.toRadians(accelerationDegS2),
                        settleS,
                        0,
                        WhileMoving.MUTE,
                        Retarget.BRAKE)
                .atRest();
    }

    private static Vector3D towards(double azimuthDeg, double zenithDeg) {
        return Directions.of(FastMath.toRadians(azimuthDeg), FastMath.toRadians(zenithDeg));
    }

    /** Where the page would draw the boresight. */
    private static double[] drawnAt(AntennaTrack track, double timeS) {
        List<Aim> path = track.path();
        int last = (int) path.stream().filter(aim -> aim.timeS() <= timeS).count() - 1;
        Aim from = path.get(last);
        Aim to = path.get(FastMath.min(last + 1, path.size() - 1));
        double share = to.equals(from) ? 0 : (timeS - from.timeS()) / (to.timeS() - from.timeS());
        return new double[] {
            from.uDeg() + share * (to.uDeg() - from.uDeg()), from.vDeg() + share * (to.vDeg() - from.vDeg())
        };
    }

    private static void assertBusy(Busy busy, State state, double fromS, double toS) {
        assertThat(busy.state()).isEqualTo(state);
        assertThat(new double[] {busy.fromS(), busy.toS()}).containsExactly(new double[] {fromS, toS}, within(1e-9));
    }

    @Test
    void anAcceleratingMotorIsDrawnAlongItsParabolas() {
        Motor resting = motor(new GreatCircleMount(CAP), Double.POSITIVE_INFINITY, 240, 0.25);
        AntennaTrack track = new AntennaTrack(0, resting, false);
        track.command(1, resting.commanded(1, towards(90, 60)));
        track.follow(3);

        for (double t = -1; t < 2; t += 0.01) {
            double left = FastMath.max(0, 1 - t);
            double zenithDeg = t < 0 ? 0 : t < 0.5 ? 120 * t * t : 60 - 120 * left * left;
            assertThat(drawnAt(track, 1 + t)).containsExactly(new double[] {0, zenithDeg}, within(0.5));
        }
        assertThat(track.busy()).hasSize(2);
        assertBusy(track.busy().get(0), State.TURNING, 1, 2);
        assertBusy(track.busy().get(1), State.SETTLING, 2, 2.25);
    }

    @Test
    void aPanTiltMountIsDrawnAlongItsSpiral() {
        Motor resting = motor(new PanTiltMount(CAP), 60, Double.POSITIVE_INFINITY, 0);
        AntennaTrack track = new AntennaTrack(0, resting, false);
        track.command(0, resting.commanded(0, towards(170, 60)));
        track.follow(4);

        for (double t = 0; t < 4; t += 0.02) {
            double azimuth = FastMath.toRadians(FastMath.min(60 * t, 170));
            double zenithDeg = FastMath.min(60 * t, 60);
            assertThat(drawnAt(track, t))
                    .containsExactly(
                            new double[] {zenithDeg * FastMath.cos(azimuth), zenithDeg * FastMath.sin(azimuth)},
                            within(1.0));
        }
    }

    @Test
    void aMoveFromAnEarlierFrameIsCutAtBothEndsOfThisOne() {
        Motor moving = motor(new GreatCircleMount(CAP), 10, Double.POSITIVE_INFINITY, 1)
                .commanded(0, towards(0, 50));
        AntennaTrack track = new AntennaTrack(2, moving, false);
        track.follow(3);

        assertThat(track.busy()).hasSize(1);
        assertBusy(track.busy().get(0), State.TURNING, 2, 3);
        assertThat(drawnAt(track, 2.5)).containsExactly(new double[] {25, 0}, within(1e-6));
    }

    @Test
    void anIdealMotorJumpsAndIsNeverBusy() {
        Motor resting = Actuator.ideal(new GreatCircleMount(CAP)).atRest();
        AntennaTrack track = new AntennaTrack(0, resting, false);
        track.command(0.5, resting.commanded(0.5, towards(0, 40)));
        track.follow(1);

        assertThat(drawnAt(track, 0.499)).containsExactly(0, 0);
        assertThat(drawnAt(track, 0.5)).containsExactly(new double[] {40, 0}, within(1e-9));
        assertThat(track.busy()).isEmpty();
    }
}
