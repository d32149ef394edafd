package slewsim.internal.solver.pointing;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well512a;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.radio.link.Link;

/** Random changes to a pointing that are too large for an ascent to undo. */
final class Perturbation {
    private static final int MOST_ANTENNAS = 4;

    /** Antennas this close, as the cosine of their angle, serve the same users. */
    private static final double TOGETHER = 0.98;

    private final Snapshot snapshot;
    private final RandomGenerator random = new Well512a(1);

    /** Whether the best boresights may lie where no gradient leads from a user: in a very wide beam, or a side lobe. */
    private final boolean strays;

    Perturbation(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.strays =
                !snapshot.hasExactSteps() || snapshot.receiveArray().pattern().directivity() < 1;
    }

    Pointing next(Pointing from) {
        @Nullable Vector3D[] changes = new Vector3D[snapshot.antennas()];
        switch (random.nextInt(strays ? 6 : 4)) {
            case 0 -> scatter(changes);
            case 1 -> recruit(changes);
            case 2 -> exchange(from, changes);
            case 3 -> migrate(from, changes);
            default -> stray(changes);
        }
        return from.with(changes);
    }

    /** A few antennas each go to some user. */
    private void scatter(@Nullable Vector3D[] changes) {
        for (int moves = few(); moves > 0; moves--) {
            int antenna = anyAntenna();
            changes[antenna] = snapshot.aim(antenna, anyUser());
        }
    }

    /** A few antennas go to the same user, those with a strong channel to it more likely. */
    private void recruit(@Nullable Vector3D[] changes) {
        int user = anyUser();
        Link link = snapshot.links().get(user);
        for (int moves = few(); moves > 0; moves--) {
            int one = anyAntenna();
            int other = anyAntenna();
            int antenna = link.peak(one) > link.peak(other) ? one : other;
            changes[antenna] = snapshot.aim(antenna, user);
        }
    }

    /** An antenna takes another's place, and that one takes the first's or goes to some user. */
    private void exchange(Pointing from, @Nullable Vector3D[] changes) {
        int one = anyAntenna();
        int other = anyAntenna();
        changes[one] = from.boresight(other);
        changes[other] = random.nextBoolean() ? from.boresight(one) : snapshot.aim(other, anyUser());
    }

    /** All antennas that face one way leave together, for one user or each for the place of another antenna. */
    private void migrate(Pointing from, @Nullable Vector3D[] changes) {
        Vector3D way = from.boresight(anyAntenna());
        int user = random.nextBoolean() ? anyUser() : -1;
        for (int k = 0; k < changes.length; k++) {
            if (Directions.dot(way, from.boresight(k)) > TOGETHER) {
                changes[k] = user >= 0 ? snapshot.aim(k, user) : from.boresight(anyAntenna());
            }
        }
    }

    /** A few antennas go to one direction anywhere: in front of the array, or behind it if the mount turns so far. */
    private void stray(@Nullable Vector3D[] changes) {
        double azimuthRad = 2 * Math.PI * random.nextDouble();
        double lowestZ = snapshot.mount().maxZenithRad() > Math.PI / 2
                ? FastMath.cos(snapshot.mount().maxZenithRad())
                : 0;
        double z = lowestZ + (1 - lowestZ) * random.nextDouble();
        Vector3D way = snapshot.mount().nearest(Directions.of(azimuthRad, FastMath.acos(z)));
        for (int moves = few(); moves > 0; moves--) {
            changes[anyAntenna()] = way;
        }
    }

    private int few() {
        return 1 + random.nextInt(MOST_ANTENNAS);
    }

    private int anyAntenna() {
        return random.nextInt(snapshot.antennas());
    }

    private int anyUser() {
        return random.nextInt(snapshot.users());
    }
}
