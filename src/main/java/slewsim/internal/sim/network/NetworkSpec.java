package slewsim.internal.sim.network;

import slewsim.internal.radio.link.Combining;

/**
 * How a run's stations work together.
 *
 * @param farErrorDb the standard error that summing far interferers may cause; 0 to follow every one exactly
 */
public record NetworkSpec(AssociationSpec association, Combining combining, double farErrorDb) {
    /** The defaults. */
    public static final NetworkSpec DEFAULT =
            new NetworkSpec(new AssociationSpec(AssociationSpec.Measure.AIMED, 3, 0, 0), Combining.MRC, 0.1);

    /** The same network with every user at its best station in every frame. */
    public NetworkSpec withoutMemory() {
        return new NetworkSpec(new AssociationSpec(association.measure(), 0, 0, 0), combining, farErrorDb);
    }
}
