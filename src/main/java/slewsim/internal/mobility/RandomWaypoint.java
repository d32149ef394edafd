package slewsim.internal.mobility;

import java.util.Iterator;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;

/**
 * Go straight to a random point at a random speed, pause, and repeat.
 *
 * <p>A waypoint that cannot be reached without leaving the region is drawn again. The start is exactly the steady state:
 * long trips fill more of the time than short ones, so the first trip is drawn with a chance in proportion to its
 * duration, and joined at a uniform instant.
 *
 * @param speedMS above 0; drawn for each trip
 */
public record RandomWaypoint(Interval speedMS, Interval pauseS, boolean climbs) implements Model {

    private record Trip(Vector3D toM, double travelS, double pauseS) {}

    @Override
    public Iterator<Leg> legs(Region region, RandomGenerator own, RandomGenerator shared) {
        Region room = climbs ? region : region.level(own);
        double longestS = room.diameterBoundM() / speedMS.least() + pauseS.most();
        while (true) {
            Vector3D fromM = room.draw(own);
            Trip trip = trip(fromM, room.draw(own), own);
            double elapsedS = longestS * own.nextDouble();
            if (elapsedS < trip.travelS() + trip.pauseS() && room.connects(fromM, trip.toM())) {
                Vector3D startM = new Leg(0, trip.travelS(), fromM, trip.toM()).positionAt(elapsedS);
                double travelLeftS = Math.max(0, trip.travelS() - elapsedS);
                double pauseLeftS = trip.pauseS() - Math.max(0, elapsedS - trip.travelS());
                return trips(room, own, startM, new Trip(trip.toM(), travelLeftS, pauseLeftS));
            }
        }
    }

    private Trip trip(Vector3D fromM, Vector3D toM, RandomGenerator random) {
        return new Trip(toM, fromM.distance(toM) / speedMS.draw(random), pauseS.draw(random));
    }

    private Iterator<Leg> trips(Region room, RandomGenerator random, Vector3D startM, Trip first) {
        return Leg.from(startM, new UnaryOperator<>() {
            /** What is left of the present trip. */
            private Trip left = first;

            @Override
            public Leg apply(Leg last) {
                while (left.travelS <= 0 && left.pauseS <= 0) {
                    Vector3D toM = room.draw(random);
                    left = room.connects(last.toM(), toM) ? trip(last.toM(), toM, random) : left;
                }
                boolean travels = left.travelS > 0;
                Leg leg = last.then(left.toM, travels ? left.travelS : left.pauseS);
                left = new Trip(left.toM, 0, travels ? left.pauseS : 0);
                return leg;
            }
        });
    }
}
