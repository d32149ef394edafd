package slewsim.internal.solver.allocation;

import java.util.Arrays;

/**
 * Each user's weighted bits less the cost of its slot, as a function of its γ, at one price of air time.
 *
 * <p>A user who wants no air time at some γ wants none at a lower one. In a crowd, remembering that answers most questions.
 */
public final class Surpluses {
    private final UserConstants[] constants;
    private final double frameS;
    private final double price;
    private final boolean keepsFloors;
    private final double[] silentUpTo;
    private final double[] whenSilent;

    Surpluses(UserConstants[] constants, double frameS, double price, boolean keepsFloors) {
        this.constants = constants;
        this.frameS = frameS;
        this.price = price;
        this.keepsFloors = keepsFloors;
        this.silentUpTo = new double[constants.length];
        this.whenSilent = new double[constants.length];
        Arrays.fill(silentUpTo, -1);
    }

    /** A user's surplus at a γ; −∞ if its floor is to be kept and could not be. */
    public double of(int user, double snrPerWatt) {
        return snrPerWatt <= silentUpTo[user] ? whenSilent[user] : solved(user, snrPerWatt);
    }

    private double solved(int user, double snrPerWatt) {
        UserSubproblem subproblem = new UserSubproblem(constants[user], snrPerWatt, frameS);
        if (keepsFloors) {
            if (Double.isInfinite(subproblem.neededS())) {
                return Double.NEGATIVE_INFINITY;
            }
            subproblem.grantFloor();
        }
        double surplus = subproblem.surplus(price);
        if (subproblem.isSilentAt(price)) {
            silentUpTo[user] = snrPerWatt;
            whenSilent[user] = surplus;
        }
        return surplus;
    }
}
