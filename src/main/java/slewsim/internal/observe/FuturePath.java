package slewsim.internal.observe;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.mobility.Leg;
import slewsim.internal.radio.link.HeldChannel;

/**
 * The part of a user's path that its station knows as a frame starts.
 *
 * @param legs in world axes, on the run's clock; they end early if the user leaves
 * @param channel gives the mean channel at a position on it, and a time
 */
public record FuturePath(
        double startS, double lengthS, List<Leg> legs, BiFunction<Vector3D, Double, HeldChannel> channel) {
    /** In world axes, at a time from the frame's start. */
    Optional<Vector3D> positionM(double atS) {
        if (atS >= 0 && atS <= lengthS) {
            for (Leg leg : legs) {
                if (startS + atS < leg.endS()) {
                    return Optional.of(leg.positionAt(startS + atS));
                }
            }
        }
        return Optional.empty();
    }

    Optional<HeldChannel> channelAt(double atS) {
        return positionM(atS).map(userM -> channel.apply(userM, startS + atS));
    }
}
