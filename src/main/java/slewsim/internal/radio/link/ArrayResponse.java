package slewsim.internal.radio.link;

import java.util.Objects;
import org.hipparchus.complex.Complex;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.antenna.scatter.ScatterGain;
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
    private static final double COMPACT = 0.01;

    /**
     * One path at one antenna.
     *
     * @param power what the antenna would add to γ at its peak gain, without fading
     * @param detourM how much longer the path is to this antenna than to the array's centre
     */
    private record Incidence(Vector3D direction, double power, double detourM) {}

    /** What a pose makes of a path with scatter: the path's gain, and the scatter's mean gain or under fading its amplitudes. */
    private record ScatterPickup(
            Orientation turned, double pathShape, double meanShape, double @Nullable [] amplitudes) {}

    /** How many poses' pickups are kept. */
    private static final int POSES = 16;

    private final ReceiveArray receiveArray;
    private final Multipath link;
    private final int paths;
    private final double scale;

    /** The roots of the strongest path's shares. */
    private final double direct;

    private final double diffuse;

    private final Fade fade;
    private final @Nullable ScatterField field;

    /** Null if the diffuse part arrives along the strongest path. */
    private final @Nullable ScatterGain scatter;

    /** From the array's centre along the strongest path, if the antennas aim together. */
    private final @Nullable Vector3D shared;

    /** Every path at the first antenna, then at the second, and so on, with the antennas at rest. */
    private final Incidence[] resting;

    /** What each antenna adds at its peak gain, if all comes from one direction and the antennas keep their places. */
    private final double @Nullable [] peaks;

    /** With {@link #peaks}, each antenna's h at its peak gain, from its first use on. */
    private @Nullable Complex @Nullable [] peakChannels;

    /** By their poses' hashes, if all antennas see the scatter in that direction; otherwise empty. Threads may race to replace one. */
    private final @Nullable ScatterPickup[] pickups;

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
        boolean panel = receiveArray.mounted().isPanel();
        this.shared = panel || (compact && (scatter != null || paths > 1)) ? Directions.unit(sourceM) : null;
        this.resting = new Incidence[receiveArray.array().size() * paths];
        this.pickups = new ScatterPickup[compact && scatter != null ? POSES : 0];
        for (int p = 0; p < paths; p++) {
            Multipath.Ray ray = link.rays().get(p);
            double centreM = ray.sourceM().getNorm();
            for (int k = 0, i = p; i < resting.length; k++, i += paths) {
                resting[i] = incidence(ray, centreM, receiveArray.restM(k));
            }
        }
        this.peaks = paths == 1 && scatter == null && !panel ? new double[resting.length] : null;
        this.direct = Math.sqrt(1 - link.diffuseShare());
        this.diffuse = Math.sqrt(link.diffuseShare());
        for (int k = 0; peaks != null && k < peaks.length; k++) {
            peaks[k] = resting[k].power() * fadingPower(k);
        }
    }

    /** Whether each antenna adds its {@link #peak} times its gain towards its {@link #direction}. */
    boolean hasOneDirection() {
        return peaks != null;
    }

    /** From a mount's pivot along the strongest path. */
    Vector3D direction(int mount) {
        return shared != null ? shared : resting[mount * paths + link.strongest()].direction();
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
            double re = direct * drawn.phasors()[0];
            double im = direct * drawn.phasors()[1];
            if (diffuse > 0) {
                re += diffuse * drawn.scatterers()[2 * antenna];
                im += diffuse * drawn.scatterers()[2 * antenna + 1];
            }
            return re * re + im * im;
        }
        double mean = meanPeak(antenna);
        return mean > 0 ? squared(amplitude(antenna, Orientation.AT_REST, drawn, true)) / mean : 1;
    }

    /** |h|² at one antenna. */
    double power(int antenna, Orientation turned) {
        if (peaks != null) {
            return peaks[antenna] * receiveArray.pattern().shape(turned, resting[antenna].direction());
        }
        if (fade instanceof Fade.Drawn drawn) {
            return squared(amplitude(antenna, turned, drawn, false));
        }
        double sum = 0;
        for (int p = 0; p < paths; p++) {
            Incidence path = incidence(antenna, p, turned);
            if (scatter != null && p == link.strongest()) {
                ScatterPickup pickup = pickup(turned, path);
                sum += path.power()
                        * (pickup.pathShape() + link.diffuseShare() * (pickup.meanShape() - pickup.pathShape()));
            } else {
                sum += path.power() * receiveArray.pattern().shape(turned, path.direction());
            }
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
        @Nullable Complex[] known = peakChannels == null ? new Complex[peaks.length] : peakChannels;
        Complex h = known[antenna];
        if (h == null) {
            h = channel(antenna, turned, true);
            known[antenna] = h;
            peakChannels = known;
        }
        double size = factor * Math.sqrt(receiveArray.pattern().shape(turned, resting[antenna].direction()));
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
        ScatterPickup pickup = field == null || isotropic ? null : pickup(turned, main);
        double mainShape = pickup != null
                ? pickup.pathShape()
                : isotropic ? 1 : receiveArray.pattern().shape(turned, main.direction());
        double size = Math.sqrt(main.power() * mainShape);
        double re = direct * size * drawn.phasors()[2 * link.strongest()];
        double im = direct * size * drawn.phasors()[2 * link.strongest() + 1];
        for (int p = 0; p < paths; p++) {
            if (p != link.strongest()) {
                Incidence path = incidence(antenna, p, turned);
                double root = Math.sqrt(
                        path.power() * (isotropic ? 1 : receiveArray.pattern().shape(turned, path.direction())));
                double turns =
                        (main.detourM() - path.detourM()) / receiveArray.radio().wavelengthM();
                double cos = root * Turns.cos(turns);
                double sin = root * Turns.sin(turns);
                re += cos * drawn.phasors()[2 * p] - sin * drawn.phasors()[2 * p + 1];
                im += cos * drawn.phasors()[2 * p + 1] + sin * drawn.phasors()[2 * p];
            }
        }
        if (field != null) {
            Complex sum = field.received(antenna, turned, pickup == null ? null : pickup.amplitudes());
            re += diffuse * Math.sqrt(main.power()) * sum.getReal();
            im += diffuse * Math.sqrt(main.power()) * sum.getImaginary();
        } else if (diffuse > 0) {
            re += diffuse * size * drawn.scatterers()[2 * antenna];
            im += diffuse * size * drawn.scatterers()[2 * antenna + 1];
        }
        return new Complex(re, im);
    }

    private ScatterPickup pickup(Orientation turned, Incidence main) {
        if (shared == null || pickups.length == 0) {
            return pickup(turned, main.direction());
        }
        int slot = Double.hashCode(
                        turned.boresight().getX() + 3 * turned.boresight().getY())
                & (POSES - 1);
        ScatterPickup pickup = pickups[slot];
        if (pickup == null || !pickup.turned().equals(turned)) {
            pickup = pickup(turned, shared);
            pickups[slot] = pickup;
        }
        return pickup;
    }

    private ScatterPickup pickup(Orientation turned, Vector3D towards) {
        double pathShape = direct == 0 ? 0 : receiveArray.pattern().shape(turned, towards);
        Vector3D vertical = receiveArray.vertical();
        return field == null
                ? new ScatterPickup(
                        turned, pathShape, Objects.requireNonNull(scatter).meanShape(turned, towards, vertical), null)
                : new ScatterPickup(turned, pathShape, Double.NaN, field.rays().amplitudes(turned, towards, vertical));
    }

    private double meanPeak(int antenna) {
        double sum = 0;
        for (int p = 0; p < paths; p++) {
            sum += resting[antenna * paths + p].power();
        }
        return sum;
    }

    private Incidence incidence(int antenna, int path, Orientation turned) {
        if (!receiveArray.mounted().isPanel()) {
            return resting[antenna * paths + path];
        }
        Multipath.Ray ray = link.rays().get(path);
        return incidence(
                ray, ray.sourceM().getNorm(), receiveArray.mounted().positionM(receiveArray.restM(antenna), turned));
    }

    /** {@code centreM} is the distance from the path's source to the array's centre. */
    private Incidence incidence(Multipath.Ray ray, double centreM, Vector3D placeM) {
        Vector3D towards = ray.sourceM().subtract(placeM);
        double distanceM = towards.getNorm();
        return new Incidence(
                distanceM == 0 ? Vector3D.PLUS_K : towards.scalarMultiply(1 / distanceM),
                scale * ray.gain().at(distanceM),
                distanceM - centreM);
    }

    private static double squared(Complex h) {
        return h.getReal() * h.getReal() + h.getImaginary() * h.getImaginary();
    }
}
