package slewsim.internal.radio.link;

import org.hipparchus.complex.Complex;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.antenna.scatter.ScatterRays;

/** A link's scattered rays with their amplitudes of one instant, as a field over the array. */
@SuppressWarnings("ArrayRecordComponent") // never compared
final class ScatterField {
    /** Each ray's complex amplitude at one place. */
    private record Phased(double[] re, double[] im) {}

    private final LinkBudget budget;
    private final ScatterRays rays;
    private final double[] scatterers;
    private final Vector3D towards;

    /** At each antenna's place of rest, once asked for. Threads may race to fill one in. */
    private final @Nullable Phased[] resting;

    /** {@code scatterers} holds each ray's real and imaginary part at the array's centre. */
    ScatterField(LinkBudget budget, ScatterRays rays, double[] scatterers, Vector3D towards) {
        this.budget = budget;
        this.rays = rays;
        this.scatterers = scatterers;
        this.towards = towards;
        this.resting = new Phased[budget.array().size()];
    }

    ScatterRays rays() {
        return rays;
    }

    /** What an antenna receives that gives the rays these amplitudes, with a phase that counts from the direct path's. */
    Complex received(int antenna, Orientation turned, double[] amplitudes) {
        Phased phased = resting[antenna];
        if (phased == null) {
            phased = phased(budget.mounted().positionM(budget.restM(antenna), turned));
            resting[antenna] = budget.mounted().isPanel() ? null : phased;
        }
        double re = 0;
        double im = 0;
        for (int n = 0; n < amplitudes.length; n++) {
            re += amplitudes[n] * phased.re()[n];
            im += amplitudes[n] * phased.im()[n];
        }
        return new Complex(re, im);
    }

    private Phased phased(Vector3D placeM) {
        double[] re = rays.phases(placeM.scalarMultiply(1 / budget.radio().wavelengthM()), towards, budget.vertical());
        double[] im = new double[re.length];
        for (int n = 0; n < re.length; n++) {
            im[n] = re[n] - 0.25;
        }
        Turns.toCosines(re);
        Turns.toCosines(im);
        for (int n = 0; n < re.length; n++) {
            double cos = re[n];
            re[n] = cos * scatterers[2 * n] - im[n] * scatterers[2 * n + 1];
            im[n] = cos * scatterers[2 * n + 1] + im[n] * scatterers[2 * n];
        }
        return new Phased(re, im);
    }
}
