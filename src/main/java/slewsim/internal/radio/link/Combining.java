package slewsim.internal.radio.link;

/**
 * How a station weights its antennas' signals for one user: the v of SINR = P |vᴴ h|² / (vᴴ N v + Σ Pⱼ |vᴴ hⱼ|²). For a
 * user who is alone, all but {@link #ANALOG} give γ = ‖h‖².
 */
public enum Combining {
    /** Maximum ratio: v = h. */
    MRC,
    /** Zero forcing: h, less its projection on the channels of the station's other users. Neighbours' are not nulled. */
    ZF,
    /** Minimum mean square error: v = (N + Σ Pⱼ hⱼ hⱼᴴ)⁻¹ h. */
    MMSE,
    /** MMSE with successive cancellation of the station's users who were decoded earlier: uplink NOMA. */
    SIC,
    /** A phased array with one RF chain: v has h's phases, and the same size at every antenna that listens. */
    ANALOG;

    /** Whether it suppresses other stations' users too. */
    public boolean whitens() {
        return this == MMSE || this == SIC;
    }
}
