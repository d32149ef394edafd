package slewsim.internal.scenario.motion;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.propagation.UserTerminal;

/** The users of one entry of a scenario's {@code users}, and how they move. */
public interface Motion {
    /** The users' ids, in the order of {@link #movers}. */
    List<String> ids();

    /** The users' routes in one run, on the simulation's clock. */
    List<Mover> movers(Seeds seeds);

    /** The most of its users who start a frame together. Only a trace's are counted; any other motion's all are taken to. */
    default int mostAtOnce(long frameNanos, long frames) {
        return ids().size();
    }

    /** How long a trace lasts. Empty for other motion. */
    default OptionalDouble spanS() {
        return OptionalDouble.empty();
    }

    /** The file that a trace came from. Empty for other motion. */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /** Whether it is a path that the scenario lists point by point, and so the same in every replication. */
    default boolean hasWaypoints() {
        return false;
    }

    /** What the user should know before trusting the motion. */
    default List<String> warnings() {
        return List.of();
    }

    /** A user's paths, if a file gives them. */
    default Optional<UserTerminal.Recording> recording(String id) {
        return Optional.empty();
    }

    /** The same users, kept outside the buildings if slewsim generates them. */
    default Motion outside(BuildingMap map) {
        return this;
    }
}
