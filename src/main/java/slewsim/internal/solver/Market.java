package slewsim.internal.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.model.Allocation;
import slewsim.model.Device;
import slewsim.model.Share;

/** One solved allocation, with the prices and derivatives that a pointing search needs besides. */
final class Market {
    private final Bidder[] bidders;
    private final double airS;
    private final boolean feasible;
    private final Auction auction;
    private final Share[] shares;
    private final double value;

    /** Solves it. {@code priceHint} is a nearby market's price, or NaN. */
    Market(Terms[] terms, double[] snrPerWatt, double airS, double priceHint) {
        this.airS = airS;
        this.bidders = new Bidder[terms.length];
        Arrays.setAll(bidders, m -> new Bidder(terms[m], snrPerWatt[m], airS));
        this.feasible = grantFloors(bidders, airS);
        this.auction = new Auction(bidders, airS, Double.isNaN(priceHint) ? guess(terms, snrPerWatt, airS) : priceHint);
        this.shares = new Share[terms.length];
        double sum = 0;
        for (int m = 0; m < terms.length; m++) {
            double slotS = auction.slotS(m);
            shares[m] = bidders[m].share(slotS < terms[m].shortestSlotS() * (1 - 1e-9) ? 0 : slotS);
            sum += bidders[m].weight() * shares[m].bits();
        }
        this.value = sum;
    }

    /** Σ w R. */
    double value() {
        return value;
    }

    double price() {
        return auction.price();
    }

    boolean feasible() {
        return feasible;
    }

    Share share(int user) {
        return shares[user];
    }

    Bidder bidder(int user) {
        return bidders[user];
    }

    /** How far the minimums are from fitting: 0 if they fit, otherwise the share of the air time that they need. */
    double shortfall() {
        return feasible ? 0 : Arrays.stream(bidders).mapToDouble(Bidder::need).sum();
    }

    /** The number of users left below their minimum. */
    int misses() {
        int misses = 0;
        for (int m = 0; m < shares.length && !feasible; m++) {
            misses += shares[m].bits() < bidders[m].terms().minBits() * (1 - 1e-9) ? 1 : 0;
        }
        return misses;
    }

    Allocation allocation() {
        return allocation(given());
    }

    /** The slots, powers and CPU speeds of a market with larger backlogs, counting only the bits that this one has. */
    Allocation allocationLike(Market roomier) {
        Share[] given = roomier.given().clone();
        Arrays.setAll(
                given,
                m -> new Share(
                        given[m].slotS(),
                        given[m].powerW(),
                        given[m].cpuHz(),
                        FastMath.min(given[m].bits(), bidders[m].terms().backlogBits())));
        return allocation(given);
    }

    private Allocation allocation(Share[] given) {
        return new Allocation(List.of(given), value, FastMath.max(0, auction.dualBound() - value), feasible);
    }

    private Share[] given() {
        return price() == 0 ? Thrift.relax(bidders, shares, airS) : shares;
    }

    /** Grants floors, shortest first, while they fit. Returns whether all did. */
    private static boolean grantFloors(Bidder[] bidders, double airS) {
        Bidder[] queue = bidders.clone();
        Arrays.sort(queue, Comparator.comparingDouble(Bidder::neededS));
        double grantedS = 0;
        for (Bidder bidder : queue) {
            grantedS += bidder.neededS();
            if (grantedS > airS) {
                return false;
            }
            bidder.grantFloor();
        }
        return true;
    }

    /** The price if all energy went to the radio and everyone shared one SNR, as they do without circuit power. */
    private static double guess(Terms[] terms, double[] snrPerWatt, double airS) {
        double pooled = 0;
        double scale = 0;
        for (int m = 0; m < terms.length; m++) {
            Device device = terms[m].device();
            pooled += snrPerWatt[m] * FastMath.min(device.energyJ() / airS, device.maxPowerW());
            scale = FastMath.max(scale, device.weight() * terms[m].bitsPerNat());
        }
        return scale * Efficiency.price(FastMath.log1p(pooled), 0);
    }
}
