package slewsim.internal.solver.allocation;

import slewsim.internal.solver.allocation.EnergySplit.SlotDemand;
import slewsim.model.Share;

/** One user's subproblem: an {@link EnergySplit} with a floor for its minimum and a ceiling for its backlog. */
public final class UserSubproblem {
    private final UserConstants constants;
    private final EnergySplit split;
    private final double weight;
    private final double airS;
    private final double neededS;
    private final double ceilingS;
    private double floorS;

    UserSubproblem(UserConstants constants, double snrPerWatt, double airS) {
        this.constants = constants;
        this.split = new EnergySplit(constants, snrPerWatt);
        this.weight = constants.device().weight();
        this.airS = airS;
        this.neededS = split.slotFor(constants.minBits(), airS);
        this.ceilingS = split.slotFor(constants.backlogBits(), airS);
    }

    public UserConstants constants() {
        return constants;
    }

    public EnergySplit split() {
        return split;
    }

    public double weight() {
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

    /** Whether a slot is within its floor and its ceiling. */
    boolean allows(double slotS) {
        return slotS >= floorS && slotS <= ceilingS;
    }

    /** Whether it surely wants no air time at a price in weighted bits a second. */
    boolean isSilentAt(double price) {
        return floorS == 0 && price >= weight * split.silentFromBps();
    }

    /** Its demand at a price in weighted bits a second. */
    SlotDemand demand(double price) {
        SlotDemand free = split.demand(weight == 0 ? Double.POSITIVE_INFINITY : price / weight);
        if (free.slotS() < floorS || free.slotS() >= ceilingS) {
            double slotS = free.slotS() < floorS ? floorS : ceilingS;
            return new SlotDemand(slotS, 0, share(slotS).bits());
        }
        return weight == 0 ? free : new SlotDemand(free.slotS(), free.slope() / weight, free.bits());
    }

    /** The price at which its demand ends, but for its floor. */
    double cutOffPrice() {
        return weight * split.cutOffBps();
    }

    /** The best use of a slot, without computing more than the backlog. */
    Share share(double slotS) {
        Share share = split.spend(slotS);
        if (share.bits() <= constants.backlogBits()) {
            return share;
        }
        double localBits = Math.max(0, constants.backlogBits() - share.slotS() * split.rateBps(share.powerW()));
        double cpuHz = Math.min(share.cpuHz(), localBits / constants.localBits(1));
        return new Share(share.slotS(), share.powerW(), cpuHz, constants.backlogBits());
    }

    /** Its weighted bits less the cost of its slot, at best: its term of the dual function. */
    double surplus(double price) {
        if (isSilentAt(price)) {
            return weight * share(0).bits();
        }
        SlotDemand demand = demand(price);
        return demand.slotS() > airS
                ? weight * share(airS).bits() - price * airS
                : weight * demand.bits() - price * demand.slotS();
    }

    /** The derivative of the solution's value by this user's γ. On a floor or ceiling, gain frees air time for others. */
    public double valueOfGain(Share share, double price) {
        if (share.slotS() == 0) {
            return 0;
        }
        boolean pinned = share.slotS() <= floorS * (1 + 1e-9) || share.slotS() >= ceilingS * (1 - 1e-9);
        return pinned ? price * secondsPerGain(share) : weight * split.bitsPerGain(share);
    }

    /** The share of the air time that its minimum needs; above 1, by the share of bits lacking, if none is enough. */
    public double need() {
        return Double.isFinite(neededS) ? neededS / airS : 2 - utmost().bits() / constants.minBits();
    }

    /** How fast {@link #need} falls as γ grows. */
    public double reliefOfGain() {
        if (neededS == 0) {
            return 0;
        }
        return Double.isFinite(neededS)
                ? secondsPerGain(split.spend(neededS)) / airS
                : split.bitsPerGain(utmost()) / constants.minBits();
    }

    private Share utmost() {
        return split.spend(split.longestSlotS(airS));
    }

    private double secondsPerGain(Share share) {
        double bitsPerSecond = split.bitsPerSecond(share);
        return bitsPerSecond > 0 ? split.bitsPerGain(share) / bitsPerSecond : 0;
    }
}
