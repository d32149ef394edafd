package slewsim.internal.sim.record;

import slewsim.internal.actuator.Motor;

/**
 * A command that gave an antenna a new target.
 *
 * @param before its motion until then
 * @param after its motion from then on, unless another command overtakes it
 */
public record AntennaMove(long frame, double timeS, String station, int antenna, Motor before, Motor after) {
    /** Whether the antenna was still turning or settling. */
    public boolean overtakes() {
        return before.readyAtS() > timeS;
    }
}
