package slewsim.internal.policies.longrun;

import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Logarithm;
import slewsim.internal.policies.planning.Scales;
import slewsim.model.Device;
import slewsim.policy.User;

/**
 * A user's rate by its mean γ, at the power that it would use with a given share of the frame.
 *
 * @param mostSnr beyond which a link carries no more; may be infinite
 */
record RateCurve(double bitsPerNat, double mostSnr, double powerW) {
    /** For a user who has one part in {@code parts} of the frame. */
    static RateCurve of(User user, double frameS, double parts) {
        double bitsPerNat = Scales.bitsPerNat(user);
        return new RateCurve(
                bitsPerNat,
                FastMath.expm1(user.rateBps(1, Double.POSITIVE_INFINITY) / bitsPerNat),
                powerW(user.device(), frameS, parts));
    }

    /** A device whose circuits would take most of its energy sends for a shorter time instead. */
    static double powerW(Device device, double frameS, double parts) {
        double drawW = parts * device.energyJ() / frameS;
        return Math.min(device.maxPowerW(), Math.max(drawW - device.circuitPowerW(), drawW / 3));
    }

    /**
     * How much of a longer slot a user can turn into bits, at a γ: 1 if its bits grow with the slot, and 0 if its energy
     * is spent already.
     */
    static double elasticity(User user, double frameS, double parts, double snrPerWatt) {
        double longer = Math.min(parts, 4);
        double bps = meanBps(user, frameS, parts, snrPerWatt);
        return longer <= 1 || bps == 0
                ? 0
                : Math.max(0, meanBps(user, frameS, parts / longer, snrPerWatt) / bps - 1) / (longer - 1);
    }

    private static double meanBps(User user, double frameS, double parts, double snrPerWatt) {
        RateCurve rate = of(user, frameS, parts);
        double bps = rate.bps(snrPerWatt);
        return bps == 0
                ? 0
                : bps
                        * Math.min(
                                1 / parts,
                                user.device().energyJ()
                                        / frameS
                                        / (rate.powerW + user.device().circuitPowerW()));
    }

    /** At a multiple of this power. */
    RateCurve times(double factor) {
        return new RateCurve(bitsPerNat, mostSnr, factor * powerW);
    }

    /** Fading rounds off the corner at the highest rate, so a margin above that is still worth a little. */
    double bps(double snrPerWatt) {
        double snr = powerW * snrPerWatt;
        double over = snr / mostSnr;
        return bitsPerNat * Logarithm.ofOnePlus(over == 0 ? snr : snr / Math.sqrt(1 + over * over));
    }
}
