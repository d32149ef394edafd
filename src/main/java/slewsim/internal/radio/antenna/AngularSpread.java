package slewsim.internal.radio.antenna;

/** The directions from which scattered power arrives. */
public sealed interface AngularSpread {
    /** All of it arrives along the direct path, as in the paper. */
    record Direct() implements AngularSpread {}

    /** It arrives evenly from the whole sphere. */
    record Isotropic() implements AngularSpread {}

    /** It arrives around the direct path, with Gaussian angles of these deviations. */
    record Gaussian(double azimuthRad, double elevationRad) implements AngularSpread {}
}
