package slewsim.internal.policies.planning;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.policy.User;

/**
 * Where a user is expected: on its known path as far as that goes, and then along a straight line. Times count from the
 * frame's start.
 *
 * @param lineFromS from when the line holds
 * @param line with that of the frame's start as its time 0
 */
public record Trajectory(User user, double lineFromS, PositionHistory.Line line) {
    /** The velocity at the end of a known path is taken over this share of it. */
    private static final double LAST_SHARE = 0.1;

    /** {@code fitted} is the line that its past suggests, on the run's clock. */
    public static Trajectory of(User user, PositionHistory.Line fitted, double nowS) {
        double knownS = user.futureS();
        Optional<Vector3D> endM = knownS > 0 ? user.futurePositionM(knownS) : Optional.empty();
        if (endM.isEmpty()) {
            return new Trajectory(
                    user,
                    knownS,
                    new PositionHistory.Line(fitted.timeS() - nowS, fitted.positionM(), fitted.velocityMS()));
        }
        double lastS = LAST_SHARE * knownS;
        Vector3D wayM = endM.get().subtract(user.futurePositionM(knownS - lastS).orElseThrow());
        return new Trajectory(
                user, knownS, new PositionHistory.Line(knownS, endM.get(), wayM.scalarMultiply(1 / lastS)));
    }

    public Vector3D positionM(double atS) {
        return atS < lineFromS ? user.futurePositionM(atS).orElseGet(() -> line.at(atS)) : line.at(atS);
    }

    /** The user with the channel and the fading that it has now, which suits the present frame. */
    public User near(double atS) {
        return user.at(positionM(atS));
    }

    /** The user with its mean fading and, on its known path, the channel of that place. Empty if it will have left. */
    public Optional<User> later(double atS) {
        if (lineFromS == 0) {
            return Optional.of(near(atS).withFadingPower(k -> 1));
        }
        return user.ahead(Math.min(atS, lineFromS)).map(there -> atS <= lineFromS ? there : there.at(line.at(atS)));
    }

    boolean moves(double untilS) {
        return !line.velocityMS().equals(Vector3D.ZERO)
                || !positionM(0).equals(positionM(untilS))
                || !positionM(0).equals(positionM(lineFromS));
    }
}
