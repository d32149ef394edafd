package slewsim.internal.numeric;

/** What relates a wavelength to its frequency. */
public final class Light {
    /** Exact, by the definition of the metre. */
    public static final double SPEED_M_S = 299_792_458;

    private Light() {}
}
