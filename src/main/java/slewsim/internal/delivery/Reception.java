package slewsim.internal.delivery;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;

/** What one stream delivered over an interval, what it would have with better luck, and at which SNR. */
public final class Reception {
    // A sample's quantities: four gains per watt, the rate at each of them, two more for the residual, and γ.
    static final int SINR = 0;
    static final int UNDISTURBED = 1;
    static final int UNTURNED = 2;
    static final int AIMED = 3;
    static final int GAINS = 4;
    static final int RATE = 4;
    static final int LOG_RISE = 8;
    static final int HEARD = 9;
    static final int SNR = 10;
    static final int QUANTITIES = 11;

    /**
     * The interference that was left after combining, over the noise, averaged over time in decibels.
     *
     * @param logSum the time integral of ln(1 + I/σ²)
     */
    public record Residual(double seconds, double logSum) {
        public static final Residual NONE = new Residual(0, 0);

        /** This, and another times a weight. */
        public Residual plus(double weight, Residual other) {
            return new Residual(seconds + weight * other.seconds, logSum + weight * other.logSum);
        }

        /**
         * The steady level that would cost a strong user as many bits. A plain mean would be ruled by rare, strong bursts,
         * and a planner would give up tasks that it could finish.
         */
        public double level() {
            return FastMath.expm1(logSum / seconds);
        }
    }

    /**
     * Integrals over time.
     *
     * @param undisturbedBits without other stations' users
     * @param unturnedBits without them, and if turning took no time
     * @param aimedBits without them, and if every antenna faced the user, or in a group its equal share of them
     * @param snrSeconds of the SNR per watt
     * @param sinrSeconds of the SINR per watt
     */
    public record Totals(
            double bits,
            double undisturbedBits,
            double unturnedBits,
            double aimedBits,
            double snrSeconds,
            double sinrSeconds,
            Residual residual) {}

    /** A stretch of time with the samples at its ends and its middle, through which each quantity is a parabola. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Panel(double fromS, double toS, double[] first, double[] middle, double[] last) {
        double middleS() {
            return (fromS + toS) / 2;
        }

        double integral(int quantity) {
            return (toS - fromS) * (middle[quantity] + (first[quantity] - 2 * middle[quantity] + last[quantity]) / 6);
        }

        boolean hasSteadyRates() {
            return Arrays.equals(first, RATE, RATE + GAINS, middle, RATE, RATE + GAINS)
                    && Arrays.equals(last, RATE, RATE + GAINS, middle, RATE, RATE + GAINS);
        }

        /** How much of its bits have arrived by a time. */
        double shareAt(double timeS) {
            if (timeS >= toS || timeS <= fromS) {
                return timeS >= toS ? 1 : 0;
            }
            double x = (timeS - fromS) / (toS - fromS);
            double whole = (first[RATE] + 4 * middle[RATE] + last[RATE]) / 6;
            double slope = (4 * middle[RATE] - 3 * first[RATE] - last[RATE]) / 2;
            double bend = 2 * (first[RATE] - 2 * middle[RATE] + last[RATE]) / 3;
            return whole > 0 ? Math.max(0, Math.min(1, x * (first[RATE] + x * (slope + x * bend)) / whole)) : x;
        }
    }

    private final List<Panel> panels;

    private final double[] endsS;

    /** The bits before each panel, and at last all of them. */
    private final double[] bitsBefore;

    Reception(List<Panel> panels) {
        this.panels = panels;
        this.endsS = new double[panels.size()];
        this.bitsBefore = new double[panels.size() + 1];
        for (int n = 0; n < panels.size(); n++) {
            endsS[n] = panels.get(n).toS();
            bitsBefore[n + 1] = bitsBefore[n] + panels.get(n).integral(RATE);
        }
    }

    public double bits() {
        return bitsBefore[panels.size()];
    }

    /** The bits between two times. */
    public double bits(double fromS, double toS) {
        return Math.max(0, bitsUntil(toS) - bitsUntil(fromS));
    }

    /** From its start until a time. */
    public Totals totalsUntil(double timeS) {
        double[] s = new double[QUANTITIES];
        for (Panel panel : panels) {
            double share = panel.shareAt(timeS);
            for (int i = 0; i < s.length; i++) {
                s[i] += share * panel.integral(i);
            }
        }
        return new Totals(
                s[RATE],
                s[RATE + UNDISTURBED],
                s[RATE + UNTURNED],
                s[RATE + AIMED],
                s[SNR],
                s[SINR],
                new Residual(s[HEARD], s[LOG_RISE]));
    }

    private double bitsUntil(double timeS) {
        int found = Arrays.binarySearch(endsS, timeS);
        int n = found >= 0 ? found + 1 : -found - 1;
        return bitsBefore[n]
                + (n < endsS.length
                        ? panels.get(n).shareAt(timeS) * panels.get(n).integral(RATE)
                        : 0);
    }
}
