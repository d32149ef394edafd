package slewsim.internal.mobility;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/**
 * To and fro along one straight line, from edge to edge of the region, through a point drawn in it.
 *
 * @param speedMS above 0; drawn once for each user
 * @param headingRad the line's direction; without one, the drawn point is the line's nearest to the axis
 * @param pitchRad the line's slope
 */
public record StraightPass(Interval speedMS, OptionalDouble headingRad, double pitchRad) implements Model {
    @Override
    public Iterator<Leg> legs(Region region, RandomGenerator own, RandomGenerator shared) {
        Vector3D throughM = region.draw(own);
        Vector3D along = new Vector3D(headingRad.orElse(throughM.getAlpha() + FastMath.PI / 2), pitchRad);
        List<Vector3D> ends = List.of(edge(region, throughM, along.negate()), edge(region, throughM, along));
        return Circuit.toAndFro(ends, speedMS.draw(own), own);
    }

    private static Vector3D edge(Region region, Vector3D fromM, Vector3D direction) {
        return fromM.add(region.wallAhead(fromM, direction).afterS(), direction);
    }
}
