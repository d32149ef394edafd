package slewsim.internal.scenario;

import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Drive;
import slewsim.internal.actuator.MotorPower;
import slewsim.internal.actuator.Mount;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.actuator.Retarget;
import slewsim.internal.actuator.WhileMoving;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decimal;

/** The key {@code actuator}, as read. */
record ActuatorKeys(Actuator actuator, MountedArray mounted, MotorPower power, List<String> warnings) {
    private static final Range RATE = Range.of(1e-3, 1e12).orInfinite();
    private static final Range POWER = Range.of(0, 1e6);

    static ActuatorKeys read(Section keys, Section arrayKeys, AntennaArray array) {
        MotorPreset preset = keys.choice("preset", MotorPreset.NONE);
        double speedDegS = keys.number("speed_deg_s", preset.speedDegS, RATE);
        MountKeys.Kind kind = keys.choice("mount", MountKeys.Kind.GREAT_CIRCLE);
        Mount mount = MountKeys.read(kind, keys, arrayKeys, array.pose());
        Actuator actuator = new Actuator(
                mount,
                Drive.MOTORS,
                FastMath.toRadians(speedDegS),
                FastMath.toRadians(keys.number("acceleration_deg_s2", preset.accelerationDegS2, RATE)),
                keys.number("settle_s", preset.settleS, Range.of(0, 3600)),
                FastMath.toRadians(keys.number("step_deg", preset.stepDeg, Range.of(0, 90))),
                keys.choice("while_moving", WhileMoving.RECEIVE),
                keys.choice("retarget", Retarget.BRAKE));
        if (kind == MountKeys.Kind.GREAT_CIRCLE && actuator.retarget() == Retarget.BLEND) {
            throw keys.error("retarget", "blend needs a mount with two joints; set mount to pan_tilt or az_el");
        }
        MountedArray mounted = new MountedArray(array, mount, keys.choice("turns", MountedArray.Carries.EACH));
        double idleW = keys.number("idle_power_w", preset.idlePowerW, POWER);
        double movingW = keys.number("moving_power_w", FastMath.max(idleW, preset.movingPowerW), POWER);
        if (kind == MountKeys.Kind.NONE) {
            return new ActuatorKeys(Actuator.none(mount), mounted, new MotorPower(0, 0), List.of());
        }
        MotorPower power = new MotorPower(mount.joints() * idleW, mount.joints() * movingW);
        return new ActuatorKeys(actuator, mounted, power, hidden(preset, speedDegS));
    }

    /** A preset that is set on a scenario with a speed of its own would lend its name to other motors. */
    private static List<String> hidden(MotorPreset preset, double speedDegS) {
        if (preset == MotorPreset.NONE || speedDegS == preset.speedDegS) {
            return List.of();
        }
        return List.of(
                "the motors do not run at the " + Decimal.exact(preset.speedDegS) + " deg/s of " + Spelling.of(preset)
                        + ", since speed_deg_s and any other key beside a preset override it; remove those keys, as with --set actuator.speed_deg_s=null");
    }
}
