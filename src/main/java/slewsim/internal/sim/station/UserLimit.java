package slewsim.internal.sim.station;

import java.util.Optional;

/** How many users a station takes at once. A frame holds a link for each antenna and user, and a hop for each two users. */
public final class UserLimit {
    public static final int MAX_USERS = 10_000;
    private static final int MAX_LINKS = 4_000_000;

    private UserLimit() {}

    /** Why these users are too many, if they are. */
    public static Optional<String> fault(int users, int antennas) {
        int most = Math.min(MAX_USERS, MAX_LINKS / antennas);
        return users <= most
                ? Optional.empty()
                : Optional.of(users + " users at once are too many; the limit is " + most
                        + (most < MAX_USERS ? " with " + antennas + " antennas" : ""));
    }
}
