package slewsim.internal.sim.station;

import java.util.Optional;

/** How many users a station takes at once. A frame holds a link for each antenna and user, and a hop for each two users. */
public final class UserLimit {
    public static final int MAX_USERS = 10_000;
    private static final int MAX_LINKS = 4_000_000;

    /** Its route, its random streams, its buffer and its records. */
    private static final double USER_BYTES = 2000;

    /** The fade, the direction, the gain and the aim, of one antenna to one user. */
    private static final double LINK_BYTES = 100;

    private UserLimit() {}

    /** The least memory that a frame takes, under any policy. */
    public static double frameBytes(double users, int antennas) {
        return users * (USER_BYTES + antennas * LINK_BYTES);
    }

    /** Why these users are too many, if they are. */
    public static Optional<String> fault(int users, int antennas) {
        int most = Math.min(MAX_USERS, MAX_LINKS / antennas);
        return users <= most
                ? Optional.empty()
                : Optional.of(users + " users at once are too many; the limit is " + most
                        + (most < MAX_USERS ? " with " + antennas + " antennas" : ""));
    }
}
