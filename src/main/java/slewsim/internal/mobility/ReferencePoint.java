package slewsim.internal.mobility;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;

/**
 * A group that keeps together. Its reference point follows {@code leader}, far enough from the region's walls that no
 * member leaves it. Each member's offset from that point does a random waypoint of its own.
 *
 * @param spreadM the largest offset: sideways, and also up and down if the leader climbs
 * @param wander the offset's speed, as a share of the leader's; at 0 the group is rigid
 */
public record ReferencePoint(RandomWaypoint leader, double spreadM, double wander) implements Model {

    /** Whether the group has room to move in {@code region}. */
    public boolean fits(Region region) {
        return core(region)
                .filter(core -> core.isWide() && (core.isTall() || !leader.climbs()))
                .isPresent();
    }

    @Override
    public Iterator<Leg> legs(Region region, RandomGenerator own, RandomGenerator shared) {
        Interval heightM = new Interval(-verticalM(), verticalM());
        Region near = new Region(new Interval(0, spreadM), new Interval(-Math.PI, Math.PI), heightM);
        Interval speedMS = new Interval(
                wander * leader.speedMS().least(), wander * leader.speedMS().most());
        Model offset = wander == 0 ? Model.stationary() : new RandomWaypoint(speedMS, Interval.of(0), leader.climbs());
        return sum(leader.legs(core(region).orElseThrow(), shared, shared), offset.legs(near, own, own));
    }

    private Optional<Region> core(Region region) {
        return region.inset(spreadM, verticalM());
    }

    private double verticalM() {
        return leader.climbs() ? spreadM : 0;
    }

    /** The sum of two endless motions, which turns whenever either does. */
    private static Iterator<Leg> sum(Iterator<Leg> centres, Iterator<Leg> offsets) {
        return Leg.from(Vector3D.ZERO, new UnaryOperator<>() {
            private Leg centre = centres.next();
            private Leg offset = offsets.next();

            @Override
            public Leg apply(Leg last) {
                while (centre.endS() <= last.endS()) {
                    centre = centres.next();
                }
                while (offset.endS() <= last.endS()) {
                    offset = offsets.next();
                }
                double endS = Math.min(centre.endS(), offset.endS());
                return new Leg(last.endS(), endS, positionAt(last.endS()), positionAt(endS));
            }

            private Vector3D positionAt(double timeS) {
                return centre.positionAt(timeS).add(offset.positionAt(timeS));
            }
        });
    }
}
