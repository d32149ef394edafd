package slewsim.internal.solver.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.Radio.RateControl;
import slewsim.internal.radio.fading.Fading.FadingModel;
import slewsim.internal.radio.link.Combining;
import slewsim.model.Allocation;
import slewsim.model.Device;
import slewsim.model.Share;

class AllocatorTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final double BANDWIDTH = 1e7;

    private static Radio radio(double maxSnr) {
        return new Radio(0.125, BANDWIDTH, 1e-13, maxSnr, FadingModel.NONE, RateControl.INSTANT, 1, Combining.MRC);
    }

    private static Device device(double energyJ, double circuitW, double maxPowerW, double maxCpuHz, double minBits) {
        return new Device(energyJ, 1000, 1e-28, circuitW, 1.1, maxPowerW, maxCpuHz, minBits, 1, 2.8, 1);
    }

    private static Allocation allocate(List<Device> devices, double... snr) {
        return new Allocator(
                        devices.stream()
                                .map(device -> new Demand(device, INF, 0))
                                .toList(),
                        radio(INF),
                        1)
                .allocate(snr);
    }

    private static double logUniform(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static double sometimes(Random random, double special, double least, double most) {
        return random.nextInt(3) == 0 ? special : logUniform(random, least, most);
    }

    private static double sent(Device device, double slotS, double powerW, double snr) {
        return slotS * BANDWIDTH / device.overhead() * Math.log1p(powerW * snr) / Math.log(2);
    }

    @Property(seed = "11")
    void withoutCircuitPowerAllShareOneSnr(@ForAll long seed) {
        Random random = new Random(seed);
        double[] snr = DoubleStream.generate(() -> logUniform(random, 1e3, 1e5))
                .limit(1 + random.nextInt(6))
                .toArray();
        List<Device> devices = Arrays.stream(snr)
                .mapToObj(any -> device(logUniform(random, 1, 10), 0, INF, INF, 0))
                .toList();
        List<Share> shares = allocate(devices, snr).shares();
        double pooled = 0;
        double offloaded = 0;
        for (int m = 0; m < snr.length; m++) {
            pooled += shares.get(m).slotS() * shares.get(m).powerW() * snr[m];
            offloaded += shares.get(m).bits() - shares.get(m).cpuHz() / 1000;
        }
        assertThat(offloaded).isCloseTo(BANDWIDTH / 1.1 * Math.log1p(pooled) / Math.log(2), withinPercentage(1e-7));
    }

    /** The whole legal range: γ from 0 to 10¹⁵, frames from 0.1 ms to 100 s, identical users, every cap and floor. */
    @Property(seed = "12", tries = 5000)
    void budgetsHoldAndTheGapCloses(@ForAll long seed) {
        Random random = new Random(seed);
        double frameS = logUniform(random, 1e-4, 100);
        double maxSnr = random.nextInt(4) == 0 ? logUniform(random, 1, 1e4) : INF;
        List<Demand> users = new ArrayList<>();
        double[] snr = new double[1 + random.nextInt(8)];
        for (int m = 0; m < snr.length; m++) {
            boolean twin = m > 0 && random.nextInt(4) == 0;
            snr[m] = twin ? snr[m - 1] : random.nextInt(10) == 0 ? 0 : logUniform(random, 1e-9, 1e15);
            users.add(twin ? users.get(m - 1) : demand(random, frameS));
        }
        Allocation allocation = new Allocator(users, radio(maxSnr), frameS).allocate(snr);

        double value = 0;
        double droppable = 0;
        for (int m = 0; m < snr.length; m++) {
            Device device = users.get(m).device();
            Share share = allocation.shares().get(m);
            assertThat(share.slotS())
                    .satisfiesAnyOf(
                            slot -> assertThat(slot).isZero(),
                            slot -> assertThat(slot).isGreaterThan(0.999e-6 * frameS));
            assertThat(share.powerW()).isBetween(0.0, device.maxPowerW());
            assertThat(share.cpuHz()).isBetween(0.0, device.maxCpuHz());
            double spentJ = share.slotS() * (share.powerW() + device.circuitPowerW())
                    + frameS * device.capacitance() * Math.pow(share.cpuHz(), 3);
            assertThat(spentJ).isLessThanOrEqualTo(device.energyJ() * (1 + 1e-9));
            double bits = frameS * share.cpuHz() / device.cyclesPerBit()
                    + sent(device, share.slotS(), 1, Math.min(maxSnr, share.powerW() * snr[m]));
            assertThat(share.bits()).isCloseTo(Math.min(bits, users.get(m).backlogBits()), within(1e-8 * bits));
            if (allocation.feasible()) {
                assertThat(share.bits())
                        .isGreaterThanOrEqualTo(
                                Math.min(device.minBits(), users.get(m).backlogBits()) * (1 - 1e-8));
            }
            value += device.weight() * share.bits();
            droppable += share.slotS() > 0
                    ? 0
                    : device.weight() * sent(device, 1e-6 * frameS, device.energyJ() / (1e-6 * frameS), snr[m]);
        }
        assertThat(allocation.shares().stream().mapToDouble(Share::slotS).sum())
                .isLessThanOrEqualTo(frameS * (1 + 1e-10));
        assertThat(allocation.weightedBits()).isCloseTo(value, within(1e-9 * value));
        assertThat(allocation.dualityGap())
                .as("%s at %s: %s", users, Arrays.toString(snr), allocation)
                .isBetween(0.0, 1e-8 * value + droppable);
    }

    private static Demand demand(Random random, double frameS) {
        Device device = new Device(
                random.nextInt(20) == 0 ? 0 : frameS * logUniform(random, 1e-5, 100),
                logUniform(random, 100, 1e4),
                logUniform(random, 1e-29, 1e-25),
                sometimes(random, 0, 1e-4, 1),
                1 + random.nextDouble(),
                sometimes(random, INF, 1e-3, 10),
                random.nextInt(10) == 0 ? 0 : sometimes(random, INF, 1e6, 1e10),
                random.nextInt(3) == 0 ? frameS * logUniform(random, 1e4, 1e8) : 0,
                random.nextInt(20) == 0 ? 0 : sometimes(random, 1, 0.1, 10),
                2.8,
                1);
        return new Demand(device, random.nextInt(3) == 0 ? frameS * sometimes(random, 0, 1e3, 1e9) : INF, 0);
    }

    /** Nested one-dimensional searches know nothing of prices. */
    @Property(seed = "13", tries = 60)
    void twoUsersMatchADirectSearch(@ForAll long seed) {
        Random random = new Random(seed);
        List<Device> devices = Stream.generate(() -> device(
                        logUniform(random, 1e-2, 10),
                        sometimes(random, 0, 1e-3, 0.2),
                        sometimes(random, INF, 0.05, 5),
                        sometimes(random, INF, 1e8, 5e9),
                        0))
                .limit(2)
                .toList();
        double[] snr = {logUniform(random, 1, 1e6), logUniform(random, 1, 1e6)};
        double searched = maximum(
                split -> bestUpTo(devices.get(0), snr[0], split) + bestUpTo(devices.get(1), snr[1], 1 - split), 0, 1);
        assertThat(allocate(devices, snr).weightedBits()).isCloseTo(searched, withinPercentage(1e-3));
    }

    private static double bestUpTo(Device device, double snr, double airS) {
        double longestS = Math.min(airS, device.energyJ() / device.circuitPowerW());
        return maximum(
                slotS -> {
                    double spareJ = Math.max(0, device.energyJ() - slotS * device.circuitPowerW());
                    return maximum(
                            radioJ -> Math.min(device.maxCpuHz(), Math.cbrt((spareJ - radioJ) / 1e-28)) / 1000
                                    + (slotS == 0 ? 0 : sent(device, slotS, radioJ / slotS, snr)),
                            0,
                            slotS == 0 ? 0 : Math.min(spareJ, slotS * device.maxPowerW()));
                },
                0,
                longestS);
    }

    /** Golden-section search. */
    private static double maximum(DoubleUnaryOperator concave, double from, double to) {
        double far = to;
        double near = from;
        double best = from + 0.618033988749895 * (to - from);
        double value = concave.applyAsDouble(best);
        for (int i = 0; i < 36; i++) {
            double probe = best + 0.381966011250105 * (near - best);
            double probed = concave.applyAsDouble(probe);
            if (probed > value) {
                far = best;
                best = probe;
                value = probed;
            } else {
                near = far;
                far = probe;
            }
        }
        return Math.max(value, Math.max(concave.applyAsDouble(from), concave.applyAsDouble(to)));
    }

    @Test
    void withAmpleEnergyAndAPowerCapTheBestLinkTakesAllAndTwinsShare() {
        Device capped = device(10, 0.1, 0.2, 1e9, 0);
        List<Share> shares =
                allocate(List.of(capped, capped, capped), 1e4, 1e5, 1e5).shares();
        assertThat(shares.stream().mapToDouble(Share::slotS).toArray())
                .containsExactly(new double[] {0, 0.5, 0.5}, within(1e-9));
    }

    /** At 0.2 W and γ = 5115, a second carries exactly 10⁸ / 1.1 bits. */
    @Test
    void floorsThatDoNotAllFitAreGrantedShortestFirst() {
        double second = 1e8 / 1.1;
        List<Device> devices = Stream.of(0.7, 0.3, 0.5)
                .map(share -> device(10, 0.1, 0.2, 0, share * second))
                .toList();
        Allocation allocation = allocate(devices, 5115, 5115, 5115);
        assertThat(allocation.feasible()).isFalse();
        assertThat(IntStream.range(0, 3)
                        .mapToObj(m -> allocation.shares().get(m).bits()
                                >= devices.get(m).minBits()))
                .containsExactly(false, true, true);
        assertThat(allocation.weightedBits()).isCloseTo(second, withinPercentage(1e-7));
    }

    @Property(seed = "14", tries = 40)
    void backlogsThatAllFitAreClearedWithTheLeastEnergy(@ForAll long seed) {
        Random random = new Random(seed);
        Device device = device(10, sometimes(random, 0, 1e-3, 0.1), INF, INF, 0);
        double[] snr = {logUniform(random, 1e2, 1e5), logUniform(random, 1e2, 1e5)};
        double[] bits = {logUniform(random, 1e5, 3e7), logUniform(random, 1e5, 3e7)};
        List<Share> shares = new Allocator(
                        List.of(new Demand(device, bits[0], 0), new Demand(device, bits[1], 0)), radio(INF), 1)
                .allocate(snr)
                .shares();

        double searchedJ = -maximum(
                split -> -leastJ(device, snr[0], bits[0], split) - leastJ(device, snr[1], bits[1], 1 - split),
                1e-4,
                1 - 1e-4);
        assertThat(shares.stream().mapToDouble(Share::bits).toArray()).containsExactly(bits, within(1e-3));
        assertThat(shares.stream()
                        .mapToDouble(share ->
                                device.sendingJ(share.powerW(), share.slotS()) + device.computingJ(share.cpuHz(), 1))
                        .sum())
                .isCloseTo(searchedJ, withinPercentage(0.01));
    }

    private static double leastJ(Device device, double snr, double bits, double airS) {
        return -maximum(
                slotS -> maximum(
                        local -> {
                            double powerW =
                                    Math.expm1(Math.min(600, (bits - local) / slotS * 1.1 / BANDWIDTH * Math.log(2)))
                                            / snr;
                            return -device.sendingJ(powerW, slotS) - device.computingJ(local * 1000, 1);
                        },
                        Math.max(0, bits - slotS * BANDWIDTH * 50),
                        bits),
                1e-9,
                airS);
    }

    @Test
    void noAirTimeLeavesOnlyTheCpu() {
        Share share = new Allocator(List.of(new Demand(Device.DEFAULT, INF, 0)), radio(INF), 1)
                .allocate(new double[] {1e6}, 0)
                .shares()
                .get(0);
        assertThat(share.slotS()).isZero();
        assertThat(share.bits()).isCloseTo(Math.cbrt(10 / 1e-28) / 1000, withinPercentage(1e-9));
    }

    @Property(seed = "15", tries = 2000)
    void theBestEfficiencySolvesItsEquation(@ForAll long seed) {
        Random random = new Random(seed);
        double circuitSnr = sometimes(random, 0, 1e-6, 1e15);
        double price = sometimes(random, 0, 1e-6, 100);
        double x = Math.exp(SpectralEfficiency.best(price, circuitSnr));
        assertThat(Math.log(x) - 1 + (1 - circuitSnr) / x).isCloseTo(price, within(1e-12 * (1 + price)));
    }
}
