package slewsim.internal.study.paper;

/** A way to point the antennas for one frame. */
public enum Scheme {
    /** Along the normal: the paper's FA. */
    FIXED,
    /** One way for the whole frame, found by the paper's Algorithm 1: its SRA. */
    STATIC_PAPER,
    /** One way for the whole frame, found by slewsim's own search. */
    STATIC_BEST,
    /** At each user in its slot, turning in no time: the paper's DRA. */
    IDEAL
}
