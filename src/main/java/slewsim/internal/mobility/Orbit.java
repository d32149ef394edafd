package slewsim.internal.mobility;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/**
 * Round the region's axis at a drawn distance and height, in chords of at most 1°, which stay within 0.004% of the
 * radius. In a sector, to and fro along the arc.
 *
 * @param speedMS above 0; drawn once for each user
 */
public record Orbit(Interval speedMS, boolean clockwise) implements Model {
    @Override
    public Iterator<Leg> legs(Region region, RandomGenerator own, RandomGenerator shared) {
        double radiusM = region.radiusM().draw(own);
        double heightM = region.heightM().draw(own);
        Interval arc = region.azimuthRad();
        int chords = FastMath.max(1, (int) FastMath.ceil(FastMath.toDegrees(arc.width())));
        List<Vector3D> corners = IntStream.rangeClosed(0, chords)
                .map(i -> clockwise ? chords - i : i)
                .mapToObj(i -> Region.point(radiusM, arc.least() + arc.width() * i / chords, heightM))
                .toList();
        return region.isRing()
                ? Circuit.around(corners.subList(0, chords), speedMS.draw(own), own)
                : Circuit.toAndFro(corners, speedMS.draw(own), own);
    }
}
