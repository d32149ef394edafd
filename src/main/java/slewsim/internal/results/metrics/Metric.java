package slewsim.internal.results.metrics;

import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.scenario.Scenario;

/**
 * A figure that sums up a run. Summaries, comparisons and reports all list these, so a new one appears in each. They
 * are shown in this order, and a new one goes last, so that no column of a table moves.
 */
public enum Metric {
    MEAN_RATE("mean_rate_bps", "mean rate", "bit/s", Better.HIGHER),
    PLANNED_RATE("planned_rate_bps", "planned rate", "bit/s", Better.HIGHER),
    IDEAL_RATE("ideal_rate_bps", "ideal rate", "bit/s", Better.HIGHER),
    IDEAL_SHARE("ideal_share", "share of the ideal", "", Better.HIGHER),
    ROTATION_LOSS("rotation_loss_bps", "rate lost to rotation", "bit/s", Better.LOWER),
    POINTING_LOSS("pointing_loss_bps", "rate lost to pointing", "bit/s", Better.LOWER),
    DYNAMIC_SHARE("dynamic_share", "share of dynamic frames", "", Better.HIGHER),
    IDLE_SHARE("idle_share", "share of idle frames", "", Better.LOWER),
    RESOLVES("resolves", "re-solves", "", Better.LOWER),
    TURNING_SHARE("turning_share", "share of time spent turning", "", Better.LOWER),
    TURNED("turned_deg", "turning per antenna", "deg", Better.LOWER),
    JAIN_INDEX("jain_index", "Jain's index", "", Better.HIGHER),
    WORST_USER_RATE("worst_user_rate_bps", "worst user's rate", "bit/s", Better.HIGHER),
    USERS_SERVED("users_served", "users served per frame", "", Better.HIGHER),
    INFEASIBLE_FRAMES("infeasible_frames", "infeasible frames", "", Better.LOWER),
    MIN_BITS_MISSED("min_bits_missed", "minimums missed", "", Better.LOWER),
    OUT_OF_REACH_SHARE("out_of_reach_share", "share of user time out of reach", "", Better.LOWER),
    TOP_AIR_SHARE("top_air_share", "largest share of the air time", "", Better.LOWER),
    OUTAGE_SHARE("outage_share", "share of air time in outage", "", Better.LOWER),
    DEVICE_ENERGY("device_energy_j", "device energy", "J", Better.LOWER),
    MOTOR_ENERGY("motor_energy_j", "motor energy", "J", Better.LOWER),
    BITS_PER_JOULE("bits_per_joule", "bits per joule", "bit/J", Better.HIGHER),

    TASKS_ARRIVED("tasks_arrived", "tasks arrived", "", Better.HIGHER, Scope.TASKS),
    TASKS_COMPLETED("tasks_completed", "tasks completed", "", Better.HIGHER, Scope.TASKS),
    TASKS_DROPPED("tasks_dropped", "tasks dropped", "", Better.LOWER, Scope.TASKS),
    TASKS_PENDING("tasks_pending", "tasks pending", "", Better.LOWER, Scope.TASKS),
    DEADLINE_MISSES("deadline_misses", "deadlines missed", "", Better.LOWER, Scope.TASKS),
    DEADLINE_MISS_SHARE("deadline_miss_share", "share of deadlines missed", "", Better.LOWER, Scope.TASKS),
    LATENCY_MEAN("latency_mean_s", "mean latency", "s", Better.LOWER, Scope.TASKS),
    LATENCY_P50("latency_p50_s", "median latency", "s", Better.LOWER, Scope.TASKS),
    LATENCY_P95("latency_p95_s", "95th percentile of latency", "s", Better.LOWER, Scope.TASKS),
    LATENCY_P99("latency_p99_s", "99th percentile of latency", "s", Better.LOWER, Scope.TASKS),
    BACKLOG("backlog_bits", "mean backlog", "bit", Better.LOWER, Scope.TASKS),

    GEOMETRIC_MEAN_RATE("geometric_mean_rate_bps", "geometric mean rate", "bit/s", Better.HIGHER),
    P5_USER_RATE("p5_user_rate_bps", "5th percentile of user rate", "bit/s", Better.HIGHER),
    RF_CHAIN_ENERGY("rf_chain_energy_j", "RF chain energy", "J", Better.LOWER),
    IN_TIME_SHARE("in_time_share", "share of tasks finished in time", "", Better.HIGHER, Scope.TASKS),
    GOODPUT("goodput_bps", "goodput", "bit/s", Better.HIGHER, Scope.TASKS),
    SERVER_UTILISATION("server_utilisation", "server utilisation", "", Better.LOWER, Scope.TASKS),
    SERVER_BACKLOG("server_backlog_bits", "mean backlog at the server", "bit", Better.LOWER, Scope.TASKS),
    HANDOVERS("handovers", "handovers", "", Better.LOWER, Scope.NETWORK),
    PING_PONGS("ping_pongs", "ping-pong handovers", "", Better.LOWER, Scope.NETWORK),
    INTERFERENCE_LOSS("interference_loss_bps", "rate lost to interference", "bit/s", Better.LOWER, Scope.NETWORK),
    LATENCY_MAX("latency_max_s", "longest latency", "s", Better.LOWER, Scope.TASKS),
    STATION_ENERGY("station_energy_j", "station energy", "J", Better.LOWER);

    /** Which way a metric ranks. */
    public enum Better {
        HIGHER,
        LOWER
    }

    /** Which runs have a metric. */
    private enum Scope {
        EVERY_RUN,
        TASKS,
        NETWORK
    }

    private final String key;
    private final String label;
    private final String unit;
    private final Better better;
    private final Scope scope;

    Metric(String key, String label, String unit, Better better) {
        this(key, label, unit, better, Scope.EVERY_RUN);
    }

    Metric(String key, String label, String unit, Better better, Scope scope) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.better = better;
        this.scope = scope;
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
        return scope == Scope.TASKS;
    }

    /** Whether only runs with the key {@code stations} have it. */
    public boolean ofNetwork() {
        return scope == Scope.NETWORK;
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
