package slewsim.internal.radio.link;

import java.util.Arrays;

/** How a station adds its antennas' signals up. Without interference, both ways give γ = ‖h‖². */
public enum Combining {
    /** Maximum ratio, which is matched to the served user alone: ‖h‖⁴ / (hᴴ N h + Σ Pⱼ |hᴴ hⱼ|²). */
    MRC {
        @Override
        public double sinrPerWatt(ChannelVector served, ChannelVector[] others, double[] powersW, double[] noise) {
            double disturbance = 0;
            for (int k = 0; k < noise.length; k++) {
                disturbance += served.power(k) * noise[k];
            }
            for (int j = 0; j < others.length; j++) {
                disturbance += powersW[j] * served.overlap(others[j]);
            }
            double gain = served.power();
            return disturbance > 0 ? gain * (gain / disturbance) : 0;
        }
    },

    /**
     * Minimum mean square error, which also nulls interferers: hᴴ (N + Σ Pⱼ hⱼ hⱼᴴ)⁻¹ h.
     *
     * <p>The interferers are whitened away one by one, by I − c u uᴴ, the inverse root of I + P u uᴴ. No matrix is
     * formed, so the cost is linear in the antennas; and only amplitudes cancel, so a strong interferer costs half the
     * digits that an inverse would.
     */
    MMSE {
        @Override
        public double sinrPerWatt(ChannelVector served, ChannelVector[] others, double[] powersW, double[] noise) {
            ChannelVector[] white = new ChannelVector[others.length + 1];
            Arrays.setAll(white, j -> (j < others.length ? others[j] : served).over(noise));
            for (int j = 0; j < others.length; j++) {
                double root = Math.sqrt(1 + powersW[j] * white[j].power());
                double c = powersW[j] / (root * (root + 1));
                for (int later = j + 1; later < white.length; later++) {
                    white[later] = white[later].without(c, white[j]);
                }
            }
            return white[others.length].power();
        }
    };

    /**
     * The served user's SINR per watt.
     *
     * @param powersW Pⱼ, what each of the others transmits
     * @param noise the diagonal of N: each antenna's uncorrelated noise, over σ²
     */
    public abstract double sinrPerWatt(ChannelVector served, ChannelVector[] others, double[] powersW, double[] noise);
}
