package slewsim;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.fading.FadingModel;

/** Notices a host that moves its users too seldom for Doppler fading, which stands still between two moves. */
final class DopplerStepCheck {
    /** Fading has lost half of its correlation after this share of a wavelength. */
    private static final double COHERENT = 0.25;

    private final Radio radio;
    private final Map<String, Vector3D> positionsM = new HashMap<>();
    private double longestM;

    DopplerStepCheck(Radio radio) {
        this.radio = radio;
    }

    void placed(String user, Vector3D positionM) {
        Vector3D before = positionsM.put(user, positionM);
        longestM = FastMath.max(longestM, before == null ? 0 : before.distance(positionM));
    }

    void left(String user) {
        positionsM.remove(user);
    }

    Optional<String> warning() {
        double allowedM = COHERENT * radio.wavelengthM();
        if (radio.fading() != FadingModel.DOPPLER || longestM <= allowedM) {
            return Optional.empty();
        }
        return Optional.of("the host moved a user by " + Decimal.rounded(longestM, 3)
                + " m at once, and fading stands still between moves, so channels age too little; under doppler, move"
                + " users every " + Decimal.rounded(allowedM, 3) + " m, or give them waypoints");
    }
}
