package slewsim.internal.policies.longrun;

import org.hipparchus.util.FastMath;
import slewsim.model.Device;
import slewsim.policy.User;

/** A user's rate by its γ, at the power that it would use with a given share of the frame. */
record RateCurve(double bitsPerNat, double mostBps, double powerW) {
    /** An SNR at which the rate is still proportional to it. */
    private static final double FAINT = 1e-17;

    /** For a user who has one part in {@code parts} of the frame. */
    static RateCurve of(User user, double frameS, double parts) {
        return new RateCurve(
                user.rateBps(1, FAINT) / FAINT,
                user.rateBps(1, Double.POSITIVE_INFINITY),
                powerW(user.device(), frameS, parts));
    }

    /** A device whose circuits would take most of its energy sends for a shorter time instead. */
    static double powerW(Device device, double frameS, double parts) {
        double drawW = parts * device.energyJ() / frameS;
        return FastMath.min(device.maxPowerW(), FastMath.max(drawW - device.circuitPowerW(), drawW / 3));
    }

    double bps(double snrPerWatt) {
        return Math.min(mostBps, bitsPerNat * QuickMath.log1p(powerW * snrPerWatt));
    }
}
