package slewsim.internal.sim.network;

/**
 * The parameters of 3GPP's event A3.
 *
 * @param hysteresisDb by how much another station must beat a user's own
 * @param timeToTriggerS for how long it must do so
 * @param interruptionS how long no station serves the user after a handover
 */
public record AssociationSpec(Measure measure, double hysteresisDb, double timeToTriggerS, double interruptionS) {
    /** How the antennas stand when a station's mean SNR is measured. */
    public enum Measure {
        /** As the station's policy can be expected to turn them. */
        EXPECTED,
        /** At their aims for the user. */
        AIMED,
        /** As they are. */
        PRESENT
    }
}
