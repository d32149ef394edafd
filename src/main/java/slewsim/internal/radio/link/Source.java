package slewsim.internal.radio.link;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.scatter.ScatterGain;

/**
 * Power that reaches the array from one direction, as a mean over the fading. Its two parts are what an antenna would
 * receive at its peak gain, over the noise.
 *
 * @param direction a unit vector in array axes
 * @param scatter the gain for the scattered part; null if it gets the direct path's
 */
public record Source(
        Vector3D direction,
        double direct,
        double scattered,
        @Nullable ScatterGain scatter) {
    /** What an antenna would receive if it gave both parts its peak gain. */
    public double peak() {
        return direct + scattered;
    }

    /** What an antenna receives. */
    public double received(ReceiveArray receiveArray, Orientation turned) {
        double shape = receiveArray.pattern().shape(turned, direction);
        return direct * shape
                + scattered
                        * (scatter == null || scattered == 0
                                ? shape
                                : scatter.meanShape(turned, direction, receiveArray.vertical()));
    }

    public Source times(double factor) {
        return new Source(direction, factor * direct, factor * scattered, scatter);
    }

    /** This and another from nearly the same direction, as one. It scatters as the one with more scattered power does. */
    public Source plus(Source other) {
        return new Source(
                Directions.mix(peak(), direction, other.peak(), other.direction).normalize(),
                direct + other.direct,
                scattered + other.scattered,
                scattered >= other.scattered ? scatter : other.scatter);
    }
}
