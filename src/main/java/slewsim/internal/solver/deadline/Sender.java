package slewsim.internal.solver.deadline;

import slewsim.internal.radio.Radio;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.allocation.EnergySplit;
import slewsim.internal.solver.allocation.UserConstants;
import slewsim.model.Device;

/** One device at one gain, and the speeds at which its budget for a frame lets it work. */
final class Sender {
    /**
     * A CPU speed and a transmit power, with the rates that they give.
     *
     * @param longestSlotS the air time a frame that the device's energy allows
     */
    record OperatingPoint(double cpuHz, double localBps, double powerW, double sentBps, double longestSlotS) {
        boolean sends() {
            return sentBps > 0 && longestSlotS > 0;
        }
    }

    /** What could cost the device a task if it slowed down. */
    enum Risk {
        NONE,
        /** Its user may leave. */
        DEPARTURE,
        /** Its link may fail. */
        OUTAGE
    }

    private final Demand demand;
    private final double meanRatio;
    private final Radio radio;
    private final Device device;
    private final UserConstants constants;
    private final EnergySplit split;
    private final double snrPerWatt;
    private final double windowS;
    private final double thriftyPowerW;
    private final OperatingPoint cpuFirst;
    private Risk risk = Risk.NONE;

    /** {@code windowS} is the longest slot that could be of use. A link that falls short acts as more overhead. */
    Sender(Demand demand, double meanRatio, Radio radio, double frameS, double snrPerWatt, double windowS) {
        this.demand = demand;
        this.meanRatio = meanRatio;
        this.radio = radio;
        this.device = demand.derated(meanRatio).device();
        this.constants = UserConstants.of(new Demand(device, demand.backlogBits(), demand.headroom()), radio, frameS);
        this.split = new EnergySplit(constants, snrPerWatt);
        this.snrPerWatt = snrPerWatt;
        this.windowS = windowS;
        this.thriftyPowerW = cheapestPowerW(0);
        this.cpuFirst = sustained(constants.soloCpuHz(), split.maxPowerW());
    }

    Sender at(Risk known) {
        risk = known;
        return this;
    }

    /** The same device on a link that keeps to its plans. */
    Sender trusted() {
        return new Sender(demand, 1, radio, constants.frameS(), snrPerWatt, windowS);
    }

    /** Whether it works at top speed even if no deadline needs that. */
    boolean hurries() {
        return risk != Risk.NONE;
    }

    boolean fearsOutage() {
        return risk == Risk.OUTAGE;
    }

    /** Whether its link often does better than the rate that is counted on. */
    boolean mayBeLucky() {
        return meanRatio() * (1 + SlotPlan.LEAST_HEADROOM) < 1;
    }

    /** Whether its CPU also works on the bits of a task that are meant for the radio. */
    boolean backsUp(Request request) {
        return fearsOutage() && request.computable() && request.divisible();
    }

    /** The share of its nominal rate that the link is expected to carry. All rates here allow for it. */
    double meanRatio() {
        return meanRatio;
    }

    Device device() {
        return device;
    }

    double snrPerWatt() {
        return snrPerWatt;
    }

    /** Its top speed, if the CPU may have a share of the energy and the radio has the rest. */
    OperatingPoint fastest(double cpuShare) {
        double cpuJ = cpuShare * device.energyJ();
        return cpuShare == 1 || !split.linked() || cpuJ >= device.computingJ(device.maxCpuHz(), constants.frameS())
                ? cpuFirst
                : sustained(constants.cpuHzFor(cpuJ), split.maxPowerW());
    }

    /**
     * The CPU speed at which a bit costs as much as by radio, if a second on the air costs {@code priceW} more. For
     * whole tasks it is the mean cost of a bit that counts, which is a third of the last bit's.
     */
    double cpuHzAt(double priceW, boolean wholeTasks) {
        if (!split.linked()) {
            return constants.soloCpuHz();
        }
        double powerW = powerAt(priceW);
        double joulesPerBit = powerW == 0 ? 0 : (powerW + device.circuitPowerW() + priceW) / split.rateBps(powerW);
        return constants.cpuHzAt(wholeTasks ? 3 * joulesPerBit : joulesPerBit);
    }

    /** The power at which a bit costs least, if a second on the air costs {@code priceW} more. */
    double powerAt(double priceW) {
        return priceW == 0 ? thriftyPowerW : cheapestPowerW(priceW);
    }

    private double cheapestPowerW(double priceW) {
        return split.linked() ? split.thriftyPowerW(device.circuitPowerW() + priceW) : 0;
    }

    /** Its speed at a CPU speed, and at as much of a power as the rest of its energy sustains. */
    OperatingPoint sustained(double cpuHz, double wantedPowerW) {
        double sustainedW = Math.max(thriftyPowerW, spareJ(cpuHz) / windowS - device.circuitPowerW());
        return at(cpuHz, Math.min(wantedPowerW, sustainedW));
    }

    /** Its speed at just this CPU speed and power. */
    OperatingPoint at(double cpuHz, double powerW) {
        double slotS = powerW > 0 ? spareJ(cpuHz) / device.sendingJ(powerW, 1) : 0;
        return new OperatingPoint(
                cpuHz, device.localBits(cpuHz, 1), powerW, split.rateBps(powerW), slotS < 1e-6 * windowS ? 0 : slotS);
    }

    /** Whether the energy that a CPU speed leaves is enough to send at full power for {@code airS}. */
    boolean lastsAtFullPower(double cpuHz, double airS) {
        return device.sendingJ(split.maxPowerW(), airS) <= spareJ(cpuHz);
    }

    /** Its top speed if the air is free: a joule then yields as much in the CPU as in the radio. */
    OperatingPoint balanced() {
        return sustained(Math.min(constants.soloCpuHz(), cpuHzAt(0, false)), split.maxPowerW());
    }

    /** What a CPU speed leaves of the frame's energy. */
    double spareJ(double cpuHz) {
        return Math.max(0, device.energyJ() - device.computingJ(cpuHz, constants.frameS()));
    }
}
