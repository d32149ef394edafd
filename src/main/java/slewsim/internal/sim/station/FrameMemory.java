package slewsim.internal.sim.station;

/** The least memory that a station's frame takes, under any policy. */
public final class FrameMemory {
    /** Its route, its random streams, its buffer and its records. */
    private static final double USER_BYTES = 2000;

    /** The fade, the direction, the gain and the aim, of one antenna to one user. */
    private static final double LINK_BYTES = 100;

    private FrameMemory() {}

    public static double bytes(double users, int antennas) {
        return users * (USER_BYTES + antennas * LINK_BYTES);
    }
}
