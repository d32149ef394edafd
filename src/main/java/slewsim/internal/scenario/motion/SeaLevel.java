package slewsim.internal.scenario.motion;

import java.util.Optional;
import slewsim.internal.numeric.Decimal;

/**
 * Brings a trace whose heights count from sea level to a scenario's ground, which is flat and at z = 0. Nothing in such
 * a file says where its ground is, so its lowest point is taken to be a device in a hand.
 */
final class SeaLevel {
    private static final double HANDHELD_M = 1.5;

    /** Few masts are taller, and drones are seldom allowed higher. */
    static final double HIGHEST_M = 120;

    private SeaLevel() {}

    /**
     * Whether a GPS trace's heights must change to suit its stations. A station whose z could be an altitude among the
     * users' is left in their frame.
     *
     * @param mastM the z of the highest station
     * @param onMap whether the stations are given by latitude, and so by their height above the ground
     */
    static boolean differs(double lowestM, double mastM, boolean onMap) {
        return onMap
                ? mastM <= Math.max(HIGHEST_M, lowestM)
                : mastM >= 0 && mastM <= HIGHEST_M && (lowestM > mastM + HANDHELD_M || lowestM < 0);
    }

    /** What to add to all heights, to a decimetre. */
    static double liftM(double lowestM) {
        return Math.ceil(10 * (HANDHELD_M - lowestM) - 0.01) / 10;
    }

    static String note(double liftM) {
        return "heights seem to count from sea level, so " + Decimal.exact(liftM) + " m is added to put the lowest "
                + Decimal.exact(HANDHELD_M) + " m above a flat ground; trace.offset_m changes that";
    }

    /** Of heights that were lifted, or were left as they are although nobody ever comes near the stations' level. */
    static Optional<String> warning(double liftM, double aboveMastsM) {
        if (liftM != 0 || aboveMastsM <= HIGHEST_M) {
            return liftM != 0 ? Optional.of(note(liftM)) : Optional.empty();
        }
        return Optional.of("every user stays " + Decimal.rounded(aboveMastsM, 3)
                + " m or more above the stations; if heights count from sea level, lower them with trace.offset_m");
    }
}
