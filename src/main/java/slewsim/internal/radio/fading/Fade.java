package slewsim.internal.radio.fading;

/** A link's small-scale fading at one instant. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public sealed interface Fade {
    /** The mean over the fading. */
    Mean NONE = new Mean(new double[0]);

    /**
     * Each antenna has its mean power, with the phase of the strongest path.
     *
     * @param factors on that power, for each antenna; empty for none
     */
    record Mean(double[] factors) implements Fade {
        public double factor(int antenna) {
            return factors.length == 0 ? 1 : factors[antenna];
        }
    }

    /**
     * The phasors and the scatterers hold real and imaginary parts in turn.
     *
     * @param phasors each path's phase at the array's centre, as a number of size 1
     * @param scatterers each antenna's own CN(0, 1), if the diffuse part arrives along the path; otherwise empty
     */
    record Drawn(double[] phasors, double[] scatterers) implements Fade {}
}
