package slewsim.internal.scenario;

/** What users hold where a scenario does not say. It gives some defaults of {@code device}, and the modem's best rate. */
public enum DeviceKind {
    /** The paper's, which send tens of watts at Shannon's rate. */
    PAPER(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
    /** 23 dBm at most, and 256-QAM at the highest code rate of 5G. */
    PHONE(0.2, 7.4);

    /** This covers sending all the time. The paper's devices have an energy for each frame instead. */
    static final double PHONE_MEAN_POWER_W = 0.5;

    final double maxPowerW;
    final double maxEfficiencyBpsHz;

    DeviceKind(double maxPowerW, double maxEfficiencyBpsHz) {
        this.maxPowerW = maxPowerW;
        this.maxEfficiencyBpsHz = maxEfficiencyBpsHz;
    }
}
