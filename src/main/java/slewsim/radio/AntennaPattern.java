package slewsim.radio;

/**
 * An antenna's gain by direction, in the antenna's own axes. slewsim finds the peak and the beam's width by itself.
 *
 * <p>Many threads call one instance, millions of times. It must give the same answer to the same question.
 */
@FunctionalInterface
public interface AntennaPattern {
    /**
     * The gain towards a direction, as a ratio to an isotropic antenna's: 100 for 20 dBi. It is finite and not negative.
     *
     * @param azimuthRad from −π to π; 0 along the boresight, and positive to the antenna's left
     * @param elevationRad from −π/2 to π/2; 0 along the boresight, and positive upwards
     */
    double gain(double azimuthRad, double elevationRad);
}
