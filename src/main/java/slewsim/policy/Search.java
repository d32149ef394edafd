package slewsim.policy;

/** How the static pointing is searched for. */
public enum Search {
    /** A search that never descends, escapes local optima, and looks for a pointing that meets the minimums. */
    BEST,
    /** The paper's Algorithm 1, as printed. */
    PAPER
}
