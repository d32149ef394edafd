package slewsim.internal.radio.antenna.file;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Arctangent;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.radio.antenna.GainFunction;

/**
 * Gains over the sphere or half of it, by theta from the file's z, and phi from its x towards its y.
 *
 * @param gainsDbi a row for each theta
 * @param half if it covers only half of the sphere, the axis in the middle of that half. Only that can be its boresight
 */
public record Grid(
        Axis thetas, Axis phis, List<double[]> gainsDbi, Optional<Boresight> half, Optional<StatedFrequency> frequency)
        implements PatternFile {
    /** What a perfect null is read as, so that it can be interpolated. */
    static final double NULL_DBI = -300;

    private static final double HIGHEST_DBI = 90;

    /** The file's axis along which the antenna looks. Beside x and y, z is up. Beside z, y is to the left. */
    public enum Boresight {
        Z(Vector3D.PLUS_K, Vector3D.MINUS_I),
        X(Vector3D.PLUS_I, Vector3D.PLUS_K),
        Y(Vector3D.PLUS_J, Vector3D.PLUS_K),
        MINUS_X(Vector3D.MINUS_I, Vector3D.PLUS_K),
        MINUS_Y(Vector3D.MINUS_J, Vector3D.PLUS_K),
        MINUS_Z(Vector3D.MINUS_K, Vector3D.PLUS_I);

        @SuppressWarnings("ImmutableEnumChecker")
        private final Vector3D forward;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Vector3D up;

        Boresight(Vector3D forward, Vector3D up) {

            this.forward = forward;
            this.up = up;
        }

        static Optional<Boresight> along(Vector3D direction) {
            return Arrays.stream(values())
                    .filter(axis -> axis.forward.distance(direction) < 1e-3)
                    .findFirst();
        }

        @Override
        public String toString() {
            return Spelling.of(this).replace("minus_", "-");
        }
    }

    /** A gain with its angles as written. Theta may go round the whole circle, and phi then round half of it. */
    record Sample(double writtenTheta, double writtenPhi, double gainDbi, Line row) {
        /** Angles in radians are rounded, and may miss a pole or the equator by this much. */
        private static final double ROUNDING_DEG = 0.01;

        Sample {
            if (!(gainDbi <= HIGHEST_DBI)) {
                throw row.expected("a gain of at most 90 dB", row.text().strip());
            }
            gainDbi = Math.max(NULL_DBI, gainDbi);
        }

        double theta() {
            double theta = Axis.wrapped(writtenTheta);
            double folded = theta > 180 ? Axis.wrapped(-writtenTheta) : theta;
            double quarter = 90 * Math.rint(folded / 90);
            return Math.abs(folded - quarter) < ROUNDING_DEG ? quarter : folded;
        }

        double phi() {
            return Axis.wrapped(Axis.wrapped(writtenTheta) > 180 ? writtenPhi + 180 : writtenPhi);
        }
    }

    /** Interpolated bilinearly in dB. Behind a half, it is the lowest gain in the file. */
    public GainFunction gain(Boresight boresight) {
        Vector3D b = boresight.forward;
        Vector3D u = boresight.up;
        Vector3D l = u.crossProduct(b);
        GainFunction turned = (forward, left, up) -> at(
                forward * b.getX() + left * l.getX() + up * u.getX(),
                forward * b.getY() + left * l.getY() + up * u.getY(),
                forward * b.getZ() + left * l.getZ() + up * u.getZ());
        if (half.isEmpty()) {
            return turned;
        }
        double behind = FastMath.exp(Decibels.LOG_PER_DB
                * gainsDbi.stream().flatMapToDouble(Arrays::stream).min().orElseThrow());
        return (forward, left, up) -> forward < -1e-9 ? behind : turned.at(forward, left, up);
    }

    private double at(double x, double y, double z) {
        double theta = thetas.position(FastMath.toDegrees(Arctangent.of(Math.sqrt(x * x + y * y), z)));
        double phi = phis.position(FastMath.toDegrees(Arctangent.of(y, x)));
        int row = (int) theta;
        double below = Axis.interpolate(gainsDbi.get(row), phi);
        double above = Axis.interpolate(gainsDbi.get(row + 1), phi);
        return FastMath.exp(Decibels.LOG_PER_DB * (below + (theta - row) * (above - below)));
    }
}
