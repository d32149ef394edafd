package slewsim.internal.scenario;

/**
 * The values of {@code actuator.preset}: defaults for the other keys, in their units. Powers are for one motor.
 *
 * <p>Speeds, steps and idle powers are the makers', and the speeds are without load. The rest is assumed, as
 * {@code docs/realism.md} sets out value by value: a ramp of 50 ms to top speed, 20 ms of settling, and a quarter of
 * the stall power while moving.
 */
enum MotorPreset {
    NONE(360, Double.POSITIVE_INFINITY, 0, 0, 0, 0),
    FLIR_PTU_D300(51, 51, 0.02, 0.026, 20, 40),
    DJI_GIMBAL(120, 2400, 0.02, 0, 1, 3),
    DYNAMIXEL_XM430_W350(276, 5520, 0.02, 0.088, 0.48, 6.9),
    DYNAMIXEL_XL430_W250(342, 6840, 0.02, 0.088, 0.58, 3.6),
    DYNAMIXEL_XL330_M077(2298, 45960, 0.02, 0.088, 0.085, 1.85);

    final double speedDegS;
    final double accelerationDegS2;
    final double settleS;
    final double stepDeg;
    final double idlePowerW;
    final double movingPowerW;

    MotorPreset(
            double speedDegS,
            double accelerationDegS2,
            double settleS,
            double stepDeg,
            double idlePowerW,
            double movingPowerW) {
        this.speedDegS = speedDegS;
        this.accelerationDegS2 = accelerationDegS2;
        this.settleS = settleS;
        this.stepDeg = stepDeg;
        this.idlePowerW = idlePowerW;
        this.movingPowerW = movingPowerW;
    }
}
