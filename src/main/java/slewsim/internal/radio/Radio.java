package slewsim.internal.radio;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Logarithm;
import slewsim.internal.radio.fading.Fading.FadingModel;
import slewsim.internal.radio.link.Combining;
import slewsim.model.Device;

/**
 * The constants of the band that all users share.
 *
 * @param noiseW σ², at each antenna
 * @param maxSnr the signal-to-noise ratio beyond which the rate grows no more; may be infinite
 * @param streams how many of a station's users may transmit at the same instant
 */
public record Radio(
        double wavelengthM,
        double bandwidthHz,
        double noiseW,
        double maxSnr,
        FadingModel fading,
        RateControl rate,
        int streams,
        Combining combining) {

    /** A link that is exactly as planned carries its rate, whatever the rounding. */
    private static final double ROUNDING = 1e-9;

    private static final double LN_2 = FastMath.log(2);

    /** How a slot's rate is set. */
    public enum RateControl {
        /** It follows the link at every instant. */
        INSTANT,
        /** It is the one that the slot was planned for; the slot is in outage while the link cannot carry it. */
        PLANNED
    }

    /** B / (v ln 2): the task bits a second that each unit of ln(1 + SNR) carries. */
    public double bitsPerNat(Device device) {
        return bandwidthHz / (device.overhead() * LN_2);
    }

    /** The task bits a second that a device offloads at a signal-to-noise ratio. */
    public double rateBps(Device device, double snr) {
        return bitsPerNat(device) * Logarithm.ofOnePlus(Math.min(snr, maxSnr));
    }

    /** A slot's rate as a function of the γ of the moment, given its power and the γ that it was planned for. */
    public DoubleUnaryOperator slotRate(Device device, double powerW, double plannedSnrPerWatt) {
        if (rate == RateControl.INSTANT) {
            return snrPerWatt -> rateBps(device, powerW * snrPerWatt);
        }
        double neededSnrPerWatt = Math.min(plannedSnrPerWatt, maxSnr / powerW) * (1 - ROUNDING);
        return new FixedRate(rateBps(device, powerW * plannedSnrPerWatt), neededSnrPerWatt);
    }

    public Radio withNoise(double otherW) {
        return new Radio(wavelengthM, bandwidthHz, otherW, maxSnr, fading, rate, streams, combining);
    }
}
