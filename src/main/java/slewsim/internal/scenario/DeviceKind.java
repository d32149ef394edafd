package slewsim.internal.scenario;

import slewsim.model.Device;

/** What users hold where a scenario does not say. It gives the defaults of {@code device}, and the modem's best rate. */
public enum DeviceKind {
    /** The paper's, which send tens of watts at Shannon's rate. */
    PAPER,

    /** 23 dBm at most, and 256-QAM at the highest code rate of 5G. The mean of 0.5 W covers sending all the time. */
    PHONE;

    private static final double PHONE_MEAN_POWER_W = 0.5;
    private static final double PHONE_MAX_POWER_W = 0.2;
    private static final double PHONE_MAX_EFFICIENCY_BPS_HZ = 7.4;

    double maxEfficiencyBpsHz() {
        return this == PHONE ? PHONE_MAX_EFFICIENCY_BPS_HZ : Double.POSITIVE_INFINITY;
    }

    Device device(double frameS) {
        Device paper = Device.DEFAULT;
        return this == PAPER
                ? paper
                : new Device(
                        PHONE_MEAN_POWER_W * frameS,
                        paper.cyclesPerBit(),
                        paper.capacitance(),
                        paper.circuitPowerW(),
                        paper.overhead(),
                        PHONE_MAX_POWER_W,
                        paper.maxCpuHz(),
                        paper.minBits(),
                        paper.weight(),
                        paper.pathLossExponent(),
                        paper.ricianK());
    }
}
