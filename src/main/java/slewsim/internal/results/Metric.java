package slewsim.internal.results;

/** A figure that sums up a run. Summaries, comparisons and reports all list these, so a new one appears in each. */
public enum Metric {
    MEAN_RATE("mean_rate_bps", "mean rate", "bit/s", Better.HIGHER),
    PLANNED_RATE("planned_rate_bps", "planned rate", "bit/s", Better.HIGHER),
    IDEAL_RATE("ideal_rate_bps", "ideal rate", "bit/s", Better.HIGHER),
    IDEAL_SHARE("ideal_share", "share of the ideal", "", Better.HIGHER),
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
    OUT_OF_REACH_SHARE("out_of_reach_share", "share of user time out of reach", "", Better.LOWER);

    /** Which way a metric ranks. */
    public enum Better {
        HIGHER,
        LOWER
    }

    private final String key;
    private final String label;
    private final String unit;
    private final Better better;

    Metric(String key, String label, String unit, Better better) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.better = better;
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
