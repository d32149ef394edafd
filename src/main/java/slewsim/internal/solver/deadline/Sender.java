package slewsim.internal.solver.deadline;

import slewsim.internal.radio.Radio;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.allocation.EnergySplit;
import slewsim.internal.solver.allocation.UserConstants;
import slewsim.model.Device;

/** One device at one gain, and the paces at which its budget for a frame lets it work. */
final class Sender {
    private final Device device;
    private final UserConstants constants;
    private final EnergySplit split;
    private final double snrPerWatt;
    private final double windowS;
    private final double thriftyPowerW;

    /** {@code windowS} is the longest slot that could be of use. */
    Sender(Demand demand, Radio radio, double frameS, double snrPerWatt, double windowS) {
        this.device = demand.device();
        this.constants = UserConstants.of(demand, radio, frameS);
        this.split = new EnergySplit(constants, snrPerWatt);
        this.snrPerWatt = snrPerWatt;
        this.windowS = windowS;
        this.thriftyPowerW = cheapestPowerW(0);
    }

    Device device() {
        return device;
    }

    double snrPerWatt() {
        return snrPerWatt;
    }

    /** Its top pace, if the CPU may have a share of the energy and the radio has the rest. */
    Pace fastest(double cpuShare) {
        double cpuHz = split.linked() ? constants.cpuHzFor(cpuShare * device.energyJ()) : constants.soloCpuHz();
        return pace(cpuHz, split.maxPowerW());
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

    /** Its pace at a CPU speed, and at as much of a power as the rest of its energy sustains. */
    Pace pace(double cpuHz, double wantedPowerW) {
        double sustainedW = Math.max(thriftyPowerW, spareJ(cpuHz) / windowS - device.circuitPowerW());
        return at(cpuHz, Math.min(wantedPowerW, sustainedW));
    }

    /** Its pace at just this CPU speed and power. */
    Pace at(double cpuHz, double powerW) {
        double slotS = powerW > 0 ? spareJ(cpuHz) / device.sendingJ(powerW, 1) : 0;
        return new Pace(
                cpuHz, device.localBits(cpuHz, 1), powerW, split.rateBps(powerW), slotS < 1e-6 * windowS ? 0 : slotS);
    }

    /** Whether the energy that a CPU speed leaves is enough to send at full power for {@code airS}. */
    boolean lastsAtFullPower(double cpuHz, double airS) {
        return device.sendingJ(split.maxPowerW(), airS) <= spareJ(cpuHz);
    }

    /** Its top pace if the air is free: a joule then yields as much in the CPU as in the radio. */
    Pace balanced() {
        return pace(Math.min(constants.soloCpuHz(), cpuHzAt(0, false)), split.maxPowerW());
    }

    /** What a CPU speed leaves of the frame's energy. */
    double spareJ(double cpuHz) {
        return Math.max(0, device.energyJ() - device.computingJ(cpuHz, constants.frameS()));
    }
}
