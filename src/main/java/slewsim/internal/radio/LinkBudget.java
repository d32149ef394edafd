package slewsim.internal.radio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.geometry.Directions;
import slewsim.model.Device;

/** The station's receiving side. It gives the SNR per watt that each antenna adds to γ; positions are in array axes. */
public final class LinkBudget {
    private final AntennaArray array;
    private final Beam beam;
    private final Radio radio;
    private final Vector3D[] antennasM;
    private final double peakAtOneMetre;

    public LinkBudget(AntennaArray array, Beam beam, Radio radio) {
        this.array = array;
        this.beam = beam;
        this.radio = radio;
        this.antennasM =
                IntStream.range(0, array.size()).mapToObj(array::positionM).toArray(Vector3D[]::new);
        this.peakAtOneMetre = radio.referenceGain() * beam.peakGain() / radio.noiseW();
    }

    public AntennaArray array() {
        return array;
    }

    public Beam beam() {
        return beam;
    }

    public Radio radio() {
        return radio;
    }

    /** The link to a user who stands at {@code positionM}, with one |g|² for each antenna. */
    public Link link(Vector3D positionM, Device device, double[] fadingPower) {
        Vector3D[] directions = new Vector3D[antennasM.length];
        double[] peaks = new double[antennasM.length];
        PathLoss loss = new PathLoss(positionM.getNorm(), device.pathLossExponent());
        for (int k = 0; k < antennasM.length; k++) {
            Vector3D ray = positionM.subtract(antennasM[k]);
            double distanceM = ray.getNorm();
            directions[k] = distanceM == 0 ? Vector3D.PLUS_K : ray.scalarMultiply(1 / distanceM);
            peaks[k] = peakAtOneMetre * loss.gain(distanceM) * fadingPower[k];
        }
        return new Link(beam, array.cap(), directions, peaks);
    }

    /** What one antenna adds to γ before fading. A user at the antenna itself counts as on its normal. */
    public double snrPerWatt(int antenna, Vector3D boresight, Vector3D positionM, PathLoss loss) {
        Vector3D ray = positionM.subtract(antennasM[antenna]);
        double distanceM = ray.getNorm();
        double shape = beam.shape(distanceM == 0 ? boresight.getZ() : Directions.dot(boresight, ray) / distanceM);
        return shape == 0 ? 0 : shape * peakAtOneMetre * loss.gain(distanceM);
    }

    public double distanceM(int antenna, Vector3D positionM) {
        return positionM.distance(antennasM[antenna]);
    }

    /** Every antenna's |g|² for a user at {@code positionM} who has come {@code travelledM}. */
    public double[] sample(Fading fading, Vector3D positionM, double travelledM) {
        double[] power = new double[antennasM.length];
        Arrays.setAll(power, k -> fading.power(k, distanceM(k, positionM), travelledM));
        return power;
    }
}
