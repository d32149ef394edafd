package slewsim.internal.radio.antenna.file;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import slewsim.internal.numeric.Decimal;

/** The angles at which a file gives values, in degrees and rising. They need not be evenly spaced. */
public final class Axis {
    private static final double WIDEST_STEP_DEG = 90;

    private final double[] degrees;
    private final boolean closed;
    private final double stepsPerDegree;

    /** Two neighbouring angles between which values are missing. */
    record Gap(double fromDeg, double toDeg) {
        @Override
        public String toString() {
            return "between " + Decimal.rounded(fromDeg, 6) + " and " + Decimal.rounded(toDeg, 6) + " degrees";
        }
    }

    private Axis(double[] degrees, boolean closed) {
        this.degrees = degrees;
        this.closed = closed;
        this.stepsPerDegree = (degrees.length - 1) / (degrees[degrees.length - 1] - degrees[0]);
    }

    /** From the first angle to the last. */
    static Axis open(double[] degrees) {
        return new Axis(degrees, false);
    }

    /** Round the circle, from angles that are {@link #wrapped}. The first comes again at the end, a turn later. */
    static Axis closed(double[] degrees) {
        double[] round = Arrays.copyOf(degrees, degrees.length + 1);
        round[degrees.length] = degrees[0] + 360;
        return new Axis(round, true);
    }

    /** The same angle from 0 up to 360, rounded so that its spellings are equal. */
    static double wrapped(double degrees) {
        return Math.floorMod(Math.round(degrees * 1000), 360_000) / 1000.0;
    }

    /** The index of the angle below, plus the share of the way to the next. An angle may be a turn too low. */
    double position(double angleDeg) {
        double angle = closed && angleDeg < degrees[0] ? angleDeg + 360 : angleDeg;
        angle = closed && angle < degrees[0] ? angle + 360 : angle;
        int last = degrees.length - 2;
        int below = Math.max(0, Math.min(last, (int) ((angle - degrees[0]) * stepsPerDegree)));
        if (angle < degrees[below] || angle > degrees[below + 1]) {
            int found = Arrays.binarySearch(degrees, angle);
            below = Math.max(0, Math.min(last, found >= 0 ? found : -found - 2));
        }
        double share = (angle - degrees[below]) / (degrees[below + 1] - degrees[below]);
        return below + (share < 1 ? share : 1 - 1e-10);
    }

    /** The value at a {@link #position}, by linear interpolation. */
    static double interpolate(double[] values, double position) {
        int below = (int) position;
        int above = below + 1 == values.length ? 0 : below + 1;
        return values[below] + (position - below) * (values[above] - values[below]);
    }

    /** The steps that are too wide for any pattern, or clearly wider than those on both sides. */
    List<Gap> gaps() {
        int steps = degrees.length - 1;
        return IntStream.range(0, steps)
                .filter(i -> {
                    boolean inner = closed || (i > 0 && i < steps - 1);
                    double beside = Math.max(step((i + steps - 1) % steps), step((i + 1) % steps));
                    return step(i) > WIDEST_STEP_DEG || (inner && step(i) > 1.75 * beside);
                })
                .mapToObj(i -> new Gap(degrees[i], degrees[i + 1]))
                .toList();
    }

    private double step(int index) {
        return degrees[index + 1] - degrees[index];
    }
}
