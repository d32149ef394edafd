package slewsim.internal.geometry.buildings;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * A vertical prism on the ground z = 0.
 *
 * @param footprint valid, with its shell clockwise and its courtyards anticlockwise
 */
public record Building(Polygon footprint, double heightM) {
    public static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** The buildings that an outline encloses: several if it crosses itself, and none if it has no area. */
    public static List<Building> within(Geometry outline, double heightM) {
        Geometry valid = outline.isValid() ? outline : GeometryFixer.fix(outline);
        // A point along a straight wall is no edge, and must not diffract.
        Geometry plain = DouglasPeuckerSimplifier.simplify(valid, Buildings.SKIN_M);
        return polygons(plain.norm()).map(part -> new Building(part, heightM)).toList();
    }

    /** The polygon with these corners, of which the last need not repeat the first. Empty if they are too few. */
    public static Polygon polygon(List<Coordinate> corners) {
        CoordinateList ring = new CoordinateList(corners.toArray(Coordinate[]::new), false);
        ring.closeRing();
        return ring.size() < 4 ? GEOMETRY.createPolygon() : GEOMETRY.createPolygon(ring.toCoordinateArray());
    }

    /** A position as seen from above. */
    public static Coordinate foot(Vector3D pointM) {
        return new Coordinate(pointM.getX(), pointM.getY());
    }

    public static Stream<Polygon> polygons(Geometry area) {
        return IntStream.range(0, area.getNumGeometries())
                .mapToObj(area::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast);
    }

    /** The shell's points and each courtyard's. A ring ends where it starts. */
    public List<Coordinate[]> rings() {
        return IntStream.rangeClosed(0, footprint.getNumInteriorRing())
                .mapToObj(i -> i == 0 ? footprint.getExteriorRing() : footprint.getInteriorRingN(i - 1))
                .map(LinearRing::getCoordinates)
                .toList();
    }

    /** The point on the outline of {@code area} that is nearest to {@code pointM}, at the same height. */
    public static Vector3D nearestOn(Geometry area, Vector3D pointM) {
        Coordinate nearest = DistanceOp.nearestPoints(area.getBoundary(), GEOMETRY.createPoint(foot(pointM)))[0];
        return new Vector3D(nearest.x, nearest.y, pointM.getZ());
    }
}
