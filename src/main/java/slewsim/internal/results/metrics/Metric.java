package slewsim.internal.results.metrics;

import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.scenario.Scenario;

/**
 * A figure that sums up a run. Summaries, comparisons and reports all list these, so a new one appears in each. They
 * are shown in this order, and a new one goes last, so that no column of a table moves.
 */
public enum Metric {
    MEAN_RATE("mean_rate_bps", "mean rate", "bit/s", Better.HIGHER, Topic.RATE),
    PLANNED_RATE("planned_rate_bps", "planned rate", "bit/s", Better.HIGHER, Topic.RATE),
    IDEAL_RATE("ideal_rate_bps", "ideal rate", "bit/s", Better.HIGHER, Topic.RATE),
    IDEAL_SHARE("ideal_share", "share of the ideal", "", Better.HIGHER, Topic.RATE),
    ROTATION_LOSS("rotation_loss_bps", "rate lost to rotation", "bit/s", Better.LOWER, Topic.RATE),
    POINTING_LOSS("pointing_loss_bps", "rate lost to pointing", "bit/s", Better.LOWER, Topic.RATE),
    DYNAMIC_SHARE("dynamic_share", "share of dynamic frames", "", Better.HIGHER, Topic.TURNING),
    IDLE_SHARE("idle_share", "share of idle frames", "", Better.LOWER, Topic.AIR),
    RESOLVES("resolves", "re-solves", "", Better.LOWER, Topic.TURNING),
    TURNING_SHARE("turning_share", "share of time spent turning", "", Better.LOWER, Topic.TURNING),
    TURNED("turned_deg", "turning per antenna", "deg", Better.LOWER, Topic.TURNING),
    JAIN_INDEX("jain_index", "Jain's index", "", Better.HIGHER, Topic.FAIRNESS),
    WORST_USER_RATE("worst_user_rate_bps", "worst user's rate", "bit/s", Better.HIGHER, Topic.FAIRNESS),
    USERS_SERVED("users_served", "users served per frame", "", Better.HIGHER, Topic.FAIRNESS),
    INFEASIBLE_FRAMES("infeasible_frames", "infeasible frames", "", Better.LOWER, Topic.AIR),
    MIN_BITS_MISSED("min_bits_missed", "minimums missed", "", Better.LOWER, Topic.FAIRNESS),
    OUT_OF_REACH_SHARE("out_of_reach_share", "share of user time out of reach", "", Better.LOWER, Topic.TURNING),
    TOP_AIR_SHARE("top_air_share", "largest share of the air time", "", Better.LOWER, Topic.FAIRNESS),
    OUTAGE_SHARE("outage_share", "share of air time in outage", "", Better.LOWER, Topic.AIR),
    DEVICE_ENERGY("device_energy_j", "device energy", "J", Better.LOWER, Topic.ENERGY),
    MOTOR_ENERGY("motor_energy_j", "motor energy", "J", Better.LOWER, Topic.ENERGY),
    BITS_PER_JOULE("bits_per_joule", "bits per joule", "bit/J", Better.HIGHER, Topic.ENERGY),

    TASKS_ARRIVED("tasks_arrived", "tasks arrived", "", Better.HIGHER, Topic.TASKS),
    TASKS_COMPLETED("tasks_completed", "tasks completed", "", Better.HIGHER, Topic.TASKS),
    TASKS_DROPPED("tasks_dropped", "tasks dropped", "", Better.LOWER, Topic.TASKS),
    TASKS_PENDING("tasks_pending", "tasks pending", "", Better.LOWER, Topic.TASKS),
    DEADLINE_MISSES("deadline_misses", "deadlines missed", "", Better.LOWER, Topic.TASKS),
    DEADLINE_MISS_SHARE("deadline_miss_share", "share of deadlines missed", "", Better.LOWER, Topic.TASKS),
    LATENCY_MEAN("latency_mean_s", "mean latency", "s", Better.LOWER, Topic.QUEUES),
    LATENCY_P50("latency_p50_s", "median latency", "s", Better.LOWER, Topic.QUEUES),
    LATENCY_P95("latency_p95_s", "95th percentile of latency", "s", Better.LOWER, Topic.QUEUES),
    LATENCY_P99("latency_p99_s", "99th percentile of latency", "s", Better.LOWER, Topic.QUEUES),
    BACKLOG("backlog_bits", "mean backlog", "bit", Better.LOWER, Topic.QUEUES),

    GEOMETRIC_MEAN_RATE("geometric_mean_rate_bps", "geometric mean rate", "bit/s", Better.HIGHER, Topic.FAIRNESS),
    P5_USER_RATE("p5_user_rate_bps", "5th percentile of user rate", "bit/s", Better.HIGHER, Topic.FAIRNESS),
    RF_CHAIN_ENERGY("rf_chain_energy_j", "RF chain energy", "J", Better.LOWER, Topic.ENERGY),
    IN_TIME_SHARE("in_time_share", "share of tasks finished in time", "", Better.HIGHER, Topic.TASKS),
    GOODPUT("goodput_bps", "goodput", "bit/s", Better.HIGHER, Topic.TASKS),
    SERVER_UTILISATION("server_utilisation", "server utilisation", "", Better.LOWER, Topic.QUEUES),
    SERVER_BACKLOG("server_backlog_bits", "mean backlog at the server", "bit", Better.LOWER, Topic.QUEUES),
    HANDOVERS("handovers", "handovers", "", Better.LOWER, Topic.NETWORK),
    PING_PONGS("ping_pongs", "ping-pong handovers", "", Better.LOWER, Topic.NETWORK),
    INTERFERENCE_LOSS("interference_loss_bps", "rate lost to interference", "bit/s", Better.LOWER, Topic.NETWORK),
    LATENCY_MAX("latency_max_s", "longest latency", "s", Better.LOWER, Topic.QUEUES),
    STATION_ENERGY("station_energy_j", "station energy", "J", Better.LOWER, Topic.ENERGY);

    /** Which way a metric ranks. */
    public enum Better {
        HIGHER,
        LOWER
    }

    /** The headings under which pages list metrics, in their order. */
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

    private final String key;
    private final String label;
    private final String unit;
    private final Better better;
    private final Topic topic;

    Metric(String key, String label, String unit, Better better, Topic topic) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.better = better;
        this.topic = topic;
    }

    /**
     * What ranks policies unless the user says otherwise: what the objective maximises. Latency counts only the tasks
     * that finish, so it ranks only where none can be lost, to a deadline or with a user who leaves.
     */
    public static Metric ranking(Scenario scenario) {
        if (!scenario.population().hasTasks()) {
            return switch (scenario.objective().kind()) {
                case PROPORTIONAL_FAIR -> GEOMETRIC_MEAN_RATE;
                case MAX_MIN -> WORST_USER_RATE;
                case SUM_RATE, DEADLINES -> MEAN_RATE;
            };
        }
        return scenario.population().hasDeadlines() || anyoneLeaves(scenario) ? IN_TIME_SHARE : LATENCY_MEAN;
    }

    private static boolean anyoneLeaves(Scenario scenario) {
        double endS = scenario.durationS();
        for (Mover mover : scenario.movers(0)) {
            double untilS = Double.POSITIVE_INFINITY;
            for (Leg leg : mover.route().during(0, endS)) {
                if (leg.startS() > untilS) {
                    return true;
                }
                untilS = leg.endS();
            }
            if (untilS < endS) {
                return true;
            }
        }
        return false;
    }

    /**
     * The size to which a value's numerical error is proportional. A loss is the difference of two rates, and so has
     * their error even where it is 0. Counts, shares, bits and degrees mean nothing far below 1.
     */
    public double scale(double value, double meanRateBps) {
        double least = switch (unit) {
            case "bit/s" -> meanRateBps > 0 ? meanRateBps : 0;
            case "", "bit", "deg" -> 1;
            default -> 0;
        };
        return Math.max(Math.abs(value), least);
    }

    /** Whether only runs with tasks have it. */
    public boolean ofTasks() {
        return topic == Topic.TASKS || topic == Topic.QUEUES;
    }

    /** Only runs with the key {@code stations} have those of {@link Topic#NETWORK}. */
    public Topic topic() {
        return topic;
    }

    /** Its name in files and on the command line. */
    public String key() {
        return key;
    }

    /** Its name for people. */
    public String label() {
        return label;
    }

    /** Its SI unit; empty for a count or a ratio. */
    public String unit() {
        return unit;
    }

    public Better better() {
        return better;
    }
}
