package slewsim.internal.radio;

/** One user's small-scale fading. */
@FunctionalInterface
public interface Fading {
    /** No fading. */
    Fading NONE = (antenna, distanceM, travelledM) -> 1;

    /** |g|² at an antenna, for a user {@code distanceM} from it who has come {@code travelledM} along its route. */
    double power(int antenna, double distanceM, double travelledM);

    /** Fading that stays at one value for each antenna. The array is not copied. */
    static Fading held(double[] power) {
        return (antenna, distanceM, travelledM) -> power[antenna];
    }
}
