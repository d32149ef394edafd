package slewsim.internal.mobility;

import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.limit.Cancellation;

/**
 * One user's whole motion: legs in time order that do not overlap.
 *
 * <p>The user is present during its legs and absent between them. A leg that starts elsewhere than the last one ended
 * is a jump. A route may be endless, so it is made as it is read; each iterator gives the same legs, on any thread.
 */
@FunctionalInterface
public interface Route extends Iterable<Leg> {

    /** A user who is always at {@code positionM}. */
    static Route standing(Vector3D positionM) {
        return List.of(Leg.standing(0, positionM))::iterator;
    }

    default Stream<Leg> legs() {
        return StreamSupport.stream(spliterator(), false);
    }

    /** When the first leg starts; infinite if there is none. */
    default double startS() {
        Iterator<Leg> legs = iterator();
        return legs.hasNext() ? legs.next().startS() : Double.POSITIVE_INFINITY;
    }

    /** The part from {@code startS} to {@code endS}, both included: it may begin or end with a leg of no duration. */
    default Route during(double startS, double endS) {
        return () -> legs().filter(leg -> {
                    Cancellation.check(); // The way to a late start may be long.
                    return leg.endS() >= startS;
                })
                .takeWhile(leg -> leg.startS() <= endS)
                .map(leg -> leg.during(startS, endS))
                .iterator();
    }

    /** The same motion, {@code offsetM} away. */
    default Route moved(Vector3D offsetM) {
        return mapped(leg -> new Leg(leg.startS(), leg.endS(), offsetM.add(leg.fromM()), offsetM.add(leg.toM())));
    }

    default Route mapped(UnaryOperator<Leg> change) {
        return () -> legs().map(change).iterator();
    }

    default boolean isEmpty() {
        return !iterator().hasNext();
    }

    /** The route without its legs of no duration, during which nobody is present. */
    default Route lasting() {
        return () -> legs().filter(leg -> leg.durationS() > 0).iterator();
    }
}
