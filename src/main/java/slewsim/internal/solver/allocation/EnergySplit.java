package slewsim.internal.solver.allocation;

import org.hipparchus.analysis.solvers.BrentSolver;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.numeric.Logarithm;
import slewsim.model.Device;
import slewsim.model.Share;

/**
 * One user at one gain, dividing its energy between its CPU and its radio. One thread may use it.
 *
 * <p>V(τ), the most bits that a slot of τ allows, is concave. {@link #spend} evaluates it, {@link #slotFor} inverts
 * it, and {@link #demand} finds where its slope equals a price.
 */
public final class EnergySplit {
    /**
     * The air time that a user wants at a price.
     *
     * @param slope the slot's derivative by the price; never positive
     * @param bits what the slot and the CPU would then yield
     */
    record SlotDemand(double slotS, double slope, double bits) {}

    /** A link that could not carry this many bits on the device's whole energy counts as none. */
    private static final double NEGLIGIBLE_BITS = 1e-12;

    private static final double ROUNDING = 1e-15;

    /** Beyond this efficiency, the power would overflow. */
    private static final double MOST_NATS = 700;

    /** Keeps {@link #silentFromBps} clear of the price at which rounding decides whether there is a demand. */
    private static final double MARGIN = 1e-6;

    private final UserConstants constants;
    private final Device device;
    private final double snr;
    private final boolean linked;
    private final double maxPowerW;
    private final double maxNats;
    private final double cappedAbove;
    private final double cutOffBps;
    private final double silentFromBps;

    /** The latest price that was asked for, in nats, with its efficiency and that one's slope. A search asks next for one near it. */
    private double latestPrice = Double.NaN;

    private double latestNats;
    private double latestSlope;

    public EnergySplit(UserConstants constants, double snrPerWatt) {
        this.constants = constants;
        this.device = constants.device();
        this.snr = snrPerWatt;
        this.linked = constants.bitsPerNat() * snr * device.energyJ() > NEGLIGIBLE_BITS && device.maxPowerW() > 0;
        this.maxPowerW = linked ? Math.min(device.maxPowerW(), constants.maxSnr() / snr) : 0;
        boolean capped = linked && Double.isFinite(maxPowerW);
        this.maxNats = capped ? Logarithm.ofOnePlus(maxPowerW * snr) : linked ? Double.POSITIVE_INFINITY : 0;
        this.cappedAbove =
                capped ? SpectralEfficiency.price(maxNats, device.circuitPowerW() * snr) : Double.POSITIVE_INFINITY;
        this.cutOffBps = linked ? outbidBps() : 0;
        this.silentFromBps = linked ? cutOffBps + MARGIN * (Math.abs(cutOffBps) + constants.bitsPerNat()) : 0;
    }

    /** From this price on it surely wants no air time. Most users of a crowd are past it, and cost a search little. */
    double silentFromBps() {
        return silentFromBps;
    }

    /** The price at which its demand ends. Just below it, the demand is at its steepest. */
    double cutOffBps() {
        return cutOffBps;
    }

    /** The bits a second at full power: above this price it wants no air time. Infinite without a power cap. */
    private double topRateBps() {
        return constants.bitsPerNat() * maxNats;
    }

    /** Whether its demand falls to 0 in one jump at {@link #cutOffBps}, because its CPU cannot use all its energy. */
    boolean jumps() {
        return linked && Double.isFinite(maxNats) && Double.isInfinite(constants.soloJoulesPerBit());
    }

    /** The slot that maximises V(τ) − price · τ, for a price in bits a second. It may be infinite at a price of 0. */
    SlotDemand demand(double priceBps) {
        if (priceBps >= silentFromBps || priceBps >= topRateBps()) {
            return noDemand();
        }
        double price = priceBps / constants.bitsPerNat();
        if (price >= cappedAbove) {
            double marginBps = topRateBps() - priceBps;
            double joulesPerBit = (maxPowerW + device.circuitPowerW()) / marginBps;
            return demand(maxPowerW, maxNats, joulesPerBit, 1 / marginBps, 0);
        }
        double circuitSnr = device.circuitPowerW() * snr;
        double step = (price - latestPrice) * latestSlope;
        double nats = latestNats > 2 && Math.abs(step) < 0.5
                ? SpectralEfficiency.best(price, circuitSnr, latestNats + step)
                : SpectralEfficiency.best(price, circuitSnr);
        if (nats > MOST_NATS) {
            return noDemand();
        }
        double received = Exponential.minusOne(nats);
        double joulesPerBit = (1 + received) / (snr * constants.bitsPerNat());
        latestPrice = price;
        latestNats = nats;
        latestSlope = (1 + received) / (received + circuitSnr);
        double natsSlope = latestSlope / constants.bitsPerNat();
        return demand(received / snr, nats, joulesPerBit, natsSlope, natsSlope * (1 + received) / snr);
    }

    /** The best power and CPU speed for a slot no longer than its demand at a price of 0. */
    Share spend(double slotS) {
        if (slotS <= 0 || !linked) {
            return constants.solo();
        }
        double spareJ = Math.max(0, device.energyJ() - slotS * device.circuitPowerW());
        double cpuHz = balancedCpuHz(slotS, spareJ);
        double powerW = (spareJ - constants.computingJ(cpuHz)) / slotS;
        // A cap far below the circuit power is lost in the rounding of that difference, so near enough counts as at it.
        boolean capped = powerW > maxPowerW - ROUNDING * device.energyJ() / slotS;
        if (capped || powerW < 0) {
            powerW = capped ? maxPowerW : 0;
            cpuHz = constants.cpuHzFor(spareJ - slotS * powerW);
        }
        return new Share(slotS, powerW, cpuHz, constants.localBits(cpuHz) + slotS * rateBps(powerW));
    }

    /** The longest slot that is of any use, up to {@code airS}. */
    double longestSlotS(double airS) {
        return Math.min(airS, demand(0).slotS());
    }

    /** The shortest slot that yields {@code bits}; infinite if none up to {@code airS} does. */
    double slotFor(double bits, double airS) {
        if (bits <= constants.solo().bits()) {
            return 0;
        }
        double longestS = Double.isInfinite(bits) ? 0 : longestSlotS(airS);
        double shortestS = constants.shortestSlotS();
        if (longestS < shortestS || spend(longestS).bits() < bits) {
            return Double.POSITIVE_INFINITY;
        }
        if (spend(shortestS).bits() >= bits) {
            return shortestS;
        }
        return new BrentSolver(1e-13, 1e-13 * shortestS, 1e-14)
                .solve(500, slotS -> spend(slotS).bits() / bits - 1, shortestS, longestS);
    }

    /** The power at which a bit costs the least energy, if each second on the air costs {@code overheadW} more. */
    public double thriftyPowerW(double overheadW) {
        return Math.min(maxPowerW, Exponential.minusOne(SpectralEfficiency.best(0, overheadW * snr)) / snr);
    }

    public double rateBps(double powerW) {
        return constants.bitsPerNat() * Logarithm.ofOnePlus(powerW * snr);
    }

    /** The highest power that is allowed and of any use; 0 without a link. */
    public double maxPowerW() {
        return maxPowerW;
    }

    public boolean linked() {
        return linked;
    }

    /** ∂V/∂τ at a share. */
    double bitsPerSecond(Share share) {
        return rateBps(share.powerW()) - bitsPerJoule(share) * (share.powerW() + device.circuitPowerW());
    }

    /** ∂V/∂γ at a share. Where the rate is capped, more gain only saves energy. */
    public double bitsPerGain(Share share) {
        double sentJ = share.slotS() * share.powerW();
        boolean rateCapped = share.powerW() == maxPowerW && maxPowerW < device.maxPowerW();
        return rateCapped && linked
                ? bitsPerJoule(share) * sentJ / snr
                : constants.bitsPerNat() * sentJ / (1 + share.powerW() * snr);
    }

    private double bitsPerJoule(Share share) {
        if (share.powerW() < maxPowerW) {
            return constants.bitsPerNat() * snr / (1 + share.powerW() * snr);
        }
        double cpuHz = share.cpuHz();
        return cpuHz < device.maxCpuHz() && cpuHz > 0
                ? 1 / (3 * device.capacitance() * device.cyclesPerBit() * cpuHz * cpuHz)
                : 0;
    }

    /** The cost of a bit fixes the CPU speed, and the energy left fixes the slot. Slopes are by the price. */
    private SlotDemand demand(double powerW, double nats, double joulesPerBit, double logCostSlope, double powerSlope) {
        double cpuHz = constants.cpuHzAt(joulesPerBit);
        double computingJ = constants.computingJ(cpuHz);
        if (computingJ >= device.energyJ()) {
            return noDemand();
        }
        double drawW = powerW + device.circuitPowerW();
        double slotS = (device.energyJ() - computingJ) / drawW;
        double computingSlope = cpuHz < device.maxCpuHz() ? 1.5 * computingJ * logCostSlope : 0;
        return new SlotDemand(
                slotS,
                -(computingSlope + slotS * powerSlope) / drawW,
                constants.localBits(cpuHz) + slotS * constants.bitsPerNat() * nats);
    }

    private SlotDemand noDemand() {
        return new SlotDemand(0, 0, constants.solo().bits());
    }

    /** The CPU speed at which a joule yields as much in the CPU as in the radio: a cubic, by Newton from above. */
    private double balancedCpuHz(double slotS, double spareJ) {
        double cubic = constants.frameS() * device.capacitance() / slotS;
        double square = 3 * device.capacitance() * device.cyclesPerBit() * constants.bitsPerNat();
        double level = 1 / snr + spareJ / slotS;
        double cpuHz = Math.min(constants.soloCpuHz(), Math.sqrt(level / square));
        while (true) {
            double step =
                    ((cubic * cpuHz + square) * cpuHz * cpuHz - level) / ((3 * cubic * cpuHz + 2 * square) * cpuHz);
            if (!(step > 1e-8 * cpuHz)) {
                return step > 0 ? cpuHz - step : cpuHz;
            }
            cpuHz -= step;
        }
    }

    /** The price at which a sent bit costs more than the CPU's last. Below the power cap it costs eᵘ / (γ b) joules. */
    private double outbidBps() {
        double growth = Math.max(1, constants.soloJoulesPerBit() * snr * constants.bitsPerNat());
        if (growth < 1 + maxPowerW * snr) {
            return constants.bitsPerNat() * (Logarithm.of(growth) - 1 + (1 - device.circuitPowerW() * snr) / growth);
        }
        return Double.isInfinite(growth)
                ? topRateBps()
                : topRateBps() - (maxPowerW + device.circuitPowerW()) / constants.soloJoulesPerBit();
    }
}
