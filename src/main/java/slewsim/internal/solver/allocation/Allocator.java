package slewsim.internal.solver.allocation;

import java.util.List;
import slewsim.internal.radio.Radio;
import slewsim.model.Allocation;

/**
 * Solves the paper's P7 exactly: each user's slot, transmit power and CPU speed, for the most weighted bits.
 *
 * <p>The problem is convex, and only the frame's length couples the users. So air time gets a price, each user answers
 * it in closed form ({@link EnergySplit}), and one root makes the answers fill the frame ({@link PriceSearch}). That costs
 * O(M) a step for M users. It assumes that the gains hold for the frame.
 */
public final class Allocator {
    /** Where the whole headroom does not fit the spare air time, a half and a quarter of it are tried. */
    private static final List<Double> HEADROOM_SHARES = List.of(1.0, 0.5, 0.25);

    private final List<Demand> users;
    private final Radio radio;
    private final UserConstants[] constants;
    private final double frameS;

    public Allocator(List<Demand> users, Radio radio, double frameS) {
        this.users = users;
        this.radio = radio;
        this.constants = new UserConstants[users.size()];
        for (int m = 0; m < constants.length; m++) {
            boolean alike = m > 0 && users.get(m).equals(users.get(m - 1));
            constants[m] = alike ? constants[m - 1] : UserConstants.of(users.get(m), radio, frameS);
        }
        this.frameS = frameS;
    }

    /** Shares out the whole frame, given each user's γ. */
    public Allocation allocate(double[] snrPerWatt) {
        return allocate(snrPerWatt, frameS);
    }

    /** Shares out only {@code airS} of the frame. The CPUs still have all of it. */
    public Allocation allocate(double[] snrPerWatt, double airS) {
        check(snrPerWatt, constants.length, airS, frameS);
        boolean silent = airS < UserConstants.SHORTEST_SLOT * frameS;
        return silent ? allocation(new double[constants.length], frameS) : allocation(snrPerWatt, airS);
    }

    /** Refuses gains or an air time that no allocation can be made for. */
    public static void check(double[] snrPerWatt, int users, double airS, double frameS) {
        if (snrPerWatt.length != users || !(airS >= 0 && airS <= frameS)) {
            throw new IllegalArgumentException(
                    "expected one gain for each of " + users + " users, and 0 to " + frameS + " s of air time");
        }
        for (double snr : snrPerWatt) {
            if (!(snr >= 0 && Double.isFinite(snr))) {
                throw new IllegalArgumentException("a gain must be finite and not negative, found " + snr);
            }
        }
    }

    /** Headroom comes out of spare air time alone, so it never costs another user a bit. */
    private Allocation allocation(double[] snrPerWatt, double airS) {
        DualDecomposition exact = new DualDecomposition(constants, snrPerWatt, airS, Double.NaN);
        if (exact.price() == 0
                && users.stream().anyMatch(user -> user.headroom() > 0 && Double.isFinite(user.backlogBits()))) {
            for (double share : HEADROOM_SHARES) {
                UserConstants[] padded = users.stream()
                        .map(user -> new Demand(user.device(), user.backlogBits() * (1 + share * user.headroom()), 0))
                        .map(user -> UserConstants.of(user, radio, frameS))
                        .toArray(UserConstants[]::new);
                DualDecomposition roomy = new DualDecomposition(padded, snrPerWatt, airS, Double.NaN);
                if (roomy.price() == 0) {
                    return exact.allocationLike(roomy);
                }
            }
        }
        return exact.allocation();
    }

    public DualDecomposition solution(double[] snrPerWatt, double priceHint) {
        return new DualDecomposition(constants, snrPerWatt, frameS, priceHint);
    }

    public double frameS() {
        return frameS;
    }
}
