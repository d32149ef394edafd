package slewsim.internal.radio.propagation;

import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.radio.antenna.AngularSpread;

/**
 * What a place does to a link: its paths, or for a statistical model all but its path loss.
 *
 * @param shadowingDb positive for a loss
 * @param ricianK κ, the direct path's power over the scattered power; may be infinite
 * @param raised whether the model had to take the user as farther or higher than it is
 * @param paths null under a statistical model
 */
public record LinkState(
        boolean lineOfSight,
        double shadowingDb,
        double ricianK,
        AngularSpread spread,
        boolean raised,
        Penetration penetration,
        @Nullable PathSet paths) {
    /** A statistical link to a user outdoors. */
    public LinkState(boolean lineOfSight, double shadowingDb, double ricianK, AngularSpread spread, boolean raised) {
        this(lineOfSight, shadowingDb, ricianK, spread, raised, Penetration.NONE, null);
    }

    /** A link of these paths, with no shadowing and no scatter on top. */
    public static LinkState of(PathSet paths, boolean raised, Penetration penetration) {
        boolean direct = paths.found().stream().anyMatch(path -> path.bounces() == 0);
        return new LinkState(
                direct, 0, Double.POSITIVE_INFINITY, new AngularSpread.Direct(), raised, penetration, paths);
    }

    /** With a shadow, and behind walls. In a building all power is scattered. */
    LinkState behind(double lossDb, Penetration walls) {
        return new LinkState(lineOfSight, lossDb, walls.inBuilding() ? 0 : ricianK, spread, raised, walls, paths);
    }

    /** The shadowing and the penetration loss, as a factor on the power of all paths. */
    public double shadowingGain() {
        double lossDb = shadowingDb + penetration.lossDb();
        return lossDb == 0 ? 1 : Exponential.of(-lossDb * Decibels.LOG_PER_DB);
    }

    /** Whether no path arrives. */
    public boolean pathless() {
        return paths != null && paths.found().isEmpty();
    }
}
