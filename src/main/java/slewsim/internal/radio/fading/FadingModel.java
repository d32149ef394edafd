package slewsim.internal.radio.fading;

/** How small-scale fading changes over time. */
public enum FadingModel {
    /** No fading: |g|² = 1. */
    NONE,
    /** It follows the distance that the user has travelled, and is held for each frame. */
    QUASI_STATIC,
    /** It follows the distance that the user has travelled, within the frame too. */
    DOPPLER,
    /** The scattered part is drawn anew for each frame. */
    IID
}
