package slewsim.internal.geometry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Decimal;

/** The directions that an antenna can take: those within an angle of the array's normal. */
public final class Cap {
    private static final double TOLERANCE = 1e-9;

    private final double maxZenithRad;
    private final double cosine;
    private final double sine;

    /** A cap of 0 to π/2 radians. Up to that size, the shortest arc between two of its directions stays inside. */
    public Cap(double maxZenithRad) {
        if (!(maxZenithRad >= 0 && maxZenithRad <= Math.PI / 2)) {
            throw new IllegalArgumentException("a cap spans 0 to 90 degrees, not " + maxZenithRad + " rad");
        }
        this.maxZenithRad = maxZenithRad;
        this.cosine = maxZenithRad == Math.PI / 2 ? 0 : FastMath.cos(maxZenithRad);
        this.sine = FastMath.sin(maxZenithRad);
    }

    public double maxZenithRad() {
        return maxZenithRad;
    }

    /** Where a direction is and what is allowed, in the words of a scenario. */
    public String describe(Vector3D direction) {
        return Decimal.rounded(FastMath.toDegrees(Directions.zenith(direction)), 10)
                + " degrees from the normal; allowed is a unit vector within max_zenith_deg, "
                + Decimal.rounded(FastMath.toDegrees(maxZenithRad), 10);
    }

    /** Whether {@code direction} is a unit vector in the cap, up to rounding. */
    public boolean contains(Vector3D direction) {
        return Math.abs(direction.getNormSq() - 1) < TOLERANCE
                && Directions.offNormal(direction) * cosine - direction.getZ() * sine <= TOLERANCE
                && direction.getZ() >= -TOLERANCE;
    }

    /** The cosine of the angle between a unit vector and its {@link #nearest}. */
    public double nearestCosine(Vector3D direction) {
        return direction.getZ() >= cosine ? 1 : Directions.offNormal(direction) * sine + direction.getZ() * cosine;
    }

    /**
     * The direction in the cap that is nearest to {@code vector}: itself, or else the edge at its azimuth. This solves
     * the paper's P2 and P6. A zero vector gives the normal.
     */
    public Vector3D nearest(Vector3D vector) {
        double length = vector.getNorm();
        if (length == 0 || sine == 0) {
            return Vector3D.PLUS_K;
        }
        double across = Directions.offNormal(vector);
        if (across * cosine <= vector.getZ() * sine) {
            return vector.scalarMultiply(1 / length);
        }
        return across == 0
                ? new Vector3D(sine, 0, cosine)
                : new Vector3D(sine * vector.getX() / across, sine * vector.getY() / across, cosine);
    }
}
