package slewsim.internal.radio.link;

import java.util.Objects;
import org.hipparchus.complex.Complex;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.antenna.Element.ScatterGain;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.propagation.Multipath;

/**
 * Turns one link's paths and the antennas' poses into h, the channel to each antenna over the noise's amplitude. It is
 * the only formula for a gain: planners, {@code link} and delivery all ask it, through a {@link Link}.
 *
 * <pre>h_k = Σ a √G_k(S − w_k) e^(−j2π (d + |S − w_k| − |S|) / λ) + the diffuse part</pre>
 *
 * <p>Under a {@link Fade.Mean}, powers add in place of amplitudes. Vectors are in array axes.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
final class ArrayResponse {
    /** The antennas see the link in one direction if they are within this share of the pattern's finest feature of it. */
    private static final double COMPACT = 0.005;

    /**
     * One path at one antenna.
     *
     * @param power what the antenna would add to γ at its peak gain, without fading
     * @param detourM how much longer the path is to this antenna than to the array's centre
     */
    private record Incidence(Vector3D direction, double power, double detourM) {}

    /** What a pose makes of the scatter: its mean gain, and under fading each ray's amplitude. */
    private record ScatterPickup(Orientation turned, double meanShape, double[] amplitudes) {}

    private static final double[] NO_RAYS = {};

    private final ReceiveArray receiveArray;
    private final Multipath link;
    private final int paths;
    private final double scale;
    private final Fade fade;
    private final @Nullable ScatterField field;

    /** Null if the diffuse part arrives along the strongest path. */
    private final @Nullable ScatterGain scatter;

    /** The direction of the strongest path, if all antennas share it for their scatter and their aims. */
    private final @Nullable Vector3D shared;

    /** Every path at the first antenna, then at the second, and so on, with the antennas at rest. */
    private final Incidence[] resting;

    /** What each antenna adds at its peak gain, if all comes from one direction and the antennas keep their places. */
    private final double @Nullable [] peaks;

    /** With {@link #peaks}, each antenna's h at its peak gain, from its first use on. */
    private final @Nullable Complex[] peakChannels;

    /** The latest, for antennas that stand alike. Threads may race to replace it. */
    private @Nullable ScatterPickup latest;

    ArrayResponse(ReceiveArray receiveArray, Multipath link, HeldChannel channel) {
        this.receiveArray = receiveArray;
        this.link = link;
        this.paths = link.rays().size();
        this.scale = receiveArray.snrPerGain() * channel.state().shadowingGain();
        this.fade = channel.fade();
        this.field = channel.field();
        this.scatter = receiveArray.scatterGain(link);
        Vector3D sourceM = link.rays().get(link.strongest()).sourceM();
        double rangeM = sourceM.getNorm();
        boolean compact =
                receiveArray.radiusM() <= COMPACT * receiveArray.pattern().featureRad() * rangeM;
        this.shared = compact && (scatter != null || paths > 1) ? Directions.unit(sourceM) : null;
        this.resting = new Incidence[receiveArray.array().size() * paths];
        for (int k = 0, i = 0; i < resting.length; k++) {
            for (int p = 0; p < paths; p++) {
                resting[i++] = incidence(p, receiveArray.restM(k));
            }
        }
        boolean oneDirection =
                paths == 1 && scatter == null && !receiveArray.mounted().isPanel();
        this.peaks = oneDirection ? new double[resting.length] : null;
        this.peakChannels = new Complex[oneDirection ? resting.length : 0];
        for (int k = 0; peaks != null && k < peaks.length; k++) {
            peaks[k] = resting[k].power() * fadingPower(k);
        }
    }

    /** Whether each antenna adds its {@link #peak} times its gain towards its {@link #direction}. */
    boolean hasOneDirection() {
        return peaks != null;
    }

    /** Whether an antenna's power depends on the phases across the array. */
    boolean hasStandingWaves() {
        return fade instanceof Fade.Drawn
                && (paths > 1 || (field != null && receiveArray.mounted().isPanel()));
    }

    /** From a mount's pivot along the strongest path. */
    Vector3D direction(int mount) {
        if (shared != null) {
            return shared;
        }
        return receiveArray.mounted().isPanel()
                ? Directions.unit(link.rays().get(link.strongest()).sourceM())
                : resting[mount * paths + link.strongest()].direction();
    }

    /** What an antenna would add to γ if it gave every direction its peak gain. */
    double peak(int antenna) {
        return peaks != null ? peaks[antenna] : meanPeak(antenna) * fadingPower(antenna);
    }

    /** |g|²: what the fading multiplies an isotropic antenna's mean power by. */
    double fadingPower(int antenna) {
        if (!(fade instanceof Fade.Drawn drawn)) {
            return ((Fade.Mean) fade).factor(antenna);
        }
        if (paths == 1 && field == null) {
            double direct = Math.sqrt(1 - link.diffuseShare());
            double re = direct * drawn.phasors()[0];
            double im = direct * drawn.phasors()[1];
            if (link.diffuseShare() > 0) {
                re += Math.sqrt(link.diffuseShare()) * drawn.scatterers()[2 * antenna];
                im += Math.sqrt(link.diffuseShare()) * drawn.scatterers()[2 * antenna + 1];
            }
            return re * re + im * im;
        }
        double mean = meanPeak(antenna);
        return mean > 0 ? squared(amplitude(antenna, Orientation.AT_REST, drawn, true)) / mean : 1;
    }

    /** |h|² at one antenna. */
    double power(int antenna, Orientation turned) {
        if (peaks != null) {
            return peaks[antenna] * receiveArray.pattern().shape(turned, resting[antenna].direction(), 1);
        }
        if (fade instanceof Fade.Drawn drawn) {
            return squared(amplitude(antenna, turned, drawn, false));
        }
        double sum = 0;
        for (int p = 0; p < paths; p++) {
            Incidence path = incidence(antenna, p, turned);
            double diffuse = scatter != null && p == link.strongest() ? link.diffuseShare() : 0;
            double shape =
                    diffuse == 1 ? 0 : (1 - diffuse) * receiveArray.pattern().shape(turned, path.direction(), 1);
            sum += path.power()
                    * (diffuse == 0
                            ? shape
                            : shape + diffuse * pickup(turned, path).meanShape());
        }
        return sum * fadingPower(antenna);
    }

    /** Writes one antenna's h, times a factor, among the real and imaginary parts of a vector. */
    void write(int antenna, Orientation turned, double factor, double[] parts) {
        if (peaks == null) {
            Complex h = channel(antenna, turned, false);
            parts[2 * antenna] = factor * h.getReal();
            parts[2 * antenna + 1] = factor * h.getImaginary();
            return;
        }
        Complex h = peakChannels[antenna];
        if (h == null) {
            h = channel(antenna, turned, true);
            peakChannels[antenna] = h;
        }
        double size = factor * Math.sqrt(receiveArray.pattern().shape(turned, resting[antenna].direction(), 1));
        parts[2 * antenna] = size * h.getReal();
        parts[2 * antenna + 1] = size * h.getImaginary();
    }

    private Complex channel(int antenna, Orientation turned, boolean isotropic) {
        Complex h = fade instanceof Fade.Drawn drawn
                ? amplitude(antenna, turned, drawn, isotropic)
                : new Complex(Math.sqrt(isotropic ? peak(antenna) : power(antenna, turned)));
        double turns = -incidence(antenna, link.strongest(), turned).detourM()
                / receiveArray.radio().wavelengthM();
        double cos = Turns.cos(turns);
        double sin = Turns.sin(turns);
        return new Complex(h.getReal() * cos - h.getImaginary() * sin, h.getReal() * sin + h.getImaginary() * cos);
    }

    /** h at one antenna, without the phase of the strongest path's detour. */
    private Complex amplitude(int antenna, Orientation turned, Fade.Drawn drawn, boolean isotropic) {
        Incidence main = incidence(antenna, link.strongest(), turned);
        double re = 0;
        double im = 0;
        double mainShape = 0;
        for (int p = 0; p < paths; p++) {
            boolean isMain = p == link.strongest();
            Incidence path = isMain ? main : incidence(antenna, p, turned);
            double shape = isotropic ? 1 : receiveArray.pattern().shape(turned, path.direction(), 1);
            double size = Math.sqrt(path.power() * shape * (isMain ? 1 - link.diffuseShare() : 1));
            double turns =
                    (main.detourM() - path.detourM()) / receiveArray.radio().wavelengthM();
            double cos = isMain ? size : size * Turns.cos(turns);
            double sin = isMain ? 0 : size * Turns.sin(turns);
            re += cos * drawn.phasors()[2 * p] - sin * drawn.phasors()[2 * p + 1];
            im += cos * drawn.phasors()[2 * p + 1] + sin * drawn.phasors()[2 * p];
            mainShape = isMain ? shape : mainShape;
        }
        double diffuse = Math.sqrt(main.power() * link.diffuseShare());
        if (field != null) {
            double[] rays =
                    isotropic ? field.rays().weights() : pickup(turned, main).amplitudes();
            Complex sum = field.received(antenna, turned, rays);
            re += diffuse * sum.getReal();
            im += diffuse * sum.getImaginary();
        } else if (diffuse > 0) {
            re += diffuse * Math.sqrt(mainShape) * drawn.scatterers()[2 * antenna];
            im += diffuse * Math.sqrt(mainShape) * drawn.scatterers()[2 * antenna + 1];
        }
        return new Complex(re, im);
    }

    private ScatterPickup pickup(Orientation turned, Incidence main) {
        ScatterPickup pickup = latest;
        if (shared == null || pickup == null || !pickup.turned().equals(turned)) {
            Vector3D towards = shared == null ? main.direction() : shared;
            pickup = field == null
                    ? new ScatterPickup(
                            turned,
                            Objects.requireNonNull(scatter).meanShape(turned, towards, receiveArray.vertical()),
                            NO_RAYS)
                    : new ScatterPickup(
                            turned, Double.NaN, field.rays().amplitudes(turned, towards, receiveArray.vertical()));
            latest = pickup;
        }
        return pickup;
    }

    private double meanPeak(int antenna) {
        double sum = 0;
        for (int p = 0; p < paths; p++) {
            sum += resting[antenna * paths + p].power();
        }
        return sum;
    }

    private Incidence incidence(int antenna, int path, Orientation turned) {
        return receiveArray.mounted().isPanel()
                ? incidence(path, receiveArray.mounted().positionM(receiveArray.restM(antenna), turned))
                : resting[antenna * paths + path];
    }

    private Incidence incidence(int path, Vector3D placeM) {
        Multipath.Ray ray = link.rays().get(path);
        Vector3D towards = ray.sourceM().subtract(placeM);
        double distanceM = towards.getNorm();
        return new Incidence(
                distanceM == 0 ? Vector3D.PLUS_K : towards.scalarMultiply(1 / distanceM),
                scale * ray.gain().at(distanceM),
                distanceM - ray.sourceM().getNorm());
    }

    private static double squared(Complex h) {
        return h.getReal() * h.getReal() + h.getImaginary() * h.getImaginary();
    }
}
