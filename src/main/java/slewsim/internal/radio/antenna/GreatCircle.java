package slewsim.internal.radio.antenna;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;
import slewsim.internal.numeric.Turns;

/** A cut through a pattern, given by two of its points that are a right angle apart. */
public record GreatCircle(Vector3D start, Vector3D quarter) {
    /** Evenly turned circles through one direction. The first is level there; of an even count, the middle one is upright. */
    public static List<GreatCircle> through(Vector3D direction, int count) {
        Vector3D left = Directions.levelLeft(direction, Vector3D.PLUS_K);
        GreatCircle around = new GreatCircle(left, Directions.cross(direction, left));
        return IntStream.range(0, count)
                .mapToObj(i -> new GreatCircle(direction, around.at(Math.PI * i / count)))
                .toList();
    }

    /** The direction at an angle from the start. */
    public Vector3D at(double angleRad) {
        double turns = angleRad * Turns.PER_RADIAN;
        return Directions.mix(Turns.cos(turns), start, Turns.sin(turns), quarter);
    }
}
