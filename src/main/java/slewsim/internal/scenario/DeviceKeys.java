package slewsim.internal.scenario;

import java.util.Optional;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.model.Device;

/** The key {@code device}, at the top of a scenario and in an entry of {@code users}. */
final class DeviceKeys {
    private static final Range ENERGY = Range.of(0, 1e9);

    /** Why devices have no path loss exponent or no Rician factor of their own. Empty where they do. */
    record Replaced(Optional<String> exponent, Optional<String> ricianK) {}

    private DeviceKeys() {}

    /** The device at the scenario's top. */
    static Device read(Inherited keys, DeviceKind kind, double frameS, Replaced replaced) {
        return read(
                keys,
                Device.DEFAULT,
                energyJ(keys, Device.DEFAULT, frameS, kind == DeviceKind.PHONE),
                kind.maxPowerW,
                replaced);
    }

    /** An entry's changes to that. */
    static Device changed(Inherited keys, Device base, double frameS, Replaced replaced) {
        return read(keys, base, energyJ(keys, base, frameS, false), base.maxPowerW(), replaced);
    }

    private static Device read(Inherited keys, Device base, double energyJ, double maxPowerW, Replaced replaced) {
        return new Device(
                energyJ,
                keys.number("cycles_per_bit", base.cyclesPerBit(), Range.of(1e-3, 1e12)),
                keys.number("capacitance", base.capacitance(), Range.of(1e-40, 1)),
                keys.number("circuit_power_w", base.circuitPowerW(), Range.of(0, 1e6)),
                keys.number("overhead", base.overhead(), Range.of(1, 1e6)),
                keys.number("max_power_w", maxPowerW, Range.of(0, 1e9).orInfinite()),
                keys.number("max_cpu_hz", base.maxCpuHz(), Range.of(0, 1e15).orInfinite()),
                keys.number("min_bits", base.minBits(), Range.of(0, 1e18)),
                keys.number("weight", base.weight(), Range.of(0, 1e9)),
                unless(replaced.exponent(), keys, "path_loss_exponent", base.pathLossExponent(), Range.of(0, 10)),
                unless(
                        replaced.ricianK(),
                        keys,
                        "rician_k",
                        base.ricianK(),
                        Range.of(0, 1e12).orInfinite()));
    }

    /** The energy for the whole run, which is no constant of a {@link Device}. */
    static double batteryJ(Inherited keys, double inherited) {
        return keys.number("battery_j", inherited, Range.of(0, 1e12).orInfinite());
    }

    /** A key that has been replaced is refused, and is not filled in. */
    private static double unless(Optional<String> replaced, Inherited keys, String key, double inherited, Range range) {
        replaced.ifPresent(reason -> keys.section().refuse(key, reason));
        return replaced.isPresent() ? inherited : keys.number(key, inherited, range);
    }

    /** A phone's default is saved as a power, so that it still holds when the saved scenario gets another frame. */
    private static double energyJ(Inherited keys, Device base, double frameS, boolean phone) {
        Section section = keys.section();
        boolean perFrame = section.optional("energy_j").isPresent();
        boolean power = section.optional("mean_power_w").isPresent();
        if (perFrame && power) {
            throw section.error(
                    "mean_power_w", "give either this or energy_j, not both; with --set, the value null removes a key");
        }
        return power || (phone && !perFrame)
                ? keys.number("mean_power_w", DeviceKind.PHONE_MEAN_POWER_W, ENERGY) * frameS
                : keys.number("energy_j", base.energyJ(), ENERGY);
    }
}
