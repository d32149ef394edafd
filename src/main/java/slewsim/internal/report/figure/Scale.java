package slewsim.internal.report.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.figure.Axis.Bounds;

/** An axis fitted to its values: where each one lies along it, and which are labelled. */
final class Scale {
    /** A labelled value. */
    record Tick(double value, String label) {}

    private static final Set<String> PREFIXED_UNITS = Set.of("bit/s", "bit", "bit/J", "Hz");
    private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T");
    private static final double MOST_STEPS = 7;
    private static final int MOST_LOG_TICKS = 8;

    private final Axis axis;
    private final double low;
    private final double high;
    private final int thousands;
    /** Whether it was given no value that it can show. */
    final boolean empty;

    /** Of an axis of names. */
    Scale(Axis axis) {
        this(axis, DoubleStream.empty(), 0);
    }

    /** Fits the values that the axis can show, with {@code margin} of their range to spare at each end. */
    Scale(Axis axis, DoubleStream values, double margin) {
        this(axis, values, margin, 1e-7);
    }

    /** Values that differ by less than the share {@code level} of their size lie in the middle of a wider range. */
    Scale(Axis axis, DoubleStream values, double margin, double level) {
        this.axis = axis;
        DoubleSummaryStatistics range =
                values.map(this::laid).filter(Double::isFinite).summaryStatistics();
        empty = range.getCount() == 0;
        double least = empty ? 0 : range.getMin();
        double most = empty ? 1 : range.getMax();
        double size = Math.max(Math.abs(least), Math.abs(most));
        if (axis.kind() == Axis.Kind.NAMED) {
            low = -0.5;
            high = axis.names().size() - 0.5;
        } else {
            Bounds bounds = axis.bounds();
            boolean flat = most - least <= Math.max(level * size, bounds.resolution());
            double room = Math.max(size / 20, bounds.resolution());
            double spare = flat ? (room == 0 ? 1 : room) : margin * (most - least);
            double beyond = flat ? margin * spare : spare;
            low = Math.max(least - spare, Math.min(least, bounds.least()) - beyond);
            high = Math.min(most + spare, Math.max(most, bounds.most()) + beyond);
            size = Math.max(size, bounds.resolution());
        }
        boolean prefixed = axis.kind() == Axis.Kind.LINEAR && PREFIXED_UNITS.contains(axis.unit()) && size > 1;
        thousands = prefixed ? Math.min((int) (FastMath.log10(size / 2) / 3), PREFIXES.size() - 1) : 0;
    }

    String title() {
        return axis.title(PREFIXES.get(thousands));
    }

    /** Where a value lies, from 0 at the axis's start to 1 at its end; not finite if it cannot be shown. */
    double share(double value) {
        return (laid(value) - low) / (high - low);
    }

    List<Tick> ticks() {
        return switch (axis.kind()) {
            case NAMED ->
                IntStream.range(0, axis.names().size())
                        .mapToObj(i -> new Tick(i, axis.names().get(i)))
                        .toList();
            case LINEAR -> empty ? List.of() : even(low, high);
            case LOG -> logarithmic();
        };
    }

    private List<Tick> logarithmic() {
        List<Tick> ticks = inDecades(1, 2, 5);
        if (ticks.size() < 3) {
            return even(FastMath.pow(10, low), FastMath.pow(10, high));
        }
        return ticks.size() <= MOST_LOG_TICKS ? ticks : inDecades(1);
    }

    private List<Tick> inDecades(double... multiples) {
        return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
                .boxed()
                .flatMapToDouble(decade -> Arrays.stream(multiples).map(m -> m * FastMath.pow(10.0, decade.intValue())))
                .filter(value -> laid(value) >= low && laid(value) <= high)
                .mapToObj(this::tick)
                .toList();
    }

    private List<Tick> even(double from, double to) {
        double least = (to - from) / MOST_STEPS;
        double decade = FastMath.pow(10, Math.floor(FastMath.log10(least)));
        double step = DoubleStream.of(1, 2, 5)
                .map(multiple -> multiple * decade)
                .filter(candidate -> candidate >= least)
                .findFirst()
                .orElse(10 * decade);
        return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .mapToObj(n -> tick(n * step))
                .toList();
    }

    private Tick tick(double value) {
        String label = Decimal.rounded(value / FastMath.pow(1000.0, thousands), 10);
        return new Tick(value, label.replaceFirst("^-", "−"));
    }

    private double laid(double value) {
        return axis.kind() == Axis.Kind.LOG ? FastMath.log10(value) : value;
    }
}
