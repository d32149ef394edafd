package slewsim.internal.actuator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Cap;
import slewsim.internal.geometry.Directions;

/** Limits that are a cap about the array's normal, with steps in azimuth and in zenith angle. */
interface CapLimits extends Limits {
    Cap cap();

    @Override
    default boolean allows(Vector3D boresight) {
        return cap().contains(boresight);
    }

    @Override
    default Vector3D nearest(Vector3D vector) {
        return cap().nearest(vector);
    }

    @Override
    default double nearestCosine(Vector3D direction) {
        return cap().nearestCosine(direction);
    }

    @Override
    default double maxZenithRad() {
        return cap().maxZenithRad();
    }

    @Override
    default String describeLimits(Vector3D boresight) {
        return cap().describe(boresight);
    }

    @Override
    default Vector3D rounded(Vector3D target, double stepRad) {
        double lastStep = Math.floor(maxZenithRad() / stepRad + Mount.ROUNDING);
        double zenithSteps = Math.min(Math.rint(Directions.zenith(target) / stepRad), lastStep);
        return Directions.of(Mount.roundedAzimuth(Directions.azimuth(target), stepRad), zenithSteps * stepRad);
    }
}
