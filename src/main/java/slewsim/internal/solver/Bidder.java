package slewsim.internal.solver;

import org.hipparchus.util.FastMath;
import slewsim.model.Share;

/** A user in the market for air time: an {@link Offloader} with a floor for its minimum and a ceiling for its backlog. */
final class Bidder {
    private final Terms terms;
    private final Offloader offloader;
    private final double weight;
    private final double airS;
    private final double neededS;
    private final double ceilingS;
    private double floorS;

    Bidder(Terms terms, double snrPerWatt, double airS) {
        this.terms = terms;
        this.offloader = new Offloader(terms, snrPerWatt);
        this.weight = terms.device().weight();
        this.airS = airS;
        this.neededS = offloader.slotFor(terms.minBits(), airS);
        this.ceilingS = offloader.slotFor(terms.backlogBits(), airS);
    }

    Terms terms() {
        return terms;
    }

    Offloader offloader() {
        return offloader;
    }

    double weight() {
        return weight;
    }

    /** The slot that its minimum needs; infinite if none is enough. */
    double neededS() {
        return neededS;
    }

    /** The shortest slot that clears its backlog; infinite if none does. */
    double ceilingS() {
        return ceilingS;
    }

    /** From now on it gets at least {@link #neededS}, at any price. */
    void grantFloor() {
        floorS = neededS;
    }

    /** Its bid at a price in weighted bits a second. */
    Bid bid(double price) {
        Bid free = offloader.bid(weight == 0 ? Double.POSITIVE_INFINITY : price / weight);
        if (free.slotS() < floorS || free.slotS() >= ceilingS) {
            double slotS = free.slotS() < floorS ? floorS : ceilingS;
            return new Bid(slotS, 0, share(slotS).bits());
        }
        return weight == 0 ? free : new Bid(free.slotS(), free.slope() / weight, free.bits());
    }

    /** The price at which its bid jumps down; NaN if it never does. */
    double jumpPrice() {
        return offloader.jumps() ? weight * offloader.topRateBps() : Double.NaN;
    }

    /** The best use of a slot, without computing more than the backlog. */
    Share share(double slotS) {
        Share share = offloader.spend(slotS);
        if (share.bits() <= terms.backlogBits()) {
            return share;
        }
        double localBits = FastMath.max(0, terms.backlogBits() - share.slotS() * offloader.rateBps(share.powerW()));
        double cpuHz = FastMath.min(share.cpuHz(), localBits / terms.localBits(1));
        return new Share(share.slotS(), share.powerW(), cpuHz, terms.backlogBits());
    }

    /** Its weighted bits less the cost of its slot, at best: its term of the dual function. */
    double surplus(double price) {
        Bid bid = bid(price);
        return bid.slotS() > airS
                ? weight * share(airS).bits() - price * airS
                : weight * bid.bits() - price * bid.slotS();
    }

    /** The derivative of the market's value by this user's γ. On a floor or ceiling, gain frees air time for others. */
    double valueOfGain(Share share, double price) {
        if (share.slotS() == 0) {
            return 0;
        }
        boolean pinned = share.slotS() <= floorS * (1 + 1e-9) || share.slotS() >= ceilingS * (1 - 1e-9);
        return pinned ? price * secondsPerGain(share) : weight * offloader.bitsPerGain(share);
    }

    /** The share of the air time that its minimum needs; above 1, by the share of bits lacking, if none is enough. */
    double need() {
        return Double.isFinite(neededS) ? neededS / airS : 2 - utmost().bits() / terms.minBits();
    }

    /** How fast {@link #need} falls as γ grows. */
    double reliefOfGain() {
        if (neededS == 0) {
            return 0;
        }
        return Double.isFinite(neededS)
                ? secondsPerGain(offloader.spend(neededS)) / airS
                : offloader.bitsPerGain(utmost()) / terms.minBits();
    }

    private Share utmost() {
        return offloader.spend(offloader.longestSlotS(airS));
    }

    private double secondsPerGain(Share share) {
        double bitsPerSecond = offloader.bitsPerSecond(share);
        return bitsPerSecond > 0 ? offloader.bitsPerGain(share) / bitsPerSecond : 0;
    }
}
