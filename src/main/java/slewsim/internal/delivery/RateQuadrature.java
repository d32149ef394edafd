package slewsim.internal.delivery;

import static slewsim.internal.delivery.Reception.GAINS;
import static slewsim.internal.delivery.Reception.RATE;
import static slewsim.internal.delivery.Reception.SINR;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import slewsim.internal.delivery.Reception.Panel;
import slewsim.internal.numeric.Logarithm;
import slewsim.internal.radio.FixedRate;

/**
 * Integrates a stream's gains and their rates over time, all from the same samples, by globally adaptive Simpson's rule.
 *
 * <p>Quadrature sees only its samples, so a narrow beam could sweep past the user between two of them. Time is therefore
 * first cut into panels in which the channel changes little. Those with the largest errors are then halved, until all errors
 * together are small beside all bits. So a beam that is still far from its user costs few samples. Hipparchus's integrators
 * refine a whole interval at once, which a kink or a step makes very slow.
 */
final class RateQuadrature {
    /** The gains of a {@link Reception}, over a time in which they neither jump nor kink. */
    interface Curve {
        void gainsAt(double timeS, double[] into);

        /** See {@link ChannelCurve#change}. */
        double change(double fromS, double toS);

        /** Whether it is known to cross no edge of a pattern or a shadow. */
        boolean isSmooth();
    }

    /** The error allowed in each gain's bits, as a share of them. The losses need fewer digits than the bits that arrive. */
    private static final double[] TOLERANCES = {1e-5, 4e-4, 4e-4, 4e-4};

    /** Halving leaves at least this share of an error. If the halves agree better with the whole, they do so by chance. */
    private static final double LEFT_BY_HALVING = 1.0 / 16;

    /** Below this change, the middle of a smooth piece stands for all of it. */
    private static final double TINY = 5e-4;

    /** Below this change, and with ends that agree as closely, a trapezoid is good to a few parts in 10⁶. */
    private static final double SLIGHT = 4e-3;

    /** Below this change, a panel's error is less than its parabola's distance from a straight line. */
    static final double SMALL = 0.1;

    /** Gains that differ by less than this share differ by rounding. */
    private static final double SAME = 1e-12;

    private static final int MOST_HALVINGS = 40;
    private static final double[] EXACT = new double[GAINS];

    /** A panel with the error in each gain's bits, which is infinite until it is known. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Estimate(Curve curve, Panel panel, double[] errors) {}

    private final Receiver.Stream stream;
    private final boolean stepped;
    private List<Estimate> estimates = new ArrayList<>();

    RateQuadrature(Receiver.Stream stream) {
        this.stream = stream;
        this.stepped = stream.rateBps() instanceof FixedRate;
    }

    /** Adds a piece that starts where the last one ended. */
    void add(Curve curve, double fromS, double toS) {
        double change = curve.change(fromS, toS);
        if (change == 0 || (change < TINY && !stepped && curve.isSmooth())) {
            double[] middle = sample(curve, (fromS + toS) / 2);
            estimates.add(new Estimate(curve, new Panel(fromS, toS, middle, middle, middle), EXACT));
        } else {
            cut(curve, fromS, sample(curve, fromS), toS, sample(curve, toS), change, 0);
        }
    }

    /** The integrals over all pieces. */
    Reception finish() {
        int rounds = 0;
        while (rounds < MOST_HALVINGS && refine()) {
            rounds++;
        }
        List<Panel> panels = new ArrayList<>(estimates.size());
        for (Estimate estimate : estimates) {
            Panel panel = estimate.panel();
            if (stepped && !panel.hasSteadyRates()) {
                addSteps(panel.fromS(), panel.first(), panel.middleS(), panel.middle(), 0, panels);
                addSteps(panel.middleS(), panel.middle(), panel.toS(), panel.last(), 0, panels);
            } else {
                panels.add(panel);
            }
        }
        return new Reception(panels);
    }

    private void cut(Curve curve, double fromS, double[] first, double toS, double[] last, double change, int depth) {
        if (change < SLIGHT && !stepped && agree(first, last)) {
            estimates.add(new Estimate(curve, new Panel(fromS, toS, first, between(first, last, 0.5), last), EXACT));
            return;
        }
        double middleS = (fromS + toS) / 2;
        double[] middle = sample(curve, middleS);
        if (change > 1 && depth < MOST_HALVINGS) {
            cut(curve, fromS, first, middleS, middle, curve.change(fromS, middleS), depth + 1);
            cut(curve, middleS, middle, toS, last, curve.change(middleS, toS), depth + 1);
            return;
        }
        double[] errors = new double[GAINS];
        for (int gain = 0, i = RATE; gain < GAINS; gain++, i++) {
            double bend = Math.abs(first[i] - 2 * middle[i] + last[i]);
            errors[gain] = change < SMALL && !stepped ? (toS - fromS) * bend / 6 : Double.POSITIVE_INFINITY;
        }
        estimates.add(new Estimate(curve, new Panel(fromS, toS, first, middle, last), errors));
    }

    /** Halves the panels that have more than their share of the error allowed, unless there is no need. */
    private boolean refine() {
        double[] shares = new double[GAINS];
        boolean needed = false;
        for (int gain = 0; gain < GAINS; gain++) {
            double allowed = 0;
            double error = 0;
            for (Estimate estimate : estimates) {
                allowed += TOLERANCES[gain] * estimate.panel().integral(RATE + gain);
                error += estimate.errors()[gain];
            }
            needed |= error > allowed;
            shares[gain] = error > allowed ? allowed / estimates.size() : Double.MAX_VALUE;
        }
        if (needed) {
            List<Estimate> coarse = estimates;
            estimates = new ArrayList<>(2 * coarse.size());
            coarse.forEach(estimate -> halveIfAbove(estimate, shares));
        }
        return needed;
    }

    private void halveIfAbove(Estimate estimate, double[] shares) {
        boolean above = false;
        for (int gain = 0; gain < GAINS; gain++) {
            above |= estimate.errors()[gain] > shares[gain];
        }
        if (!above) {
            estimates.add(estimate);
            return;
        }
        Curve curve = estimate.curve();
        Panel whole = estimate.panel();
        Panel early = panel(curve, whole.fromS(), whole.first(), whole.middleS(), whole.middle());
        Panel late = panel(curve, whole.middleS(), whole.middle(), whole.toS(), whole.last());
        double[] errors = new double[GAINS];
        for (int gain = 0, i = RATE; gain < GAINS; gain++, i++) {
            // The bits change by 15 times the error that is left, but at a kink only by twice. Each half gets half of
            // that.
            double error = Math.abs(early.integral(i) + late.integral(i) - whole.integral(i)) / 2;
            double before = Double.isFinite(estimate.errors()[gain]) ? estimate.errors()[gain] : 0;
            errors[gain] = (stepped ? doubtBits(early, late, gain) : Math.max(error, LEFT_BY_HALVING * before)) / 2;
        }
        estimates.add(new Estimate(curve, early, errors));
        estimates.add(new Estimate(curve, late, errors));
    }

    private static boolean agree(double[] first, double[] last) {
        for (int i = RATE; i < RATE + GAINS; i++) {
            if (Math.abs(last[i] - first[i]) > SLIGHT / 2 * first[i]) {
                return false;
            }
        }
        return true;
    }

    /** The error of a planned rate's bits, if straight lines between the samples tell when a gain carries it. */
    private double doubtBits(Panel early, Panel late, int gain) {
        FixedRate planned = (FixedRate) rateOf(gain);
        double level = planned.neededSnrPerWatt();
        double[] s = {
            early.first()[gain], early.middle()[gain], early.last()[gain], late.middle()[gain], late.last()[gain]
        };
        double bend = 0;
        double rise = Double.POSITIVE_INFINITY;
        double clearance = Double.POSITIVE_INFINITY;
        boolean crosses = false;
        for (int n = 0; n < s.length; n++) {
            clearance = Math.min(clearance, Math.abs(s[n] - level));
            crosses |= (s[n] >= level) != (s[0] >= level);
            rise = n == 0 ? rise : Math.min(rise, Math.abs(s[n] - s[n - 1]));
            bend = n < 2 ? bend : Math.max(bend, Math.abs(s[n] - 2 * s[n - 1] + s[n - 2]));
        }
        boolean clear = !crosses && Math.max(clearance, rise) >= 2 * bend;
        return clear ? 0 : planned.rateBps() * (late.toS() - early.fromS()) * (bend < rise ? bend / (16 * rise) : 1);
    }

    /** Adds a straight line, cut where this gain or a later one crosses what its planned rate needs. */
    private void addSteps(double fromS, double[] first, double toS, double[] last, int gain, List<Panel> panels) {
        if (gain == GAINS) {
            double[] middle = withRates(between(first, last, 0.5));
            panels.add(new Panel(fromS, toS, middle, middle, middle));
            return;
        }
        double share = (((FixedRate) rateOf(gain)).neededSnrPerWatt() - first[gain]) / (last[gain] - first[gain]);
        if (share > 0 && share < 1) {
            double crossingS = fromS + share * (toS - fromS);
            double[] crossing = between(first, last, share);
            addSteps(fromS, first, crossingS, crossing, gain + 1, panels);
            addSteps(crossingS, crossing, toS, last, gain + 1, panels);
        } else {
            addSteps(fromS, first, toS, last, gain + 1, panels);
        }
    }

    private Panel panel(Curve curve, double fromS, double[] first, double toS, double[] last) {
        return new Panel(fromS, toS, first, sample(curve, (fromS + toS) / 2), last);
    }

    private double[] sample(Curve curve, double timeS) {
        double[] sample = new double[Reception.QUANTITIES];
        curve.gainsAt(timeS, sample);
        return withRates(sample);
    }

    private double[] withRates(double[] sample) {
        for (int gain = 0; gain < GAINS; gain++) {
            boolean repeats = gain > 0
                    && rateOf(gain).equals(rateOf(gain - 1))
                    && Math.abs(sample[gain] - sample[gain - 1]) <= SAME * sample[gain];
            sample[RATE + gain] =
                    repeats ? sample[RATE + gain - 1] : rateOf(gain).applyAsDouble(sample[gain]);
        }
        double sinr = sample[SINR];
        double undisturbed = sample[Reception.UNDISTURBED];
        sample[Reception.HEARD] = sinr > 0 ? 1 : 0;
        sample[Reception.LOG_RISE] = sinr > 0 && sinr < undisturbed ? Logarithm.of(undisturbed / sinr) : 0;
        return sample;
    }

    private DoubleUnaryOperator rateOf(int gain) {
        return gain == SINR ? stream.rateBps() : stream.undisturbedBps();
    }

    private static double[] between(double[] first, double[] last, double share) {
        double[] between = new double[first.length];
        for (int i = 0; i < between.length; i++) {
            between[i] = first[i] + share * (last[i] - first[i]);
        }
        return between;
    }
}
