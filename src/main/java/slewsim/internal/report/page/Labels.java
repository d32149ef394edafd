package slewsim.internal.report.page;

import java.util.Comparator;
import java.util.Locale;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;

/** Metrics as pages and figures name them. */
public final class Labels {
    /** The headings under which pages list metrics. */
    public enum Topic {
        RATE("Rate"),
        FAIRNESS("Fairness"),
        TASKS("Tasks"),
        QUEUES("Latency and queues"),
        NETWORK("Network"),
        TURNING("Turning"),
        ENERGY("Energy"),
        AIR("Frames and air time");

        public final String title;

        Topic(String title) {
            this.title = title;
        }
    }

    /** The order in which pages list metrics. */
    public static final Comparator<Metric> BY_TOPIC =
            Comparator.comparing(Labels::topic).thenComparing(Comparator.naturalOrder());

    private Labels() {}

    public static Topic topic(Metric metric) {
        if (metric.ofNetwork()) {
            return Topic.NETWORK;
        }
        return switch (metric) {
            case IDEAL_SHARE -> Topic.RATE;
            case JAIN_INDEX,
                    WORST_USER_RATE,
                    P5_USER_RATE,
                    GEOMETRIC_MEAN_RATE,
                    TOP_AIR_SHARE,
                    USERS_SERVED,
                    MIN_BITS_MISSED -> Topic.FAIRNESS;
            case DYNAMIC_SHARE, RESOLVES, TURNING_SHARE, TURNED, OUT_OF_REACH_SHARE -> Topic.TURNING;
            case SERVER_UTILISATION -> Topic.QUEUES;
            default ->
                switch (metric.unit()) {
                    case "J", "bit/J" -> Topic.ENERGY;
                    case "s", "bit" -> Topic.QUEUES;
                    case "bit/s" -> metric.ofTasks() ? Topic.TASKS : Topic.RATE;
                    default -> metric.ofTasks() ? Topic.TASKS : Topic.AIR;
                };
        };
    }

    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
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
