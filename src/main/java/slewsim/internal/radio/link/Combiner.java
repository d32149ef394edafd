package slewsim.internal.radio.link;

import java.util.ArrayList;
import java.util.List;

/**
 * Works out SINRs behind a {@link Combining}: {@link #hear} each interferer, and then {@link #decode}. One thread may use it.
 *
 * <p>Interferers are taken out of h one by one, by I − c u uᴴ. For MMSE that is the inverse root of I + P u uᴴ, and for
 * zero forcing a projection. No matrix is formed, so the cost is linear in the antennas; and only amplitudes cancel, so a
 * strong interferer costs half the digits that an inverse would. The steps are kept for as long as the same interferers
 * are heard in the same order, so the steadiest should come first.
 */
public final class Combiner {
    /** Zero forcing leaves no signal if less than this share of the power is left. */
    private static final double NULLED = 1e-18;

    /** An interferer, with the u and c of its step. */
    private static final class Step {
        ChannelVector heard;
        double powerW;
        boolean own;
        final double[] u;
        double c;

        Step(ChannelVector heard) {
            this.heard = heard;
            this.u = new double[heard.parts().length];
        }
    }

    private final Combining combining;
    private final double[] noise;
    private final double[] whitening;
    private final double[] v;
    private final List<Step> steps = new ArrayList<>();
    private int heard;
    private int prepared;

    /** {@code noise} is the diagonal of N, each antenna's uncorrelated noise over σ²; empty for σ² alone. */
    public Combiner(Combining combining, int antennas, double[] noise) {
        this.combining = combining;
        this.noise = new double[2 * antennas];
        this.whitening = new double[2 * antennas];
        this.v = new double[2 * antennas];
        for (int i = 0; i < v.length; i++) {
            this.noise[i] = noise.length == 0 ? 1 : noise[i / 2];
            whitening[i] = combining.whitens() ? 1 / Math.sqrt(this.noise[i]) : 1;
        }
    }

    /** Adds an interferer for the next {@link #decode}. {@code own} says whether the station serves it. */
    @SuppressWarnings("ReferenceEquality") // an equal vector only costs the work again
    public void hear(ChannelVector channel, double powerW, boolean own) {
        if (heard == steps.size()) {
            steps.add(new Step(channel));
        }
        Step step = steps.get(heard);
        if (step.heard != channel || step.powerW != powerW || step.own != own) {
            step.heard = channel;
            step.powerW = powerW;
            step.own = own;
            prepared = Math.min(prepared, heard);
        }
        heard++;
    }

    /** A user's SINR per watt, among those who were heard since the last call. */
    public double decode(ChannelVector served) {
        int count = heard;
        heard = 0;
        for (; prepared < count && (combining.whitens() || combining == Combining.ZF); prepared++) {
            Step step = steps.get(prepared);
            double left = reduce(step.heard, prepared, step.u);
            if (combining.whitens()) {
                double root = Math.sqrt(1 + step.powerW * left);
                step.c = step.powerW / (root * (root + 1));
            } else {
                step.c = step.own && left > NULLED * step.heard.power() ? 1 / left : 0;
            }
        }
        double left = reduce(served, Math.min(count, prepared), v);
        if (combining.whitens()) {
            return left;
        }
        if (!(left > NULLED * served.power())) {
            return 0;
        }
        double signal = combining == Combining.ANALOG ? keepPhases(served) : left;
        double disturbance = 0;
        for (int i = 0; i < v.length; i++) {
            disturbance += v[i] * v[i] * noise[i];
        }
        if (combining == Combining.ANALOG) {
            disturbance *= (double) served.listening() / served.antennas();
        }
        for (int j = 0; j < count; j++) {
            Step step = steps.get(j);
            double re = ChannelVector.real(v, step.heard.parts());
            double im = ChannelVector.imaginary(v, step.heard.parts());
            disturbance += step.powerW * (re * re + im * im);
        }
        return signal * (signal / disturbance);
    }

    /** Writes what the first steps leave of a channel, and returns its power. */
    private double reduce(ChannelVector channel, int count, double[] into) {
        double[] h = channel.parts();
        for (int i = 0; i < into.length; i++) {
            into[i] = whitening[i] * h[i];
        }
        for (int j = 0; j < count; j++) {
            double c = steps.get(j).c;
            double[] u = steps.get(j).u;
            if (c > 0) {
                double re = c * ChannelVector.real(u, into);
                double im = c * ChannelVector.imaginary(u, into);
                for (int i = 0; i < into.length; i += 2) {
                    into[i] -= re * u[i] - im * u[i + 1];
                    into[i + 1] -= re * u[i + 1] + im * u[i];
                }
            }
        }
        return ChannelVector.real(into, into);
    }

    /** Gives every entry of v the size 1, and returns vᴴ h. */
    private double keepPhases(ChannelVector served) {
        double sum = 0;
        for (int k = 0; k < served.antennas(); k++) {
            double size = Math.sqrt(served.power(k));
            v[2 * k] = size > 0 ? v[2 * k] / size : 1;
            v[2 * k + 1] = size > 0 ? v[2 * k + 1] / size : 0;
            sum += size;
        }
        return sum;
    }
}
