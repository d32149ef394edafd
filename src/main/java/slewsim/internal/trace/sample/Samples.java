package slewsim.internal.trace.sample;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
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

    public Vector3D position(int i) {
        return new Vector3D(rows.get(i, 1), rows.get(i, 2), rows.get(i, Z));
    }

    public Stream<Vector3D> positions() {
        return IntStream.range(0, size()).mapToObj(this::position);
    }

    public void add(double timeS, double x, double y, double z) {
        rows.add(timeS, x, y, z);
    }

    /** The heights that are known. */
    public DoubleStream heightsM() {
        return IntStream.range(0, size()).mapToDouble(i -> rows.get(i, 3)).filter(Double::isFinite);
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
        DoubleStream.Builder first = DoubleStream.builder();
        int count = 0;
        for (Samples user : users) {
            int most = Math.min(MOST_STEPS, count + MOST_STEPS_OF_A_USER);
            for (int i = 0; i + 1 < user.size() && count < most; i++) {
                double stepS = user.stepS(i);
                if (stepS > 0) {
                    first.add(stepS);
                    count++;
                }
            }
        }
        double[] stepsS = first.build().toArray();
        Arrays.sort(stepsS);
        return stepsS.length == 0 ? Double.NaN : stepsS[(stepsS.length - 1) / 2];
    }

    /** The time from a sample to the next, or 0 if the user is absent between them. */
    private double stepS(int from) {
        return leavesAfter(from) ? 0 : timeS(from + 1) - timeS(from);
    }

    /** Whether the last sample is marked as the one before an absence. */
    public boolean leavesAtTheEnd() {
        return leavesAfter(size() - 1);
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
        follow(rows.sort(true));
    }

    /** Drops the samples that {@code unwanted} picks, and returns how many. */
    public int remove(IntPredicate unwanted) {
        int[] places = new int[size()];
        int kept = 0;
        for (int i = 0; i < places.length; i++) {
            places[i] = unwanted.test(i) ? -1 : kept++;
            if (places[i] < 0 && kept > 0 && leavesAfter(i)) {
                leaveAfter(lastKeptBefore(places, i));
            }
        }
        rows.rearrange(places, kept);
        follow(places);
        return places.length - kept;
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

    /** The leg on which the user stands at its first position from {@code startS}, if its samples start later. */
    public Optional<Leg> waitFrom(double startS) {
        return startS < timeS(0) ? Optional.of(new Leg(startS, timeS(0), position(0), position(0))) : Optional.empty();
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
        if (before < 0) {
            return after == size() ? fallback : rows.get(after, Z);
        }
        return after == size()
                ? rows.get(before, Z)
                : new Leg(timeS(before), timeS(after), position(before), position(after))
                        .positionAt(timeS)
                        .getZ();
    }

    private static int lastKeptBefore(int[] places, int i) {
        int kept = i;
        while (places[kept] < 0) {
            kept--;
        }
        return kept;
    }

    private boolean leavesAfter(int i) {
        return leaves != null && leaves.get(i);
    }

    /** Moves the marks of absence as the rows were moved. */
    private void follow(int[] places) {
        BitSet before = leaves;
        if (before != null) {
            leaves = null;
            before.stream().map(i -> places[i]).filter(place -> place >= 0).forEach(this::leaveAfter);
        }
    }
}
