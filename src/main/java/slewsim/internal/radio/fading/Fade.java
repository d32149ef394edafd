package slewsim.internal.radio.fading;

import org.hipparchus.util.FastMath;

/**
 * The fading at one antenna, at one instant. With g the sum of a direct and a scattered path, it holds the power of
 * the sum and of each path. What remains of the sum is their interference.
 *
 * @param inPhase the scattered path's amplitude along the direct path's phase
 * @param quadrature its amplitude a quarter turn ahead of that
 */
public record Fade(double power, double directPower, double scatteredPower, double inPhase, double quadrature) {
    /** The mean over the fading at a Rician factor, times {@code power}. It has the direct path's phase. */
    public static Fade mean(double power, double ricianK) {
        double scattered = power / (ricianK + 1);
        return new Fade(power, power - scattered, scattered, 0, 0);
    }

    /** The gain that {@link #power} meets, if the antenna gives the two paths different gains. */
    public double gain(double directGain, double scatteredGain) {
        double interference = (power - directPower - scatteredPower) * FastMath.sqrt(directGain * scatteredGain);
        double received = directPower * directGain + scatteredPower * scatteredGain + interference;
        return power > 0 ? FastMath.max(0, received) / power : 0;
    }
}
