package slewsim.internal.policies.longrun;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A time for which an antenna is planned to serve along one boresight. An antenna's last stay has no end. */
record Stay(Vector3D boresight, double fromS, double untilS) {
    Stay earlierBy(double elapsedS) {
        return new Stay(boresight, fromS - elapsedS, untilS - elapsedS);
    }
}
