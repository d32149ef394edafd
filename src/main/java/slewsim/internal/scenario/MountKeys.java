package slewsim.internal.scenario;

import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.actuator.EndStops;
import slewsim.internal.actuator.GreatCircleMount;
import slewsim.internal.actuator.Mount;
import slewsim.internal.actuator.PanTiltMount;
import slewsim.internal.geometry.Cap;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Pose;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decimal;

/** The keys that say how the antennas can turn: the mount and its limits. */
final class MountKeys {
    /** The values of {@code actuator.mount}. */
    enum Kind {
        GREAT_CIRCLE,
        PAN_TILT,
        AZ_EL,
        NONE
    }

    private static final String CAP = "max_zenith_deg";
    private static final String AZIMUTHS = "azimuth_range_deg";
    private static final String ELEVATIONS = "elevation_range_deg";
    private static final Range ZENITH = Range.of(0, 90);

    private MountKeys() {}

    static Mount read(Kind kind, Section actuator, Section array, Pose pose) {
        if (kind == Kind.GREAT_CIRCLE || kind == Kind.PAN_TILT) {
            for (String key : List.of(AZIMUTHS, ELEVATIONS)) {
                actuator.refuse(
                        key, "end stops belong to mount: az_el; " + Spelling.of(kind) + " keeps within array." + CAP);
            }
            Cap cap = new Cap(array.number(CAP, 60, ZENITH) / 180 * Math.PI);
            return kind == Kind.PAN_TILT ? new PanTiltMount(cap) : new GreatCircleMount(cap);
        }
        if (kind == Kind.AZ_EL) {
            array.refuse(CAP, "an az_el mount has no cap; its limits are actuator." + AZIMUTHS + " and " + ELEVATIONS);
        }
        // Any station can lose its motors, so `none` lets their limits stand. Only an az_el mount's have a meaning.
        array.optional(CAP).ifPresent(unused -> unused.number(ZENITH));
        double facingDeg = 90 - FastMath.toDegrees(Directions.zenith(pose.z()));
        EndStops azimuth = actuator.optional(AZIMUTHS)
                .map(range -> stops(range, 360, 0, "0, since it counts from the facing's azimuth"))
                .orElse(EndStops.NONE);
        Value elevations = actuator.optional(ELEVATIONS).orElse(new Value(ELEVATIONS, Node.of(new double[] {-90, 90})));
        String start = "the facing's elevation, " + Decimal.rounded(Decimal.toPlaces(facingDeg, 6), 9)
                + ", where the mount starts";
        return new AzElMount(pose, azimuth, stops(elevations, 90, facingDeg, start));
    }

    private static EndStops stops(Value range, double limitDeg, double restDeg, String rest) {
        double[] ends = range.numbers(2, Range.of(-limitDeg, limitDeg));
        if (ends[0] > ends[1]) {
            throw range.error(
                    "expected [low, high], but " + Decimal.exact(ends[0]) + " is above " + Decimal.exact(ends[1]));
        }
        if (ends[0] > restDeg + 1e-9 || ends[1] < restDeg - 1e-9) {
            throw range.error("the range must include " + rest);
        }
        return new EndStops(FastMath.toRadians(ends[0] - restDeg), FastMath.toRadians(ends[1] - restDeg));
    }
}
