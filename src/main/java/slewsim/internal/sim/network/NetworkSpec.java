package slewsim.internal.sim.network;

/**
 * How a run's stations work together.
 *
 * @param farErrorDb the standard error that summing far interferers may cause; 0 to follow every one exactly
 */
public record NetworkSpec(AssociationSpec association, double farErrorDb, Memory memory) {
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

    /**
     * What a station keeps of the interference that it measures.
     *
     * @param frames about how many a running mean spans
     * @param directions how many of the strongest
     */
    public record Memory(int frames, int directions) {}

    /** The defaults. */
    public static final NetworkSpec DEFAULT =
            new NetworkSpec(new AssociationSpec(AssociationSpec.Measure.EXPECTED, 3, 0, 0), 0.1, new Memory(8, 48));

    /** For frames that are far apart: every user is at its best station, and a station knows only the latest frame. */
    public NetworkSpec withoutMemory() {
        return new NetworkSpec(
                new AssociationSpec(AssociationSpec.Measure.AIMED, 0, 0, 0), farErrorDb, new Memory(1, 8));
    }
}
