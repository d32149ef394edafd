package slewsim.internal.policies;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.GoldenRatio;
import slewsim.policy.Observation;
import slewsim.policy.Option;
import slewsim.policy.Options;

/**
 * A pointing spread over the directions in which users are expected: a range of azimuths and one of zenith angles, in
 * array axes. The defaults suit the default region of users, which lies all round and about 60° from the normal.
 */
record Fan(double azimuthDeg, double azimuthSpanDeg, double zenithDeg, double zenithSpanDeg) {
    private static final Option<Double> AZIMUTH =
            Option.number("azimuth_deg", 0, -360, 360, "the middle of the fan, from the array's X towards its Y");
    private static final Option<Double> AZIMUTH_SPAN =
            Option.number("azimuth_span_deg", 360, 0, 360, "the width of the fan in azimuth");
    private static final Option<Double> ZENITH =
            Option.number("zenith_deg", 60, 0, 90, "the middle of the fan, from the array's normal");
    private static final Option<Double> ZENITH_SPAN =
            Option.number("zenith_span_deg", 0, 0, 180, "the width of the fan in zenith angle");

    static final List<Option<?>> OPTIONS = List.of(AZIMUTH, AZIMUTH_SPAN, ZENITH, ZENITH_SPAN);

    static Fan of(Options options) {
        return new Fan(options.get(AZIMUTH), options.get(AZIMUTH_SPAN), options.get(ZENITH), options.get(ZENITH_SPAN));
    }

    /** Each antenna takes the middle of an equal slice of the azimuths. The cap limits the zenith angle. */
    List<Vector3D> boresights(Observation seen) {
        int antennas = seen.antennas().size();
        List<Vector3D> boresights = new ArrayList<>();
        for (int k = 0; k < antennas; k++) {
            double azimuth = azimuthDeg + azimuthSpanDeg * ((k + 0.5) / antennas - 0.5);
            double zenith = zenithDeg + zenithSpanDeg * ((0.5 + k * GoldenRatio.STEP) % 1 - 0.5);
            Vector3D direction = new Vector3D(FastMath.toRadians(azimuth), FastMath.toRadians(90 - zenith));
            boresights.add(seen.hardware().nearestInCap(direction));
        }
        return boresights;
    }
}
