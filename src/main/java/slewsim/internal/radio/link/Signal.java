package slewsim.internal.radio.link;

import java.util.function.IntFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.antenna.ScatterGain;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.propagation.PathLoss;

/**
 * One user's signal as it reaches the array at one instant. What an antenna adds to γ, the SNR per watt, is the path's
 * gain, times the fading, times the {@link #shape} with which the antenna meets it.
 */
public final class Signal {
    private final LinkBudget budget;
    private final Vector3D positionM;

    /** What an antenna would add at its peak gain, before path loss and fading. */
    private final double referenceSnrPerWatt;

    private final PathLoss loss;
    private final @Nullable ScatterGain scatter;
    private final IntFunction<Fade> fades;

    Signal(
            LinkBudget budget,
            Vector3D positionM,
            double referenceSnrPerWatt,
            PathLoss loss,
            @Nullable ScatterGain scatter,
            IntFunction<Fade> fades) {
        this.budget = budget;
        this.positionM = positionM;
        this.referenceSnrPerWatt = referenceSnrPerWatt;
        this.loss = loss;
        this.scatter = scatter;
        this.fades = fades;
    }

    /** What the antennas on one mount add to γ. */
    public double snrPerWatt(int mount, Orientation turned) {
        if (!budget.mounted().isPanel()) {
            return snrPerWatt(mount, turned, budget.restM(mount));
        }
        double sum = 0;
        for (int k = 0; k < budget.array().size(); k++) {
            sum += snrPerWatt(k, turned, budget.mounted().positionM(budget.restM(k), turned));
        }
        return sum;
    }

    /**
     * h/σ, with phases that count from a ray to the array's centre.
     *
     * <p>Each antenna's phase is that of its present distance from the user, turned by its fade. So a fade that is held
     * keeps its power, while the phases across the array follow the user and a panel's turning.
     *
     * @param turned each mount's orientation; null for one that is mute
     * @param far whether antennas that face alike may share one gain for scattered power, which is costly
     */
    public ChannelVector vector(@Nullable Orientation[] turned, boolean far) {
        double[] parts = new double[2 * budget.array().size()];
        double centreM = positionM.getNorm();
        Orientation before = null;
        double spread = 0;
        for (int k = 0; 2 * k < parts.length; k++) {
            Orientation axes = turned[budget.mounted().mountOf(k)];
            if (axes == null) {
                continue;
            }
            Vector3D ray = positionM.subtract(budget.mounted().positionM(budget.restM(k), axes));
            double distanceM = ray.getNorm();
            Vector3D direction = unit(ray, distanceM);
            Fade fade = fades.apply(k);
            double direct = budget.pattern().shape(axes, direction, 1);
            if (scatter == null || fade.scatteredPower() == 0) {
                spread = direct;
            } else if (!far || !axes.equals(before)) {
                spread = scatter.meanShape(axes, direction, budget.vertical());
                before = axes;
            }
            double power = referenceSnrPerWatt * loss.gain(distanceM) * fade.power() * fade.gain(direct, spread);
            double re = Math.sqrt(fade.directPower() * direct) + Math.sqrt(spread) * fade.inPhase();
            double im = Math.sqrt(spread) * fade.quadrature();
            double size = re * re + im * im;
            double along = size > 0 ? re * Math.sqrt(power / size) : Math.sqrt(power);
            double across = size > 0 ? im * Math.sqrt(power / size) : 0;
            double turns = (centreM - distanceM) / budget.radio().wavelengthM();
            double cos = Turns.cos(turns);
            double sin = Turns.sin(turns);
            parts[2 * k] = along * cos - across * sin;
            parts[2 * k + 1] = along * sin + across * cos;
        }
        return new ChannelVector(parts);
    }

    /** The path's gain to the array's centre, without shadowing or antennas. */
    public double pathGain() {
        return budget.propagation().referenceGain() * loss.gain(positionM.getNorm());
    }

    Vector3D positionM() {
        return positionM;
    }

    boolean scattersAlongPath() {
        return scatter == null;
    }

    /** What an antenna at a distance would add to γ at its peak gain. */
    double peak(int antenna, double distanceM) {
        return referenceSnrPerWatt * loss.gain(distanceM) * fades.apply(antenna).power();
    }

    /** The share of its peak gain that an antenna gives this signal, which comes along a vector of a known length. */
    double shape(int antenna, Orientation turned, Vector3D towards, double length) {
        double direct = budget.pattern().shape(turned, towards, length);
        if (scatter == null) {
            return direct;
        }
        Fade fade = fades.apply(antenna);
        return fade.scatteredPower() == 0
                ? direct
                : fade.gain(direct, scatter.meanShape(turned, towards.scalarMultiply(1 / length), budget.vertical()));
    }

    static Vector3D unit(Vector3D ray, double length) {
        return length == 0 ? Vector3D.PLUS_K : ray.scalarMultiply(1 / length);
    }

    /** A user at the antenna itself counts as on the array's normal. */
    private double snrPerWatt(int antenna, Orientation turned, Vector3D antennaM) {
        Vector3D ray = positionM.subtract(antennaM);
        double distanceM = ray.getNorm();
        double shape =
                distanceM == 0 ? shape(antenna, turned, Vector3D.PLUS_K, 1) : shape(antenna, turned, ray, distanceM);
        return shape == 0
                ? 0
                : shape
                        * referenceSnrPerWatt
                        * loss.gain(distanceM)
                        * fades.apply(antenna).power();
    }
}
