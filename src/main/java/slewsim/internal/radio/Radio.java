package slewsim.internal.radio;

import org.hipparchus.util.FastMath;
import slewsim.model.Device;

/**
 * The constants of the band that all users share.
 *
 * @param noiseW σ², at each antenna
 * @param referenceGain A0, the path's power gain at 1 m, linear
 * @param maxSnr the signal-to-noise ratio beyond which the rate grows no more; may be infinite
 */
public record Radio(
        double wavelengthM,
        double bandwidthHz,
        double noiseW,
        double referenceGain,
        double maxSnr,
        FadingModel fading) {
    private static final double LN_2 = FastMath.log(2);

    /** A0 in free space. */
    public static double freeSpaceGain(double wavelengthM) {
        double ratio = wavelengthM / (4 * FastMath.PI);
        return ratio * ratio;
    }

    /** B / (v ln 2): the task bits a second that each unit of ln(1 + SNR) carries. */
    public double bitsPerNat(Device device) {
        return bandwidthHz / (device.overhead() * LN_2);
    }

    /** The task bits a second that a device offloads at a signal-to-noise ratio. */
    public double rateBps(Device device, double snr) {
        return bitsPerNat(device) * FastMath.log1p(FastMath.min(snr, maxSnr));
    }
}
