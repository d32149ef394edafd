package slewsim.internal.scenario;

import java.util.Optional;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.model.Device;

/** The key {@code device}, at the top of a scenario and in an entry of {@code users}. */
final class DeviceKeys {
    private static final Range ENERGY = Range.of(0, 1e9);

    private final Section section;
    private final boolean fillsIn;

    private DeviceKeys(Section section, boolean fillsIn) {
        this.section = section;
        this.fillsIn = fillsIn;
    }

    /** The device of every user who says nothing else. */
    static Device shared(Section section, double frameS) {
        return new DeviceKeys(section, true).read(Device.DEFAULT, frameS);
    }

    /** One entry's device. What it inherits is not filled in, so in a saved scenario it still follows the shared one. */
    static Device override(Section section, Device shared, double frameS) {
        return new DeviceKeys(section, false).read(shared, frameS);
    }

    private Device read(Device base, double frameS) {
        return new Device(
                energyJ(base, frameS),
                number("cycles_per_bit", base.cyclesPerBit(), Range.of(1e-3, 1e12)),
                number("capacitance", base.capacitance(), Range.of(1e-40, 1)),
                number("circuit_power_w", base.circuitPowerW(), Range.of(0, 1e6)),
                number("overhead", base.overhead(), Range.of(1, 1e6)),
                number("max_power_w", base.maxPowerW(), Range.of(0, 1e9).orInfinite()),
                number("max_cpu_hz", base.maxCpuHz(), Range.of(0, 1e15).orInfinite()),
                number("min_bits", base.minBits(), Range.of(0, 1e18)),
                number("weight", base.weight(), Range.of(0, 1e9)),
                number("path_loss_exponent", base.pathLossExponent(), Range.of(0, 10)),
                number("rician_k", base.ricianK(), Range.of(0, 1e12).orInfinite()));
    }

    private double energyJ(Device base, double frameS) {
        Optional<Value> meanPower = section.optional("mean_power_w");
        if (meanPower.isEmpty()) {
            return number("energy_j", base.energyJ(), ENERGY);
        }
        if (section.optional("energy_j").isPresent()) {
            throw meanPower
                    .get()
                    .error("give either this or energy_j, not both; with --set, the value null removes a key");
        }
        return meanPower.get().number(ENERGY) * frameS;
    }

    private double number(String key, double inherited, Range range) {
        return fillsIn
                ? section.number(key, inherited, range)
                : section.optional(key).map(value -> value.number(range)).orElse(inherited);
    }
}
