package slewsim.internal.radio.raytracing;

import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;

/** The materials of ITU-R P.2040, table 3: ε_r = a f^b and σ = c f^d, with f in GHz. */
public enum Material {
    CONCRETE(5.24, 0, 0.0462, 0.7822),
    BRICK(3.91, 0, 0.0238, 0.16),
    GLASS(6.31, 0, 0.0036, 1.3394),
    METAL(1, 0, 1e7, 0),
    MEDIUM_DRY_GROUND(15, -0.1, 0.035, 1.63),
    WET_GROUND(30, -0.4, 0.15, 1.30);

    private static final double VACUUM_PERMITTIVITY_F_M = 8.8541878128e-12;

    private final double a;
    private final double b;
    private final double c;
    private final double d;

    Material(double a, double b, double c, double d) {
        this.a = a;
        this.b = b;
        this.c = c;
        this.d = d;
    }

    /** The complex relative permittivity. The grounds are given from 1 to 10 GHz only, and are held beyond. */
    public Complex permittivity(double frequencyHz) {
        boolean ground = this == MEDIUM_DRY_GROUND || this == WET_GROUND;
        double ghz = ground ? Math.max(1, Math.min(10, frequencyHz / 1e9)) : frequencyHz / 1e9;
        return permittivity(a * FastMath.pow(ghz, b), c * FastMath.pow(ghz, d), ghz * 1e9);
    }

    /** ε_r − jσ/(2πf ε₀). */
    public static Complex permittivity(double relative, double conductivitySM, double frequencyHz) {
        return new Complex(relative, -conductivitySM / (2 * Math.PI * frequencyHz * VACUUM_PERMITTIVITY_F_M));
    }
}
