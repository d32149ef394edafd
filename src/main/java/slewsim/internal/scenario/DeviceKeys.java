package slewsim.internal.scenario;

import java.util.Map;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.model.Device;

/**
 * The key {@code device}, at the top of a scenario and in an entry of {@code users}.
 *
 * @param replaced the keys that the propagation model replaces, each with the reason
 */
record DeviceKeys(DeviceKind kind, double frameS, Map<String, String> replaced) {
    static final String EXPONENT = "path_loss_exponent";
    static final String RICIAN_K = "rician_k";

    private static final Range ENERGY = Range.of(0, 1e9);

    /** {@code base} is the paper's device for the top, and the top's for an entry. */
    Device read(Inherited keys, Device base) {
        double maxPowerW = keys.shared() ? kind.maxPowerW : base.maxPowerW();
        return new Device(
                energyJ(keys, base),
                keys.number("cycles_per_bit", base.cyclesPerBit(), Range.of(1e-3, 1e12)),
                keys.number("capacitance", base.capacitance(), Range.of(1e-40, 1)),
                keys.number("circuit_power_w", base.circuitPowerW(), Range.of(0, 1e6)),
                keys.number("overhead", base.overhead(), Range.of(1, 1e6)),
                keys.number("max_power_w", maxPowerW, Range.of(0, 1e9).orInfinite()),
                keys.number("max_cpu_hz", base.maxCpuHz(), Range.of(0, 1e15).orInfinite()),
                keys.number("min_bits", base.minBits(), Range.of(0, 1e18)),
                keys.number("weight", base.weight(), Range.of(0, 1e9)),
                unlessReplaced(keys, EXPONENT, base.pathLossExponent(), Range.of(0, 10)),
                unlessReplaced(keys, RICIAN_K, base.ricianK(), Range.of(0, 1e12).orInfinite()));
    }

    /** The energy for the whole run, which is no constant of a {@link Device}. */
    static double batteryJ(Inherited keys, double inherited) {
        return keys.number("battery_j", inherited, Range.of(0, 1e12).orInfinite());
    }

    /** A key that has been replaced is refused, and is not filled in. */
    private double unlessReplaced(Inherited keys, String key, double inherited, Range range) {
        String reason = replaced.get(key);
        if (reason == null) {
            return keys.number(key, inherited, range);
        }
        keys.section().refuse(key, reason);
        return inherited;
    }

    /** A phone's default is saved as a power, so that it still holds when the saved scenario gets another frame. */
    private double energyJ(Inherited keys, Device base) {
        Section section = keys.section();
        boolean perFrame = section.optional("energy_j").isPresent();
        boolean power = section.optional("mean_power_w").isPresent();
        if (perFrame && power) {
            throw section.error(
                    "mean_power_w", "give either this or energy_j, not both; with --set, the value null removes a key");
        }
        return power || (keys.shared() && kind == DeviceKind.PHONE && !perFrame)
                ? keys.number("mean_power_w", DeviceKind.PHONE_MEAN_POWER_W, ENERGY) * frameS
                : keys.number("energy_j", base.energyJ(), ENERGY);
    }
}
