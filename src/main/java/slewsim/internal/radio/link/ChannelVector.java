package slewsim.internal.radio.link;

/** h/σ: one user's complex channel to each antenna, over the noise's amplitude. It is immutable. */
public final class ChannelVector {
    /** Stands in where only a channel's power counts. */
    public static final ChannelVector NONE = of();

    /** Each antenna's real part, and then its imaginary part. */
    private final double[] parts;

    private final int listening;
    private final double power;

    /** {@code listening} counts the antennas that are not mute. */
    ChannelVector(double[] parts, int listening) {
        this.parts = parts;
        this.listening = listening;
        this.power = real(parts, parts);
    }

    /** From each antenna's real and imaginary part, in turn. */
    public static ChannelVector of(double... parts) {
        return new ChannelVector(parts.clone(), parts.length / 2);
    }

    /** The vector that takes its antennas' entries from several others in turn. */
    public static ChannelVector interleaved(ChannelVector[] vectors) {
        double[] parts = vectors[0].parts.clone();
        for (int j = 1; j < vectors.length; j++) {
            for (int i = 2 * j; i < parts.length; i += 2 * vectors.length) {
                parts[i] = vectors[j].parts[i];
                parts[i + 1] = vectors[j].parts[i + 1];
            }
        }
        return new ChannelVector(parts, vectors[0].listening);
    }

    public int antennas() {
        return parts.length / 2;
    }

    /** |h|² at one antenna. */
    public double power(int antenna) {
        return parts[2 * antenna] * parts[2 * antenna] + parts[2 * antenna + 1] * parts[2 * antenna + 1];
    }

    /** ‖h‖². */
    public double power() {
        return power;
    }

    /** γ, the SNR per watt of a user who is alone. */
    public double snrPerWatt(Combining combining) {
        if (combining != Combining.ANALOG || power == 0) {
            return power;
        }
        double sum = 0;
        for (int k = 0; k < antennas(); k++) {
            sum += Math.sqrt(power(k));
        }
        return sum * sum / listening;
    }

    /** The real part of hᴴ other. */
    public double real(ChannelVector other) {
        return real(parts, other.parts);
    }

    /** The imaginary part of hᴴ other. */
    public double imaginary(ChannelVector other) {
        return imaginary(parts, other.parts);
    }

    /** The vector that lies a share of the way to another. */
    public ChannelVector towards(ChannelVector other, double share) {
        double[] between = new double[parts.length];
        for (int i = 0; i < between.length; i++) {
            between[i] = parts[i] + share * (other.parts[i] - parts[i]);
        }
        return new ChannelVector(between, listening);
    }

    /** ‖h − other‖². */
    public double distanceSquared(ChannelVector other) {
        return power + other.power - 2 * real(other);
    }

    double[] parts() {
        return parts;
    }

    int listening() {
        return listening;
    }

    static double real(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i += 2) {
            sum += a[i] * b[i] + a[i + 1] * b[i + 1];
        }
        return sum;
    }

    static double imaginary(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i += 2) {
            sum += a[i] * b[i + 1] - a[i + 1] * b[i];
        }
        return sum;
    }
}
