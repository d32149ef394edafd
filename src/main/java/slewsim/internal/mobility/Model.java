package slewsim.internal.mobility;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/**
 * A way to move inside a region. Each model starts in its steady state, so a run needs no warm-up for its motion.
 *
 * <p>Models that take {@code climbs} move in three dimensions if it is set; otherwise each user keeps one height.
 */
@FunctionalInterface
public interface Model {
    /**
     * One user's endless legs, from time 0 and without gaps.
     *
     * @param own the user's random stream, at its start
     * @param shared the group's stream, at its start, which every member gets a copy of
     */
    Iterator<Leg> legs(Region region, RandomGenerator own, RandomGenerator shared);

    /** Standing at a point whose distance, azimuth and height are each uniform. */
    static Model stationary() {
        return (region, own, shared) -> Route.standing(region.draw(own)).iterator();
    }

    /** Standing where this model starts: what it tends to as its speed falls to 0. */
    default Model frozen() {
        return (region, own, shared) ->
                Route.standing(legs(region, own, shared).next().fromM()).iterator();
    }

    /** Laps of a closed polygon with equal sides, at a constant speed, joined at a uniform point. */
    private static Iterator<Leg> laps(List<Vector3D> corners, double speedMS, RandomGenerator random) {
        int first = random.nextInt(corners.size());
        Leg side = new Leg(0, 1, corners.get(first), corners.get((first + 1) % corners.size()));
        Vector3D startM = side.positionAt(random.nextDouble());
        // So short a side is no journey, and would take countless legs to fill a second.
        if (side.lengthM() < 1e-5) {
            return Route.standing(startM).iterator();
        }
        Iterator<Integer> reached = IntStream.iterate(first + 1, corner -> corner % corners.size() + 1)
                .iterator();
        return Leg.from(startM, last -> {
            Vector3D toM = corners.get(reached.next() % corners.size());
            return last.then(toM, last.toM().distance(toM) / speedMS);
        });
    }

    /** Along an open line of two corners or more, and back. */
    private static Iterator<Leg> toAndFro(List<Vector3D> line, double speedMS, RandomGenerator random) {
        List<Vector3D> back = new ArrayList<>(line.subList(1, line.size() - 1));
        Collections.reverse(back);
        return laps(Stream.concat(line.stream(), back.stream()).toList(), speedMS, random);
    }

    /** Every {@code stepS}, a new speed and a new direction, uniform over the circle or the sphere. */
    record RandomWalk(Interval speedMS, double stepS, boolean climbs) implements Model {
        @Override
        public Iterator<Leg> legs(Region region, RandomGenerator own, RandomGenerator shared) {
            return new Bouncing(region, stepS, own) {
                @Override
                Vector3D steer() {
                    double headingRad = 2 * Math.PI * own.nextDouble();
                    double pitchRad = climbs ? FastMath.asin(2 * own.nextDouble() - 1) : 0;
                    return new Vector3D(headingRad, pitchRad).scalarMultiply(speedMS.draw(own));
                }
            }.legs();
        }
    }

    /**
     * Round the region's axis at a drawn distance and height, in chords of at most 1°, which stay within 0.004% of the
     * radius. In a sector, to and fro along the arc.
     *
     * @param speedMS above 0; drawn once for each user
     */
    record Orbit(Interval speedMS, boolean clockwise) implements Model {
        @Override
        public Iterator<Leg> legs(Region region, RandomGenerator own, RandomGenerator shared) {
            double radiusM = region.radiusM().draw(own);
            double heightM = region.heightM().draw(own);
            Interval arc = region.azimuthRad();
            int chords = Math.max(1, (int) Math.ceil(FastMath.toDegrees(arc.width())));
            List<Vector3D> corners = IntStream.rangeClosed(0, chords)
                    .map(i -> clockwise ? chords - i : i)
                    .mapToObj(i -> Region.point(radiusM, arc.least() + arc.width() * i / chords, heightM))
                    .toList();
            return region.isRing()
                    ? laps(corners.subList(0, chords), speedMS.draw(own), own)
                    : toAndFro(corners, speedMS.draw(own), own);
        }
    }

    /**
     * To and fro along one straight line, from edge to edge of the region, through a point drawn in it.
     *
     * @param speedMS above 0; drawn once for each user
     * @param headingRad the line's direction; without one, the drawn point is the line's nearest to the axis
     * @param pitchRad the line's slope
     */
    record StraightPass(Interval speedMS, OptionalDouble headingRad, double pitchRad) implements Model {
        @Override
        public Iterator<Leg> legs(Region region, RandomGenerator own, RandomGenerator shared) {
            Vector3D throughM = region.draw(own);
            Vector3D along = new Vector3D(headingRad.orElse(throughM.getAlpha() + Math.PI / 2), pitchRad);
            List<Vector3D> ends = List.of(edge(region, throughM, along.negate()), edge(region, throughM, along));
            return toAndFro(ends, speedMS.draw(own), own);
        }

        private static Vector3D edge(Region region, Vector3D fromM, Vector3D direction) {
            return fromM.add(region.wallAhead(fromM, direction).afterS(), direction);
        }
    }
}
