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

    Device read(Inherited keys) {
        Device paper = Device.DEFAULT;
        return new Device(
                energyJ(keys),
                keys.number("cycles_per_bit", paper.cyclesPerBit(), Range.of(1e-3, 1e12)),
                keys.number("capacitance", paper.capacitance(), Range.of(1e-40, 1)),
                keys.number("circuit_power_w", paper.circuitPowerW(), Range.of(0, 1e6)),
                keys.number("overhead", paper.overhead(), Range.of(1, 1e6)),
                keys.number("max_power_w", kind.maxPowerW, Range.of(0, 1e9).orInfinite()),
                keys.number("max_cpu_hz", paper.maxCpuHz(), Range.of(0, 1e15).orInfinite()),
                keys.number("min_bits", paper.minBits(), Range.of(0, 1e18)),
                keys.number("weight", paper.weight(), Range.of(0, 1e9)),
                unlessReplaced(keys, EXPONENT, paper.pathLossExponent(), Range.of(0, 10)),
                unlessReplaced(
                        keys, RICIAN_K, paper.ricianK(), Range.of(0, 1e12).orInfinite()));
    }

    /** The energy for the whole run, which is no constant of a {@link Device}. */
    static double batteryJ(Inherited keys) {
        return keys.number(
                "battery_j", Double.POSITIVE_INFINITY, Range.of(0, 1e12).orInfinite());
    }

    /** A key that has been replaced is refused, and is not filled in. */
    private double unlessReplaced(Inherited keys, String key, double usual, Range range) {
        String reason = replaced.get(key);
        if (reason == null) {
            return keys.number(key, usual, range);
        }
        keys.section().refuse(key, reason);
        return usual;
    }

    /** A phone's default is saved as a power, so that it still holds when the saved scenario gets another frame. */
    private double energyJ(Inherited keys) {
        Section section = keys.section();
        boolean perFrame = section.optional("energy_j").isPresent();
        if (section.optional("mean_power_w").isPresent() && perFrame) {
            throw section.error(
                    "mean_power_w", "give either this or energy_j, not both; with --set, the value null removes a key");
        }
        boolean power = keys.optional("mean_power_w").isPresent()
                || (kind == DeviceKind.PHONE && keys.optional("energy_j").isEmpty());
        return power && !perFrame
                ? keys.number("mean_power_w", DeviceKind.PHONE_MEAN_POWER_W, ENERGY) * frameS
                : keys.number("energy_j", Device.DEFAULT.energyJ(), ENERGY);
    }
}
