package slewsim.policy;

/** What a scenario asks the station to maximise. Later versions may add constants. */
public enum Objective {
    /** Σ w R in each frame. */
    SUM_RATE,
    /** Σ w ln(mean rate) over time. Each frame's weights are inverse to the users' running mean rates. */
    PROPORTIONAL_FAIR,
    /** Σ w over the tasks that are finished in time. */
    DEADLINES,
    /** The least R / w in each frame, and then Σ w R. It leaves out users who can get nothing, or get all that they have waiting. */
    MAX_MIN;

    /** Whether it counts tasks in time and not bits, and so sees deadlines and the server. */
    public boolean countsTasks() {
        return this == DEADLINES;
    }
}
