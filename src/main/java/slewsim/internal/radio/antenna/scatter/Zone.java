package slewsim.internal.radio.antenna.scatter;

/**
 * A part of the sphere, in the antenna's own axes. A pattern that is given by azimuth and elevation changes ever faster
 * towards its poles, so users there need finer rules than the many near its equator.
 */
enum Zone {
    EQUATORIAL,
    POLAR;

    /** The zones overlap between these sines of the elevation, 50° and 55°. */
    private static final double POLAR_FROM = 0.766;

    private static final double EQUATORIAL_TO = 0.819;

    boolean contains(double up) {
        return this == POLAR ? Math.abs(up) >= POLAR_FROM : Math.abs(up) <= EQUATORIAL_TO;
    }

    /** Rises smoothly from 0 to 1 across the overlap, so that a mean does not jump from one rule to the other. */
    static double polarShare(double up) {
        double t = (Math.abs(up) - POLAR_FROM) / (EQUATORIAL_TO - POLAR_FROM);
        return t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t);
    }
}
