package slewsim.internal.scenario;

import java.util.List;
import java.util.function.Consumer;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.actuator.Actuator.MotorPower;
import slewsim.internal.actuator.Actuator.Retarget;
import slewsim.internal.actuator.Actuator.WhileMoving;
import slewsim.internal.actuator.Mount;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.numeric.Decimal;

/** The key {@code actuator}, as read. */
record ActuatorKeys(Actuator actuator, MountedArray mounted, MotorPower power) {
    private static final Range RATE = Range.of(1e-3, 1e12).orInfinite();
    private static final Range POWER = Range.of(0, 1e6);

    /** A value of {@code actuator.preset}: defaults for the other keys, in their units. Powers are for one motor. */
    private record Preset(
            String name,
            double speedDegS,
            double accelerationDegS2,
            double settleS,
            double stepDeg,
            double idlePowerW,
            double movingPowerW) {}

    /**
     * Speeds, steps and idle powers are the makers', and the speeds are without load. The rest is assumed, as {@code
     * docs/realism.md} sets out value by value: a ramp of 50 ms to top speed, 20 ms of settling, and a quarter of the
     * stall power while moving.
     */
    private static final List<Preset> PRESETS = List.of(
            new Preset("none", 360, Double.POSITIVE_INFINITY, 0, 0, 0, 0),
            new Preset("flir_ptu_d300", 51, 51, 0.02, 0.026, 20, 40),
            new Preset("dji_gimbal", 120, 2400, 0.02, 0, 1, 3),
            new Preset("dynamixel_xm430_w350", 276, 5520, 0.02, 0.088, 0.48, 6.9),
            new Preset("dynamixel_xl430_w250", 342, 6840, 0.02, 0.088, 0.58, 3.6),
            new Preset("dynamixel_xl330_m077", 2298, 45960, 0.02, 0.088, 0.085, 1.85));

    static ActuatorKeys read(Section keys, Section arrayKeys, AntennaArray array, Consumer<String> warn) {
        Preset preset = keys.value("preset", Node.word("none")).choice(PRESETS, Preset::name);
        double speedDegS = keys.number("speed_deg_s", preset.speedDegS(), RATE);
        MountKeys.Kind kind = keys.choice("mount", MountKeys.Kind.GREAT_CIRCLE);
        Mount mount = MountKeys.read(kind, keys, arrayKeys, array.pose());
        Actuator actuator = new Actuator(
                mount,
                Drive.MOTORS,
                FastMath.toRadians(speedDegS),
                FastMath.toRadians(keys.number("acceleration_deg_s2", preset.accelerationDegS2(), RATE)),
                keys.number("settle_s", preset.settleS(), Range.of(0, 3600)),
                FastMath.toRadians(keys.number("step_deg", preset.stepDeg(), Range.of(0, 90))),
                keys.choice("while_moving", WhileMoving.RECEIVE),
                keys.choice("retarget", Retarget.BRAKE));
        if (kind == MountKeys.Kind.GREAT_CIRCLE && actuator.retarget() == Retarget.BLEND) {
            throw keys.error("retarget", "blend needs a mount with two joints; set mount to pan_tilt or az_el");
        }
        MountedArray mounted = new MountedArray(array, mount, keys.choice("turns", MountedArray.Carries.EACH));
        double idleW = keys.number("idle_power_w", preset.idlePowerW(), POWER);
        double movingW = preset.movingPowerW() > idleW
                ? keys.number("moving_power_w", preset.movingPowerW(), POWER)
                : DerivedDefaults.number(keys, "moving_power_w", idleW, POWER);
        if (kind == MountKeys.Kind.NONE) {
            return new ActuatorKeys(Actuator.none(mount), mounted, new MotorPower(0, 0));
        }
        // A preset that is set on a scenario with a speed of its own would lend its name to other motors.
        if (!preset.name().equals("none") && speedDegS != preset.speedDegS()) {
            warn.accept(
                    "the motors do not run at the " + Decimal.exact(preset.speedDegS()) + " deg/s of " + preset.name()
                            + ", since speed_deg_s and any other key beside a preset override it; remove those keys, as with --set actuator.speed_deg_s=null");
        }
        return new ActuatorKeys(actuator, mounted, new MotorPower(mount.joints() * idleW, mount.joints() * movingW));
    }
}
