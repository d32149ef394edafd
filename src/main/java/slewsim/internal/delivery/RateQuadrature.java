package slewsim.internal.delivery;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Logarithm;
import slewsim.internal.radio.FixedRate;

/**
 * Integrates a stream's gains and their rates over time, all from the same samples, by adaptive Simpson's rule.
 *
 * <p>Quadrature sees only its samples, so a narrow beam could sweep past the user between two of them. A piece is therefore
 * first halved until its channel changes little in each part. Hipparchus's integrators refine a whole interval at once,
 * which a kink or a step makes very slow; an antenna that stops, or a user who passes behind one, gives just that.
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

    /** The error allowed in the bits, as a share of them. */
    private static final double TOLERANCE = 2e-5;

    /** Halving a panel changes its bits by 15 times the error that is left, or at a kink by about this many. */
    private static final double HALVING_GAIN = 2;

    /** The losses need fewer digits than the bits. */
    private static final double LOSS_TOLERANCE = 4e-4;

    /** Below this change, the middle of a smooth piece stands for all of it. */
    private static final double TINY = 5e-4;

    /** Below this change, and with ends that agree as closely, a trapezoid is good to 10⁻⁶. */
    private static final double SLIGHT = 2e-3;

    /** Below this change, three samples that lie nearly on a line are enough. */
    private static final double SMALL = 0.1;

    /** Gains that differ by less than this share differ by rounding. */
    private static final double SAME = 1e-12;

    private static final double MOST_SLACK = 10;
    private static final int MOST_PARTINGS = 40;
    private static final int MOST_HALVINGS = 24;

    private final Receiver.Stream stream;
    private final boolean stepped;
    private final double wholeS;
    private final Reception reception;

    /** The sample at the end of the latest piece, if one was taken. */
    private double @Nullable [] latest;

    /** What the tolerances are multiplied by in the present piece. A short one holds few of the bits. */
    private double slack = 1;

    /** For a reception that lasts {@code wholeS}. */
    RateQuadrature(Receiver.Stream stream, double wholeS, Reception reception) {
        this.stream = stream;
        this.stepped = stream.rateBps() instanceof FixedRate;
        this.wholeS = wholeS;
        this.reception = reception;
    }

    /** Adds a piece that starts where the last one ended. {@code continuous} says whether the gains only kink there. */
    void add(Curve curve, double fromS, double toS, boolean continuous) {
        double change = curve.change(fromS, toS);
        if (change == 0 || (change < TINY && !stepped && curve.isSmooth())) {
            double[] middle = sample(curve, (fromS + toS) / 2);
            reception.add(fromS, toS, middle, middle, middle);
            latest = change == 0 ? middle : null;
            return;
        }
        double[] first = continuous && latest != null ? latest : sample(curve, fromS);
        double[] last = sample(curve, toS);
        latest = last;
        slack = Math.min(MOST_SLACK, Math.sqrt(wholeS / (toS - fromS)));
        part(curve, fromS, first, toS, last, change, 0);
    }

    private void part(Curve curve, double fromS, double[] first, double toS, double[] last, double change, int depth) {
        if (change < slack * SLIGHT && !stepped && agree(first, last)) {
            reception.add(fromS, toS, first, between(first, last, 0.5), last);
            return;
        }
        double middleS = (fromS + toS) / 2;
        double[] middle = sample(curve, middleS);
        if (change > 1 && depth < MOST_PARTINGS) {
            part(curve, fromS, first, middleS, middle, curve.change(fromS, middleS), depth + 1);
            part(curve, middleS, middle, toS, last, curve.change(middleS, toS), depth + 1);
        } else if (change < SMALL && !stepped && isStraight(first, middle, last)) {
            reception.add(fromS, toS, first, middle, last);
        } else {
            double[] negligible = between(between(first, last, 0.5), middle, 2.0 / 3);
            refine(curve, fromS, toS, new double[][] {first, first, middle, last, last}, negligible, 0);
        }
    }

    /** {@code s} holds the samples at a panel's ends and middle, and gets those at its quarters. */
    private void refine(Curve curve, double fromS, double toS, double[][] s, double[] usual, int depth) {
        double middleS = (fromS + toS) / 2;
        s[1] = sample(curve, (fromS + middleS) / 2);
        s[3] = sample(curve, (middleS + toS) / 2);
        boolean resolved = true;
        for (int gain = 0; gain < Reception.GAINS; gain++) {
            resolved &= stepped ? placesSteps(s, gain, toS - fromS) : converges(s, gain, usual);
        }
        if (resolved || depth == MOST_HALVINGS) {
            accept(fromS, middleS, s[0], s[1], s[2]);
            accept(middleS, toS, s[2], s[3], s[4]);
        } else {
            refine(curve, fromS, middleS, new double[][] {s[0], s[0], s[1], s[2], s[2]}, usual, depth + 1);
            refine(curve, middleS, toS, new double[][] {s[2], s[2], s[3], s[4], s[4]}, usual, depth + 1);
        }
    }

    private boolean agree(double[] first, double[] last) {
        for (int i = Reception.RATE; i < Reception.RATE + Reception.GAINS; i++) {
            if (Math.abs(last[i] - first[i]) > slack * SLIGHT * first[i]) {
                return false;
            }
        }
        return true;
    }

    private boolean isStraight(double[] first, double[] middle, double[] last) {
        for (int gain = 0; gain < Reception.GAINS; gain++) {
            int i = Reception.RATE + gain;
            if (Math.abs(first[i] - 2 * middle[i] + last[i]) > 6 * slack * tolerance(gain) * middle[i]) {
                return false;
            }
        }
        return true;
    }

    /** A rate far below its {@code usual} height need not be resolved relative to itself. */
    private boolean converges(double[][] s, int gain, double[] usual) {
        int i = Reception.RATE + gain;
        double coarse = (s[0][i] + 4 * s[2][i] + s[4][i]) / 6;
        double fine = (s[0][i] + 4 * s[1][i] + 2 * s[2][i] + 4 * s[3][i] + s[4][i]) / 12;
        return !(Math.abs(fine - coarse) > HALVING_GAIN * slack * tolerance(gain) * (fine + usual[i] / 100));
    }

    /** Whether straight lines between the samples tell when a gain carries its planned rate. */
    private boolean placesSteps(double[][] s, int gain, double lengthS) {
        double level = level(gain);
        double bend = 0;
        double rise = Double.POSITIVE_INFINITY;
        double clearance = Double.POSITIVE_INFINITY;
        boolean crosses = false;
        for (int n = 0; n < s.length; n++) {
            clearance = Math.min(clearance, Math.abs(s[n][gain] - level));
            crosses |= (s[n][gain] >= level) != (s[0][gain] >= level);
            rise = n == 0 ? rise : Math.min(rise, Math.abs(s[n][gain] - s[n - 1][gain]));
            bend = n < 2 ? bend : Math.max(bend, Math.abs(s[n][gain] - 2 * s[n - 1][gain] + s[n - 2][gain]));
        }
        if (!crosses && Math.max(clearance, rise) >= 2 * bend) {
            return true;
        }
        double doubtS = bend < rise ? lengthS * bend / (32 * rise) : lengthS;
        return doubtS <= tolerance(gain) / 20 * wholeS;
    }

    private void accept(double fromS, double toS, double[] first, double[] middle, double[] last) {
        if (stepped && !(hasSameRates(first, middle) && hasSameRates(middle, last))) {
            addLine(fromS, first, (fromS + toS) / 2, middle, 0);
            addLine((fromS + toS) / 2, middle, toS, last, 0);
        } else {
            reception.add(fromS, toS, first, middle, last);
        }
    }

    private static boolean hasSameRates(double[] one, double[] other) {
        int end = Reception.RATE + Reception.GAINS;
        return Arrays.equals(one, Reception.RATE, end, other, Reception.RATE, end);
    }

    /** Adds a straight line, cut where this gain or a later one crosses what its planned rate needs. */
    private void addLine(double fromS, double[] first, double toS, double[] last, int gain) {
        if (gain == Reception.GAINS) {
            double[] middle = withRates(between(first, last, 0.5));
            reception.add(fromS, toS, middle, middle, middle);
            return;
        }
        double share = (level(gain) - first[gain]) / (last[gain] - first[gain]);
        if (share > 0 && share < 1) {
            double crossingS = fromS + share * (toS - fromS);
            double[] crossing = between(first, last, share);
            addLine(fromS, first, crossingS, crossing, gain + 1);
            addLine(crossingS, crossing, toS, last, gain + 1);
        } else {
            addLine(fromS, first, toS, last, gain + 1);
        }
    }

    private double[] sample(Curve curve, double timeS) {
        double[] sample = new double[Reception.QUANTITIES];
        curve.gainsAt(timeS, sample);
        return withRates(sample);
    }

    private double[] withRates(double[] sample) {
        for (int gain = 0; gain < Reception.GAINS; gain++) {
            boolean repeats = gain > 0
                    && rateOf(gain).equals(rateOf(gain - 1))
                    && Math.abs(sample[gain] - sample[gain - 1]) <= SAME * sample[gain];
            sample[Reception.RATE + gain] =
                    repeats ? sample[Reception.RATE + gain - 1] : rateOf(gain).applyAsDouble(sample[gain]);
        }
        double sinr = sample[Reception.SINR];
        double undisturbed = sample[Reception.UNDISTURBED];
        sample[Reception.HEARD] = sinr > 0 ? 1 : 0;
        sample[Reception.LOG_RISE] = sinr > 0 && sinr < undisturbed ? Logarithm.of(undisturbed / sinr) : 0;
        return sample;
    }

    private DoubleUnaryOperator rateOf(int gain) {
        return gain == Reception.SINR ? stream.rateBps() : stream.undisturbedBps();
    }

    private double level(int gain) {
        return ((FixedRate) rateOf(gain)).neededSnrPerWatt();
    }

    private static double tolerance(int gain) {
        return gain == Reception.SINR ? TOLERANCE : LOSS_TOLERANCE;
    }

    private static double[] between(double[] first, double[] last, double share) {
        double[] between = new double[first.length];
        for (int i = 0; i < between.length; i++) {
            between[i] = first[i] + share * (last[i] - first[i]);
        }
        return between;
    }
}
