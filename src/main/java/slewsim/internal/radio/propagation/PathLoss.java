package slewsim.internal.radio.propagation;

/** The path's gain from a user at one position to each antenna, as a share of {@link Propagation#referenceGain}. */
@FunctionalInterface
public interface PathLoss {
    /** To the antenna that is {@code distanceM} from the user. */
    double gain(double distanceM);
}
