package slewsim.internal.radio.fading;

import slewsim.internal.radio.propagation.Multipath;

/** A link's small-scale fading at one instant. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public sealed interface Fade {
    /** The mean over the fading. */
    Mean NONE = new Mean(new double[0]);

    /** Draws a link's fade. */
    @FunctionalInterface
    interface Draw {
        /** With so many scatterers. {@code summed} says whether each antenna receives them all, and not one of its own. */
        Drawn of(Multipath link, int scatterers, boolean summed);
    }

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
     * Both arrays hold real and imaginary parts in turn.
     *
     * @param phasors each path's phase at the array's centre, as a number of size 1
     * @param scatterers the diffuse part's independent amplitudes, each CN(0, 1)
     */
    record Drawn(double[] phasors, double[] scatterers) implements Fade {}
}
