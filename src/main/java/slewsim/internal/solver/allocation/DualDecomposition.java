package slewsim.internal.solver.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import slewsim.internal.numeric.Logarithm;
import slewsim.model.Allocation;
import slewsim.model.Device;
import slewsim.model.Share;

/** One solved allocation, with the prices and derivatives that a pointing search needs besides. */
public final class DualDecomposition {
    private final UserSubproblem[] subproblems;
    private final double airS;
    private final boolean feasible;
    private final PriceSearch search;
    private final Share[] shares;
    private final double value;

    /** Solves it. {@code priceHint} is a nearby solution's price, or NaN. */
    DualDecomposition(UserConstants[] constants, double[] snrPerWatt, double airS, double priceHint) {
        this.airS = airS;
        this.subproblems = new UserSubproblem[constants.length];
        boolean anyFloor = false;
        for (int m = 0; m < constants.length; m++) {
            subproblems[m] = new UserSubproblem(constants[m], snrPerWatt[m], airS);
            anyFloor |= subproblems[m].neededS() > 0;
        }
        this.feasible = !anyFloor || grantFloors(subproblems, airS);
        this.search = new PriceSearch(
                subproblems, airS, Double.isNaN(priceHint) ? guess(constants, snrPerWatt, airS) : priceHint);
        this.shares = new Share[constants.length];
        double sum = 0;
        for (int m = 0; m < constants.length; m++) {
            double slotS = search.slotS(m);
            shares[m] = subproblems[m].share(slotS < constants[m].shortestSlotS() * (1 - 1e-9) ? 0 : slotS);
            sum += subproblems[m].weight() * shares[m].bits();
        }
        this.value = sum;
    }

    /** Σ w R. */
    public double value() {
        return value;
    }

    public double price() {
        return search.price();
    }

    public boolean feasible() {
        return feasible;
    }

    public Share share(int user) {
        return shares[user];
    }

    public UserSubproblem subproblem(int user) {
        return subproblems[user];
    }

    /** How far the minimums are from fitting: 0 if they fit, otherwise the share of the air time that they need. */
    public double shortfall() {
        return feasible
                ? 0
                : Arrays.stream(subproblems).mapToDouble(UserSubproblem::need).sum();
    }

    /** The number of users left below their minimum. */
    public int misses() {
        int misses = 0;
        for (int m = 0; m < shares.length && !feasible; m++) {
            misses += shares[m].bits() < subproblems[m].constants().minBits() * (1 - 1e-9) ? 1 : 0;
        }
        return misses;
    }

    public Allocation allocation() {
        return allocationLike(this);
    }

    /** The slots, powers and CPU speeds of a solution whose backlogs may be larger, counting only the bits that this one has. */
    Allocation allocationLike(DualDecomposition roomier) {
        Share[] given =
                roomier.price() == 0 ? EnergyMinimisation.relax(roomier.subproblems, roomier.shares, airS) : shares;
        List<Share> counted = new ArrayList<>(given.length);
        for (Share share : given) {
            double backlogBits = subproblems[counted.size()].constants().backlogBits();
            counted.add(
                    share.bits() <= backlogBits
                            ? share
                            : new Share(share.slotS(), share.powerW(), share.cpuHz(), backlogBits));
        }
        return new Allocation(counted, value, Math.max(0, search.dualBound() - value), feasible);
    }

    /** Grants floors, shortest first, while they fit. Returns whether all did. */
    private static boolean grantFloors(UserSubproblem[] subproblems, double airS) {
        UserSubproblem[] queue = subproblems.clone();
        Arrays.sort(queue, Comparator.comparingDouble(UserSubproblem::neededS));
        double grantedS = 0;
        for (UserSubproblem subproblem : queue) {
            grantedS += subproblem.neededS();
            if (grantedS > airS) {
                return false;
            }
            subproblem.grantFloor();
        }
        return true;
    }

    /** The price if all energy went to the radio and everyone shared one SNR, as they do without circuit power. */
    private static double guess(UserConstants[] constants, double[] snrPerWatt, double airS) {
        double pooled = 0;
        double scale = 0;
        for (int m = 0; m < constants.length; m++) {
            Device device = constants[m].device();
            pooled += snrPerWatt[m] * Math.min(device.energyJ() / airS, device.maxPowerW());
            scale = Math.max(scale, device.weight() * constants[m].bitsPerNat());
        }
        return scale * SpectralEfficiency.price(Logarithm.ofOnePlus(pooled), 0);
    }

    /** What each user would gain at other values of γ if this solution's price stayed. */
    public DualFunction dualFunction() {
        return new DualFunction();
    }

    /**
     * Each user's weighted bits less the cost of its slot, as a function of its γ. A user who wants no air time at some γ wants
     * none at a lower one. In a crowd, remembering that answers most questions.
     */
    public final class DualFunction {
        private final double[] silentUpTo = new double[subproblems.length];
        private final double[] whenSilent = new double[subproblems.length];

        private DualFunction() {
            Arrays.fill(silentUpTo, -1);
        }

        /** One user's term; −∞ if all floors were granted and its own could not be. */
        public double of(int user, double snrPerWatt) {
            return snrPerWatt <= silentUpTo[user] ? whenSilent[user] : solved(user, snrPerWatt);
        }

        private double solved(int user, double snrPerWatt) {
            UserSubproblem subproblem = new UserSubproblem(subproblems[user].constants(), snrPerWatt, airS);
            if (feasible) {
                if (Double.isInfinite(subproblem.neededS())) {
                    return Double.NEGATIVE_INFINITY;
                }
                subproblem.grantFloor();
            }
            double surplus = subproblem.surplus(price());
            if (subproblem.isSilentAt(price())) {
                silentUpTo[user] = snrPerWatt;
                whenSilent[user] = surplus;
            }
            return surplus;
        }
    }
}
