package slewsim.internal.radio.link;

/** h/σ: one user's complex channel to each antenna, over the noise's amplitude. It is immutable. */
public final class ChannelVector {
    /** Each antenna's real part, and then its imaginary part. */
    private final double[] parts;

    ChannelVector(double[] parts) {
        this.parts = parts;
    }

    /** From each antenna's real and imaginary part, in turn. */
    public static ChannelVector of(double... parts) {
        return new ChannelVector(parts.clone());
    }

    public int antennas() {
        return parts.length / 2;
    }

    /** |h|² at one antenna. */
    public double power(int antenna) {
        return parts[2 * antenna] * parts[2 * antenna] + parts[2 * antenna + 1] * parts[2 * antenna + 1];
    }

    /** ‖h‖², which is γ. */
    public double power() {
        double sum = 0;
        for (double part : parts) {
            sum += part * part;
        }
        return sum;
    }

    /** |hᴴ other|². */
    double overlap(ChannelVector other) {
        double re = real(other);
        double im = imaginary(other);
        return re * re + im * im;
    }

    /** The vector that lies a share of the way to another. */
    public ChannelVector towards(ChannelVector other, double share) {
        return plus(1 - share, other, share, 0);
    }

    /** ‖h − other‖². */
    public double distanceSquared(ChannelVector other) {
        return plus(1, other, -1, 0).power();
    }

    /** With each antenna's entry divided by the amplitude of that antenna's noise. */
    ChannelVector over(double[] noise) {
        double[] scaled = new double[parts.length];
        for (int k = 0; k < noise.length; k++) {
            double factor = 1 / Math.sqrt(noise[k]);
            scaled[2 * k] = factor * parts[2 * k];
            scaled[2 * k + 1] = factor * parts[2 * k + 1];
        }
        return new ChannelVector(scaled);
    }

    /** h − c (uᴴ h) u. */
    ChannelVector without(double c, ChannelVector u) {
        return plus(1, u, -c * u.real(this), -c * u.imaginary(this));
    }

    /** a h + (re + j im) other. */
    private ChannelVector plus(double a, ChannelVector other, double re, double im) {
        double[] sum = new double[parts.length];
        for (int i = 0; i < sum.length; i += 2) {
            sum[i] = a * parts[i] + re * other.parts[i] - im * other.parts[i + 1];
            sum[i + 1] = a * parts[i + 1] + re * other.parts[i + 1] + im * other.parts[i];
        }
        return new ChannelVector(sum);
    }

    private double real(ChannelVector other) {
        double sum = 0;
        for (int i = 0; i < parts.length; i++) {
            sum += parts[i] * other.parts[i];
        }
        return sum;
    }

    private double imaginary(ChannelVector other) {
        double sum = 0;
        for (int i = 0; i < parts.length; i += 2) {
            sum += parts[i] * other.parts[i + 1] - parts[i + 1] * other.parts[i];
        }
        return sum;
    }
}
