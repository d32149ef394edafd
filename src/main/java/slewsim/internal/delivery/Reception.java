package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** A stretch of time over which the rate is a parabola, with the integrals before it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Panel(double fromS, double toS, double firstBps, double middleBps, double lastBps, double[] before) {
        /** How much of its bits have arrived by a time within it. */
        double shareAt(double timeS) {
            double x = (timeS - fromS) / (toS - fromS);
            double whole = (firstBps + 4 * middleBps + lastBps) / 6;
            double slope = (4 * middleBps - 3 * firstBps - lastBps) / 2;
            double bend = 2 * (firstBps - 2 * middleBps + lastBps) / 3;
            return whole > 0 ? Math.max(0, Math.min(1, x * (firstBps + x * (slope + x * bend)) / whole)) : x;
        }
    }

    private final double[] sums = new double[QUANTITIES];
    private final @Nullable List<Panel> panels;

    /** Unless it is {@code timed}, it answers for its whole interval only. */
    Reception(boolean timed) {
        this.panels = timed ? new ArrayList<>() : null;
    }

    /** Adds the next stretch of time, by Simpson's rule. */
    void add(double fromS, double toS, double[] first, double[] middle, double[] last) {
        if (panels != null && toS > fromS) {
            panels.add(new Panel(fromS, toS, first[RATE], middle[RATE], last[RATE], sums.clone()));
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] += (toS - fromS) * (middle[i] + (first[i] - 2 * middle[i] + last[i]) / 6);
        }
    }

    public double bits() {
        return sums[RATE];
    }

    /** The bits between two times. */
    public double bits(double fromS, double toS) {
        return panels == null ? bits() : Math.max(0, until(toS)[RATE] - until(fromS)[RATE]);
    }

    /** From its start until a time. */
    public Totals totalsUntil(double timeS) {
        double[] s = until(timeS);
        return new Totals(
                s[RATE],
                s[RATE + UNDISTURBED],
                s[RATE + UNTURNED],
                s[RATE + AIMED],
                s[SNR],
                s[SINR],
                new Residual(s[HEARD], s[LOG_RISE]));
    }

    private double[] until(double timeS) {
        if (panels == null
                || panels.isEmpty()
                || timeS >= panels.get(panels.size() - 1).toS()) {
            return sums;
        }
        int low = 0;
        int high = panels.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (panels.get(middle).toS() <= timeS) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Panel panel = panels.get(low);
        double[] after = low + 1 < panels.size() ? panels.get(low + 1).before() : sums;
        double share = panel.shareAt(Math.max(panel.fromS(), timeS));
        double[] until = new double[QUANTITIES];
        Arrays.setAll(until, i -> panel.before()[i] + share * (after[i] - panel.before()[i]));
        return until;
    }
}
