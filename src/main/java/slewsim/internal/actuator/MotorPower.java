package slewsim.internal.actuator;

/**
 * What one mount's motors draw together.
 *
 * @param movingW while it turns or settles, in place of {@code idleW}
 */
public record MotorPower(double idleW, double movingW) {
    /** One mount's energy over {@code seconds}, of which it spent {@code movingS} turning or settling. */
    public double energyJ(double seconds, double movingS) {
        return idleW * (seconds - movingS) + movingW * movingS;
    }
}
