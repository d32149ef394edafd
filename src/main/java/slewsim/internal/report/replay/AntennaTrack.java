package slewsim.internal.report.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.Motor;
import slewsim.internal.geometry.Directions;

/**
 * One antenna through one frame: when it turns and settles, and a few points of its path. They are taken from the
 * motor itself, so the page draws any mount and any profile of speed without knowing about them.
 */
final class AntennaTrack {
    /** How far a straight line between two points of the path may stray from the true boresight, where it is tried. */
    private static final double TOLERANCE_DEG = 0.5;

    private static final int MOST_HALVINGS = 6;

    /**
     * A boresight as its zenith angle, resolved along the array's X and Y: where it lies on a map of the sky.
     *
     * @param rollDeg about the boresight, from the axes that the shortest turn from rest would give; it takes the
     *     antenna's left towards its up
     */
    record Aim(double timeS, double uDeg, double vDeg, double rollDeg) {
        /** The point a share of the way to another. The roll goes the short way round. */
        Aim towards(Aim to, double share) {
            return new Aim(
                    timeS + share * (to.timeS - timeS),
                    uDeg + share * (to.uDeg - uDeg),
                    vDeg + share * (to.vDeg - vDeg),
                    rollDeg + share * FastMath.IEEEremainder(to.rollDeg - rollDeg, 360));
        }

        double distanceDeg(Aim other) {
            return Math.max(
                    FastMath.hypot(uDeg - other.uDeg, vDeg - other.vDeg),
                    Math.abs(FastMath.IEEEremainder(rollDeg - other.rollDeg, 360)));
        }
    }

    enum State {
        TURNING,
        SETTLING
    }

    record Busy(State state, double fromS, double toS) {}

    private final List<Aim> path = new ArrayList<>();
    private final List<Busy> busy = new ArrayList<>();
    private final boolean rolls;
    private Motor motor;
    private double sinceS;

    /** Unless {@code rolls}, the roll is left at 0: it does not show on a round beam. */
    AntennaTrack(double startS, Motor motor, boolean rolls) {
        this.rolls = rolls;
        this.motor = motor;
        this.sinceS = startS;
        path.add(aimAt(startS));
    }

    /** From {@code timeS} on, the antenna moves as {@code next} does. */
    void command(double timeS, Motor next) {
        follow(timeS);
        add(aimAt(timeS));
        motor = next;
        add(aimAt(timeS));
    }

    /** Follows the present motion up to a time. */
    void follow(double untilS) {
        double stopS = Math.min(motor.stopsAtS(), untilS);
        if (stopS > sinceS) {
            trace(aimAt(sinceS), aimAt(stopS), MOST_HALVINGS);
            busy.add(new Busy(State.TURNING, sinceS, stopS));
        }
        Busy settling = new Busy(State.SETTLING, Math.max(stopS, sinceS), Math.min(motor.readyAtS(), untilS));
        if (settling.toS() > settling.fromS()) {
            busy.add(settling);
        }
        sinceS = untilS;
    }

    /** In time order. The last point holds to the frame's end, and two at one time make a jump. */
    List<Aim> path() {
        return path;
    }

    List<Busy> busy() {
        return busy;
    }

    private void trace(Aim from, Aim to, int halvings) {
        if (halvings > 0 && DoubleStream.of(0.25, 0.5, 0.75).anyMatch(share -> strays(from, to, share))) {
            Aim middle = aimAt((from.timeS() + to.timeS()) / 2);
            trace(from, middle, halvings - 1);
            trace(middle, to, halvings - 1);
        } else {
            add(to);
        }
    }

    private boolean strays(Aim from, Aim to, double share) {
        Aim straight = from.towards(to, share);
        return straight.distanceDeg(aimAt(straight.timeS())) > TOLERANCE_DEG;
    }

    private void add(Aim aim) {
        Aim last = path.get(path.size() - 1);
        if (aim.timeS() > last.timeS() || aim.distanceDeg(last) > 1e-6) {
            path.add(aim);
        }
    }

    private Aim aimAt(double timeS) {
        Vector3D boresight = motor.boresightAt(timeS);
        double zenithDeg = FastMath.toDegrees(Directions.zenith(boresight));
        double azimuth = Directions.azimuth(boresight);
        return new Aim(
                timeS,
                zenithDeg * FastMath.cos(azimuth),
                zenithDeg * FastMath.sin(azimuth),
                rolls ? rollDeg(timeS, azimuth) : 0);
    }

    /** The shortest turn keeps the angle between the antenna's left and the axis of that turn. */
    private double rollDeg(double timeS, double azimuthRad) {
        Vector3D turnAxis = motor.orientationAt(timeS).toOwn(new Vector3D(azimuthRad + Math.PI / 2, 0));
        double rollRad = azimuthRad - FastMath.atan2(turnAxis.getZ(), turnAxis.getY());
        return FastMath.IEEEremainder(FastMath.toDegrees(rollRad), 360);
    }
}
