package slewsim.internal.report.page;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;

/** Metrics as pages and figures name them. */
public final class Labels {
    /** The order in which pages list metrics. */
    public static final Comparator<Metric> BY_TOPIC =
            Comparator.comparing(Metric::topic).thenComparing(Comparator.naturalOrder());

    private Labels() {}

    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** Those of the parts that are not empty. */
    public static String caption(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }

    public static String name(Metric metric) {
        return capitalised(metric.label());
    }

    /** The unit that a metric is shown in: shares are percentages. */
    public static String unit(Metric metric) {
        return isShare(metric) ? "%" : metric.unit().replace("deg", "°");
    }

    /** What a metric's values are multiplied by, to be in {@link #unit}. */
    public static double scale(Metric metric) {
        return isShare(metric) ? 100 : 1;
    }

    /** The values that a metric can take, in {@link #unit}. A run can beat the ideal, and lose less than 0. */
    public static Bounds bounds(Metric metric) {
        return switch (metric) {
            case ROTATION_LOSS, POINTING_LOSS -> Bounds.NONE;
            case IDEAL_SHARE -> Bounds.NOT_NEGATIVE;
            case JAIN_INDEX -> new Bounds(0, 1, 0);
            default -> isShare(metric) ? new Bounds(0, 100, 0) : Bounds.NOT_NEGATIVE;
        };
    }

    /** A metric's value with its unit. A count keeps all its digits. */
    public static String value(Metric metric, double value) {
        if (Double.isNaN(value) || isShare(metric)) {
            return Words.percent(value);
        }
        return switch (metric.unit()) {
            case "" -> value == Math.rint(value) ? Decimal.exact(value) : Decimal.rounded(value, 3);
            case "deg" -> Decimal.rounded(value, 4) + unit(metric);
            default -> Words.quantity(value, metric.unit());
        };
    }

    private static boolean isShare(Metric metric) {
        return metric == Metric.SERVER_UTILISATION || metric.key().endsWith("_share");
    }
}
