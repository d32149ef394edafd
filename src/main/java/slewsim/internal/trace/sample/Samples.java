package slewsim.internal.trace.sample;

import java.util.BitSet;
import java.util.Collection;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Route;

/** One user's timed positions. Until {@link #fillHeights}, z is NaN where the file gave none. */
public final class Samples {
    private static final int Z = 3;
    private static final int MOST_STEPS_OF_A_USER = 1000;
    private static final int MOST_STEPS = 1_000_000;

    private final TimeSeries rows = new TimeSeries(4);

    /** The samples after which the user is absent until its next one. Null for none, as most users have. */
    private @Nullable BitSet leaves;

    public int size() {
        return rows.size();
    }

    public double timeS(int i) {
        return rows.get(i, 0);
    }

    /** The time of the last sample. */
    public double endS() {
        return timeS(size() - 1);
    }

    public Vector3D position(int i) {
        return new Vector3D(rows.get(i, 1), rows.get(i, 2), rows.get(i, Z));
    }

    public Stream<Vector3D> positions() {
        return IntStream.range(0, size()).mapToObj(this::position);
    }

    public void add(double timeS, Vector3D at) {
        rows.add(timeS, at.getX(), at.getY(), at.getZ());
    }

    public DoubleStream timesS() {
        return IntStream.range(0, size()).mapToDouble(this::timeS);
    }

    /** The time from each sample to the next, where the user is present between them. */
    public DoubleStream stepsS() {
        return IntStream.range(0, size() - 1).filter(i -> !leavesAfter(i)).mapToDouble(i -> timeS(i + 1) - timeS(i));
    }

    /** The median of each user's first steps, once they are sorted; NaN if nobody has two times. */
    public static double usualStepS(Collection<Samples> users) {
        double[] stepsS = users.stream()
                .flatMapToDouble(
                        user -> user.stepsS().filter(stepS -> stepS > 0).limit(MOST_STEPS_OF_A_USER))
                .limit(MOST_STEPS)
                .sorted()
                .toArray();
        return stepsS.length == 0 ? Double.NaN : stepsS[(stepsS.length - 1) / 2];
    }

    /** Whether the user is absent between a sample and the next. */
    public boolean leavesAfter(int i) {
        return leaves != null && leaves.get(i);
    }

    public void leaveAfter(int i) {
        if (leaves == null) {
            leaves = new BitSet();
        }
        leaves.set(i);
    }

    public void leaveInGapsOver(double longestS) {
        IntStream.range(0, size() - 1)
                .filter(i -> timeS(i + 1) - timeS(i) > longestS + 2 * FastMath.ulp(timeS(i + 1)))
                .forEach(this::leaveAfter);
    }

    public void sort() {
        int[] places = rows.sort(true);
        BitSet before = leaves;
        if (before != null) {
            leaves = null;
            before.stream().forEach(i -> leaveAfter(places[i]));
        }
    }

    /** A copy with only the samples whose positions are wanted. Absences stay. */
    public Samples only(Predicate<Vector3D> wanted) {
        Samples kept = new Samples();
        for (int i = 0; i < size(); i++) {
            if (wanted.test(position(i))) {
                kept.add(timeS(i), position(i));
            }
            if (leavesAfter(i) && kept.size() > 0) {
                kept.leaveAfter(kept.size() - 1);
            }
        }
        return kept;
    }

    public void changeTimes(DoubleUnaryOperator change) {
        for (int i = 0; i < size(); i++) {
            rows.set(i, 0, change.applyAsDouble(timeS(i)));
        }
    }

    public void changePositions(UnaryOperator<Vector3D> change) {
        for (int i = 0; i < size(); i++) {
            Vector3D changed = change.apply(position(i));
            rows.set(i, 1, changed.getX());
            rows.set(i, 2, changed.getY());
            rows.set(i, Z, changed.getZ());
        }
    }

    /** Interpolates missing heights in time, or makes all {@code fallback} if there is none. Returns how many. */
    public int fillHeights(double fallback) {
        int filled = 0;
        int before = -1;
        for (int after = 0; after <= size(); after++) {
            if (after == size() || !Double.isNaN(rows.get(after, Z))) {
                for (int i = before + 1; i < after; i++) {
                    rows.set(i, Z, heightBetween(before, after, timeS(i), fallback));
                    filled++;
                }
                before = after;
            }
        }
        return filled;
    }

    /** How many samples have the time of the one before, but another x or y. */
    public int jumps() {
        return (int) IntStream.range(1, size())
                .filter(i -> timeS(i) == timeS(i - 1)
                        && !leavesAfter(i - 1)
                        && (rows.get(i, 1) != rows.get(i - 1, 1) || rows.get(i, 2) != rows.get(i - 1, 2)))
                .count();
    }

    /**
     * Straight legs from sample to sample, once they are sorted. Samples of one time make a jump from the first to the
     * last.
     *
     * @param stays whether the user stands at its last position for good
     */
    public Route route(boolean stays) {
        return () -> IntStream.range(0, size())
                .mapToObj(i -> legFrom(i, stays))
                .filter(Objects::nonNull)
                .iterator();
    }

    private @Nullable Leg legFrom(int i, boolean stays) {
        if (stays && i == size() - 1) {
            return Leg.standing(timeS(i), position(i));
        }
        if (i < size() - 1 && !leavesAfter(i)) {
            return timeS(i + 1) > timeS(i) ? new Leg(timeS(i), timeS(i + 1), position(i), position(i + 1)) : null;
        }
        boolean reached = i > 0 && !leavesAfter(i - 1) && timeS(i - 1) < timeS(i);
        return reached ? null : new Leg(timeS(i), timeS(i), position(i), position(i));
    }

    private double heightBetween(int before, int after, double timeS, double fallback) {
        if (before < 0 && after == size()) {
            return fallback;
        }
        int from = before < 0 ? after : before;
        int to = after == size() ? before : after;
        Leg between = new Leg(timeS(from), timeS(to), position(from), position(to));
        return between.positionAt(timeS).getZ();
    }
}
