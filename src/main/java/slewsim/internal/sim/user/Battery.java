package slewsim.internal.sim.user;

/** The energy that a device has left for the run. It stays with the device while that is away. */
public final class Battery {
    /** Less than this share of the charge is rounding. */
    private static final double EMPTY = 1e-9;

    private final double fullJ;
    private double spentJ;

    /** {@code fullJ} may be infinite. */
    public Battery(double fullJ) {
        this.fullJ = fullJ;
    }

    public double leftJ() {
        return spentJ >= fullJ * (1 - EMPTY) ? 0 : fullJ - spentJ;
    }

    void spend(double joules) {
        spentJ += joules;
    }
}
