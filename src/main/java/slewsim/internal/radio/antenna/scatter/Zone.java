package slewsim.internal.radio.antenna.scatter;

import java.util.List;
import org.hipparchus.util.FastMath;

/**
 * A band of elevations in the antenna's own axes, on both sides of its equator. A pattern that is given by azimuth and
 * elevation changes ever faster towards its poles, so the few users there need finer rules than the many near its equator.
 */
enum Zone {
    EQUATORIAL(0, 55),
    TEMPERATE(50, 69),
    SUBPOLAR(65, 78),
    POLAR(75, 90);

    static final List<Zone> ALL = List.of(values());

    private final double fromUp;
    private final double toUp;

    Zone(double fromDeg, double toDeg) {
        this.fromUp = FastMath.sin(FastMath.toRadians(fromDeg));
        this.toUp = FastMath.sin(FastMath.toRadians(toDeg));
    }

    /** Whether it holds a direction, given the sine of its elevation. */
    boolean contains(double up) {
        return Math.abs(up) >= fromUp && Math.abs(up) <= toUp;
    }

    /** A direction's zone, by its index. That rises smoothly where two overlap, so a mean does not jump between their rules. */
    static double position(double up) {
        int zone = 0;
        for (; zone + 1 < ALL.size() && Math.abs(up) > ALL.get(zone + 1).fromUp; zone++) {
            double fromUp = ALL.get(zone + 1).fromUp;
            double t = (Math.abs(up) - fromUp) / (ALL.get(zone).toUp - fromUp);
            if (t < 1) {
                return zone + t * t * (3 - 2 * t);
            }
        }
        return zone;
    }
}
