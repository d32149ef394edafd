package slewsim.internal.scenario;

import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Mount;
import slewsim.internal.actuator.WhileMoving;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;

/** The key {@code actuator}. */
final class ActuatorKeys {
    private static final Range RATE = Range.of(1e-3, 1e12).orInfinite();

    private ActuatorKeys() {}

    static Actuator read(Section actuator) {
        return new Actuator(
                actuator.choice("mount", Mount.GREAT_CIRCLE),
                FastMath.toRadians(actuator.number("speed_deg_s", 360, RATE)),
                FastMath.toRadians(actuator.number("acceleration_deg_s2", Double.POSITIVE_INFINITY, RATE)),
                actuator.number("settle_s", 0, Range.of(0, 3600)),
                FastMath.toRadians(actuator.number("step_deg", 0, Range.of(0, 90))),
                actuator.choice("while_moving", WhileMoving.MUTE));
    }
}
