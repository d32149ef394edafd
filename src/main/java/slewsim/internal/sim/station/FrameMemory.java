package slewsim.internal.sim.station;

import slewsim.internal.limit.Heap;

/** The least memory that a station's frame takes, under any policy. */
public final class FrameMemory {
    /** Its route, its random streams, its buffer and its records. */
    private static final double USER_BYTES = 2000;

    /** The fade, the direction, the gain and the aim, of one antenna to one user. */
    private static final double LINK_BYTES = 100;

    /** Kept fading only saves time, so it gets a small part of the heap. */
    private static final double KEPT_FADING_SHARE = 1.0 / 8;

    private FrameMemory() {}

    public static double bytes(double users, int antennas) {
        return users * (USER_BYTES + antennas * LINK_BYTES);
    }

    /** How much a run may spend on fading processes that it could draw again. */
    public static double keptFadingBytes(Heap heap) {
        return KEPT_FADING_SHARE * heap.bytes();
    }
}
