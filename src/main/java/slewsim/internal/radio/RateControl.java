package slewsim.internal.radio;

/** How a slot's rate is set. */
public enum RateControl {
    /** It follows the link at every instant. */
    INSTANT,
    /** It is the one that the slot was planned for; the slot is in outage while the link cannot carry it. */
    PLANNED
}
