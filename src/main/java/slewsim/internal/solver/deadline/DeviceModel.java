package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.solver.allocation.EnergySplit;
import slewsim.internal.solver.allocation.UserConstants;
import slewsim.internal.solver.deadline.DeadlineAllocator.UserTasks;
import slewsim.internal.workload.TaskState;
import slewsim.model.Device;

/**
 * One device at one gain: its tasks, and the speeds at which its budget for a frame lets it work. Its link counts at the share of
 * its planned rate that it has lately carried.
 *
 * <p>Slowing down is a bet that nothing goes wrong. So a device does it only with time that it would still have to spare if its link
 * were at its worst, and if it left as soon as users like it do.
 */
final class DeviceModel {
    /** Tasks are slowed down only if they could be done in this share of their time. The rest is for tasks to come. */
    static final double RESERVE = 0.5;

    /** A task may wait for this share of its user's expected stay, which is then the chance that it is abandoned. */
    private static final double ABANDONED_SHARE = 0.01;

    /** A radio that adds less than this share to its CPU's rate hardly speeds a task up. */
    private static final double SLIGHT_HELP = 0.05;

    /** The shares of its energy that are tried for its CPU, besides all of it. */
    private static final double[] CPU_SHARES = {0.9, 0.7, 0.5, 0.3, 0.1, 0.03, 0};

    /**
     * A CPU speed and a transmit power, with the rates that they give.
     *
     * @param longestSlotS the air time a frame that the device's energy allows
     * @param sustainedBps the radio's mean rate over frames in which it sends for as long as it can
     */
    record OperatingPoint(
            double cpuHz, double localBps, double powerW, double sentBps, double longestSlotS, double sustainedBps) {
        /** Whether a whole frame of its radio carries only a sliver of a task, and little beside a CPU's rate. */
        boolean sendsSlivers(Request request, double cpuBps, double frameS) {
            return sustainedBps < Math.min(request.sliverBits() / frameS, SLIGHT_HELP * cpuBps);
        }
    }

    private final int index;
    private final Resources shared;
    private final double meanRatio;
    private final Device device;
    private final UserConstants constants;
    private final EnergySplit split;

    private final double thriftyPowerW;
    private final OperatingPoint cpuFirst;
    private final OperatingPoint fastest;
    private final List<Request> requests = new ArrayList<>();
    private final boolean fearsOutage;
    private final boolean hurries;

    /** {@code grantedBits} is what a plan has given it for the frame, if one has. */
    DeviceModel(int index, UserTasks user, Resources shared, double snrPerWatt, double grantedBits) {
        double frameS = shared.frameS();
        this.index = index;
        this.shared = shared;
        this.meanRatio = user.delivery().mean();
        this.constants = UserConstants.of(user.demand().derated(meanRatio), shared.radio(), frameS);
        this.device = constants.device();
        this.split = new EnergySplit(constants, snrPerWatt);

        this.thriftyPowerW = split.linked() ? split.thriftyPowerW(device.circuitPowerW()) : 0;
        this.cpuFirst = sustained(constants.soloCpuHz(), split.maxPowerW());

        // If neither the air nor the server limits it, a joule should yield as much in the CPU as in the radio.
        OperatingPoint balanced = sustained(thriftiest(0, constants.soloCpuHz()).cpuHz(), split.maxPowerW());
        OperatingPoint best = bps(balanced) > bps(cpuFirst) ? balanced : cpuFirst;
        for (double cpuShare : CPU_SHARES) {
            OperatingPoint other = fastest(cpuShare);
            best = bps(other) > bps(best) ? other : best;
        }
        this.fastest = best;

        // Of the tasks without a deadline, only the oldest can matter in this frame.
        double roomBits = shared.horizonS()
                * Math.max(
                        grantedBits / frameS, cpuFirst.localBps() + fastest(0).sentBps());
        for (TaskState task : user.tasks()) {
            if (Double.isFinite(task.dueS()) || roomBits > 0) {
                requests.add(
                        new Request(this, task, task.dueS() - shared.server().timeS() - Request.ROUNDING_S));
                roomBits -= Double.isFinite(task.dueS()) ? 0 : task.waitingBits();
            }
        }
        requests.sort(Request.BY_DEADLINE);
        this.fearsOutage =
                fallsShort(user.delivery().worst()) && !survives(user.delivery().worst());
        double waitS = ABANDONED_SHARE * user.expectedStayS();
        this.hurries =
                fearsOutage || requests.stream().anyMatch(request -> !request.hasDeadline() || request.dueS() > waitS);
    }

    int index() {
        return index;
    }

    /** Its constants, with the overhead that its link's shortfall amounts to. */
    Device device() {
        return device;
    }

    /** By deadline. */
    List<Request> requests() {
        return requests;
    }

    /** The share of its nominal rate that the link is expected to carry. All rates here allow for it. */
    double meanRatio() {
        return meanRatio;
    }

    /** Whether it works at top speed even if no deadline needs that. */
    boolean hurries() {
        return hurries;
    }

    /** Whether its link may fail, so that its CPU also works on the bits that are meant for the radio. */
    boolean fearsOutage() {
        return fearsOutage;
    }

    /** Whether a task that does not fit might yet be in time, because the link often does better than its mean. */
    boolean mayBeLucky(Request request) {
        double nominalBps = fastest.localBps() + Math.min(fastest.sustainedBps() / meanRatio, 1 / serverS(1));
        return fallsShort(meanRatio)
                && request.task().sendable(shared.mode())
                && request.bits() < nominalBps * (request.dueS() - shared.frameS());
    }

    double cycles(double bits) {
        return bits * device.cyclesPerBit();
    }

    /** How long a core takes for some of its bits. */
    double serverS(double bits) {
        return cycles(bits) / shared.server().spec().cpuHz();
    }

    /** What it gets done at a speed, with the air and a core to itself. */
    double bps(OperatingPoint point) {
        return point.localBps() + Math.min(point.sustainedBps(), 1 / serverS(1));
    }

    /** Its top speed, with its energy divided for the most bits that the server could keep up with. */
    OperatingPoint fastest() {
        return fastest;
    }

    /** Its top speed, if the CPU may have a share of the energy and the radio has the rest. */
    OperatingPoint fastest(double cpuShare) {
        double cpuJ = cpuShare * device.energyJ();
        return cpuShare == 1 || !split.linked() || cpuJ >= device.computingJ(device.maxCpuHz(), shared.frameS())
                ? cpuFirst
                : sustained(constants.cpuHzFor(cpuJ), split.maxPowerW());
    }

    /**
     * The speed, up to {@code mostHz}, at which its bits cost least if a second on the air costs {@code priceW} more. A bit then costs as
     * much in the CPU as by radio. For whole tasks it is a bit's mean cost in the CPU that counts, which is a third of the last bit's.
     */
    OperatingPoint thriftiest(double priceW, double mostHz) {
        if (!split.linked()) {
            return cpuFirst;
        }
        double powerW = priceW == 0 ? thriftyPowerW : split.thriftyPowerW(device.circuitPowerW() + priceW);
        double joulesPerBit = powerW == 0 ? 0 : (powerW + device.circuitPowerW() + priceW) / split.rateBps(powerW);
        return sustained(
                Math.min(mostHz, constants.cpuHzAt(shared.wholeTasks() ? 3 * joulesPerBit : joulesPerBit)), powerW);
    }

    /** Its speed at a CPU speed, and at as much of a power as the rest of its energy sustains. */
    OperatingPoint sustained(double cpuHz, double wantedPowerW) {
        double sustainedW = Math.max(thriftyPowerW, spareJ(cpuHz) / shared.frameS() - device.circuitPowerW());
        return at(cpuHz, Math.min(wantedPowerW, sustainedW));
    }

    /** Its speed at just this CPU speed and power. */
    OperatingPoint at(double cpuHz, double powerW) {
        double slotS = powerW > 0 ? spareJ(cpuHz) / device.sendingJ(powerW, 1) : 0;
        return at(cpuHz, powerW, split.rateBps(powerW), slotS < 1e-6 * shared.frameS() ? 0 : slotS);
    }

    OperatingPoint at(double cpuHz, double powerW, double sentBps, double longestSlotS) {
        double sustainedBps = sentBps * Math.min(shared.airS(), longestSlotS) / shared.frameS();
        return new OperatingPoint(cpuHz, device.localBits(cpuHz, 1), powerW, sentBps, longestSlotS, sustainedBps);
    }

    /** Whether the energy that a CPU speed leaves is enough to send at full power for all the air time. */
    boolean lastsAtFullPower(double cpuHz) {
        return device.sendingJ(split.maxPowerW(), shared.airS()) <= spareJ(cpuHz);
    }

    /** What a CPU speed leaves of the frame's energy. */
    double spareJ(double cpuHz) {
        return Math.max(0, device.energyJ() - device.computingJ(cpuHz, shared.frameS()));
    }

    /** A slot's headroom covers a small shortfall. */
    private static boolean fallsShort(double ratio) {
        return ratio * (1 + SlotPlan.LEAST_HEADROOM) < 1;
    }

    /** Whether its tasks keep their reserve on so poor a link, from the next frame on. A whole task that is sent cannot fall back on the CPU. */
    private boolean survives(double ratio) {

        double bps = RESERVE * Math.max(cpuFirst.localBps(), fastest.localBps() + ratio * fastest.sustainedBps());
        double bits = 0;
        for (Request request : requests) {
            bits += request.bits();
            if (bits > bps * (request.exactDueS() - shared.frameS())) {
                return false;
            }
        }
        return !shared.wholeTasks();
    }
}
