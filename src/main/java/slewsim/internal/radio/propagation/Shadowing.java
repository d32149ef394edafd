package slewsim.internal.radio.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.numeric.Seeds;

/** One station's log-normal shadowing. Links with and without a line of sight have independent fields. */
final class Shadowing {
    private final GaussianField los;
    private final GaussianField nlos;

    Shadowing(Vector3D stationM, String stationId, Seeds seeds, double losDecorrelationM, double nlosDecorrelationM) {
        this.los = new GaussianField(stationM, losDecorrelationM, seeds.stream("LOS shadowing", stationId));
        this.nlos = new GaussianField(stationM, nlosDecorrelationM, seeds.stream("NLOS shadowing", stationId));
    }

    /** The loss at a position in world axes. */
    double lossDb(Vector3D userM, boolean lineOfSight, double deviationDb) {
        return deviationDb == 0 ? 0 : deviationDb * (lineOfSight ? los : nlos).at(userM);
    }
}
