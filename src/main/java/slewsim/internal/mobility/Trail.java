package slewsim.internal.mobility;

import java.util.Iterator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An endless iterator of legs, each of which starts where and when the one before ended. */
abstract class Trail implements Iterator<Leg> {
    private double timeS;
    private Vector3D positionM;

    Trail(Vector3D startM) {
        positionM = startM;
    }

    @Override
    public final boolean hasNext() {
        return true;
    }

    final Vector3D positionM() {
        return positionM;
    }

    /** Moves on to {@code toM} in {@code durationS}, and returns that leg. */
    final Leg go(Vector3D toM, double durationS) {
        Leg leg = new Leg(timeS, timeS + durationS, positionM, toM);
        timeS = leg.endS();
        positionM = toM;
        return leg;
    }
}
