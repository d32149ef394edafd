package slewsim.internal.mobility;

import java.util.Iterator;
import org.hipparchus.random.RandomGenerator;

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
}
