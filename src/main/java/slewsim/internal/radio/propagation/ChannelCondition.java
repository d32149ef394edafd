package slewsim.internal.radio.propagation;

import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Exponential;

/**
 * One way in which a link may turn out, before its state is drawn: with a line of sight, or without.
 *
 * @param state with the median shadowing, which is none
 * @param deviationDb of the shadowing
 */
public record ChannelCondition(double probability, LinkState state, double deviationDb) {
    /** The shadowing's gain at a number of deviations above its median. */
    public double gain(double deviations) {
        return Exponential.of(deviations * deviationDb * Decibels.LOG_PER_DB);
    }

    /** The mean of the shadowing's gain. The mean of its square is the fourth power of this. */
    public double meanGain() {
        return gain(deviationDb * Decibels.LOG_PER_DB / 2);
    }
}
