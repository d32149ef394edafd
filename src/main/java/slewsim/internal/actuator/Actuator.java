package slewsim.internal.actuator;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Cap;
import slewsim.internal.geometry.Directions;

/**
 * The motor hardware, the same for every antenna.
 *
 * @param speedRadS may be infinite
 * @param accelerationRadS2 may be infinite
 * @param settleS the wait after each move
 * @param stepRad the grid that a target's azimuth and zenith angle are rounded to; 0 for none
 */
public record Actuator(
        Mount mount,
        double speedRadS,
        double accelerationRadS2,
        double settleS,
        double stepRad,
        WhileMoving whileMoving) {

    /** The paper's motors, which reach any direction in no time. */
    public static final Actuator IDEAL = new Actuator(
            Mount.GREAT_CIRCLE, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0, WhileMoving.MUTE);

    public Actuator {
        if (!(speedRadS > 0 && accelerationRadS2 > 0 && settleS >= 0 && stepRad >= 0)) {
            throw new IllegalArgumentException("speed and acceleration must be above 0, settling and step at least 0");
        }
    }

    /** A motor at rest along the array's normal, ready since time 0. */
    public Motor atRest(Cap cap) {
        return new Motor(
                this,
                cap,
                mount == Mount.GREAT_CIRCLE ? ArcMove.restingAlong(Vector3D.PLUS_K) : PanTiltMove.AT_REST,
                Vector3D.PLUS_K);
    }

    /** Where a command for {@code target} leads: its two angles rounded to whole steps, inside the cap. */
    public Vector3D reachable(Vector3D target, Cap cap) {
        if (stepRad == 0) {
            return target;
        }
        double lastStep = FastMath.floor(cap.maxZenithRad() / stepRad + 1e-9);
        double zenithSteps = FastMath.min(FastMath.rint(Directions.zenith(target) / stepRad), lastStep);
        return Directions.of(FastMath.rint(Directions.azimuth(target) / stepRad) * stepRad, zenithSteps * stepRad);
    }

    /** How long an antenna at rest along {@code from} takes to be ready along {@code to}. Neither is rounded. */
    public double turnS(Vector3D from, Vector3D to) {
        if (Directions.same(from, to)) {
            return 0;
        }
        double angleRad =
                mount == Mount.GREAT_CIRCLE ? Directions.angle(from, to) : PanTiltMove.longerAxisRad(from, to);
        return SpeedProfile.restToRest(0, angleRad, this).endS() + settleS;
    }

    /** The longest {@link #turnS} among antennas that each have their own start and target. */
    public double slowestTurnS(List<Vector3D> from, List<Vector3D> to) {
        double slowestS = 0;
        double longestChord = 0;
        for (int k = 0; k < from.size(); k++) {
            // On a great circle only a longer chord can take longer, which spares most of the trigonometry.
            double chord = from.get(k).distanceSq(to.get(k));
            if (mount != Mount.GREAT_CIRCLE || chord > longestChord) {
                longestChord = chord;
                slowestS = FastMath.max(slowestS, turnS(from.get(k), to.get(k)));
            }
        }
        return slowestS;
    }
}
