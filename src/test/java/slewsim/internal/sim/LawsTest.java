package slewsim.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Command;
import slewsim.policy.Plan;
import slewsim.policy.PolicyProvider;

/** What must hold in every scenario. Each seed draws one from all features. */
class LawsTest {
    private static final List<String> CORNERS = List.of(
            "actuator.speed_deg_s=.inf",
            "actuator.speed_deg_s=0.5",
            "actuator.settle_s=3",
            "actuator.step_deg=30",
            "device.min_bits=1e12",
            "radio.max_efficiency_bps_hz=0.5",
            "users.0.count=1",
            "users.0.mobility={model: random_waypoint, speed_m_s: 40}");

    /** A scenario in the making. */
    private static final class Draw {
        private final Random random;
        private final Map<String, String> keys = new LinkedHashMap<>();

        Draw(long seed) {
            random = new Random(seed);
            keys.put("seed", String.valueOf(random.nextInt(1000)));
            any("policy", BuiltIn.ALL.stream().map(PolicyProvider::name).toArray(String[]::new));
            any("objective", "sum_rate", "proportional_fair", "deadlines", "max_min");
            any("offloading", "partial", "partial", "binary", "local", "all");
            any("array.pattern", "cosine", "{model: 3gpp, beamwidth_deg: [40, 20]}", "isotropic");
            any("actuator.mount", "great_circle", "pan_tilt", "az_el");
            any("actuator.turns", "each", "panel");
            any("actuator.while_moving", "receive", "mute");
            any("actuator.speed_deg_s", "60", "400", "5000");
            any("radio.propagation", "power_law", "umi");
            any("radio.scatter", "direct", "isotropic", "{azimuth_spread_deg: 10, elevation_spread_deg: 2}");
            any("radio.fading", "none", "quasi_static", "doppler", "iid");
            any("radio.rate", "instant", "instant", "planned");
            any("device.battery_j", ".inf", "0.03");
            any("edge", "{cpu_hz: .inf}", "{cpu_hz: 4e9, admission: feasible}");
            any(
                    "workload",
                    "full_buffer",
                    "{model: poisson, tasks_per_s: 8, task_bits: 5e5}",
                    "{model: poisson, tasks_per_s: 20, task_bits: 1e6, deadline_s: 0.3}");
            if (seed % 3 == 0) {
                keys.remove("radio.scatter");
                set("radio.propagation", "ray_traced");
                set(
                        "buildings",
                        "[{footprint_m: [[30, 5], [60, 5], [60, 30], [30, 30]]}, {footprint_m: [[9, -9], [90, -15], [9, -25]]}]");
            }
            any("radio.combining", "mrc", "zf", "mmse", "sic", "analog");
            any(
                    "radio.streams",
                    keys.get("radio.combining").equals("analog") ? new String[] {"1"} : new String[] {"1", "2"});
            if (keys.get("objective").equals("deadlines")) {
                set("workload", "{model: poisson, tasks_per_s: 20, task_bits: 1e6, deadline_s: 0.3}");
            }
        }

        Draw any(String key, String... values) {
            return set(key, values[random.nextInt(values.length)]);
        }

        Draw set(String key, String value) {
            keys.put(key, value);
            return this;
        }

        Draw moving() {
            return set("users.0.mobility", "{model: random_waypoint, speed_m_s: 2}");
        }

        Draw inCorner() {
            String[] corner = CORNERS.get(random.nextInt(CORNERS.size())).split("=", 2);
            return set(corner[0], corner[1]);
        }

        Draw unsure() {
            return any(
                    "knowledge",
                    "{}",
                    "{csi: statistical}",
                    "{delay_s: 0.1, position_error_m: 2}",
                    "{planning_delay_s: 0.05}");
        }

        Scenario scenario(String stations) {
            String yaml = """
                    duration_s: 1
                    frame_s: 0.2
                    %s
                    array: {columns: 2, rows: 1}
                    radio: {frequency_hz: 3.5e9}
                    device: {mean_power_w: 0.05, max_power_w: 0.2, max_cpu_hz: 1e9}
                    users: [{count: 4, region: {radius_m: [15, 90], azimuth_deg: [-70, 70], height_m: 1.5}}]
                    """;
            return Run.scenario(
                    yaml.formatted(stations),
                    keys.entrySet().stream()
                            .map(key -> key.getKey() + "=" + key.getValue())
                            .toArray(String[]::new));
        }

        Scenario alone() {
            return scenario("station: {position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: -10}}");
        }

        Scenario inNetwork() {
            return scenario("stations: [{id: a, position_m: [0, 0, 10], facing: {azimuth_deg: 0}},"
                    + " {id: b, position_m: [110, 0, 10], facing: {azimuth_deg: 180}}]");
        }

        @Override
        public String toString() {
            return keys.toString();
        }
    }

    @Property(seed = "71", tries = 60, shrinking = ShrinkingMode.OFF)
    void withPerfectKnowledgeOfStillUsersPredictionIsDelivery(@ForAll long seed) {
        Draw draw = new Draw(seed);
        Map<String, Double> predicted = new HashMap<>();
        Run run = Run.wrapping(
                policy -> seen -> {
                    Plan plan = policy.plan(seen);
                    double[] bits = seen.solvers().predictBits(plan);
                    for (int m = 0; m < bits.length; m++) {
                        predicted.put(seen.frame() + seen.users().get(m).id(), bits[m]);
                    }
                    return plan;
                },
                draw.alone());

        assertThat(predicted).hasSize(20);
        for (FrameRecord frame : run.frames) {
            for (UserRecord user : frame.users()) {
                assertThat(predicted.get(frame.frame() + user.id()))
                        .as("%s in frame %d of %s", user.id(), frame.frame(), draw)
                        .isCloseTo(user.bits(), within(1e-4 * user.bits() + 1e-3));
            }
        }
    }

    @Property(seed = "72", tries = 40, shrinking = ShrinkingMode.OFF)
    void aCommandThatMovesNothingChangesNothing(@ForAll long seed) {
        Draw draw = new Draw(seed).moving().unsure();
        Scenario scenario = seed % 4 == 0 ? draw.inNetwork() : draw.alone();
        Run repeated = Run.wrapping(
                policy -> seen -> {
                    Plan plan = policy.plan(seen);
                    Plan.Builder twice = plan.toBuilder();
                    Command last = new Command(0, 0, seen.antennas().get(0).target());
                    for (Command command : plan.commands()) {
                        last = command.antenna() == 0 ? command : last;
                    }
                    return twice.command(0, last.atS() + 0.01, last.target()).build();
                },
                scenario);
        Run plain = Run.wrapping(policy -> policy, scenario);

        assertThat(repeated.tasks).as("%s", draw).isEqualTo(plain.tasks);
        assertThat(repeated.bits()).as("%s", draw).isEqualTo(plain.bits());
    }

    /** The yardstick counts the bits of full buffers, at a rate that follows the link. */
    @Property(seed = "73", tries = 40, shrinking = ShrinkingMode.OFF)
    void idealIsItsOwnYardstick(@ForAll long seed) {
        Draw draw = new Draw(seed)
                .moving()
                .set("policy", "ideal")
                .set("workload", "full_buffer")
                .set("radio.rate", "instant");

        for (FrameRecord frame : Run.of(draw.alone()).frames) {
            assertThat(frame.idealBits()).as("%s", draw).isCloseTo(frame.bits(), within(1e-4 * frame.bits() + 1e-3));
        }
    }

    @Property(seed = "75", tries = 10, shrinking = ShrinkingMode.OFF)
    void theYardstickOfAFairRunIsTheIdealPolicysRun(@ForAll long seed) {
        Draw draw = new Draw(seed)
                .set("objective", "proportional_fair")
                .set("workload", "full_buffer")
                .set("radio.rate", "instant")
                .set("device.battery_j", ".inf");
        double ideal = Run.of(draw.set("policy", "ideal").alone()).get(Metric.MEAN_RATE);

        assertThat(Run.of(draw.set("policy", "fixed").alone()).get(Metric.IDEAL_RATE))
                .as("%s", draw)
                .isCloseTo(ideal, within(1e-3 * ideal));
    }

    @Property(seed = "74", tries = 30, shrinking = ShrinkingMode.OFF)
    void theSinrNeverExceedsTheSnr(@ForAll long seed) {
        Draw draw = new Draw(seed).moving().unsure().any("offloading", "partial", "all");
        List<SlotRecord> slots = Run.of(draw.inNetwork()).slots.stream()
                .filter(slot -> slot.endS() > slot.startS())
                .toList();

        assertThat(slots).as("%s", draw).isNotEmpty().allSatisfy(slot -> {
            assertThat(slot.meanSinr()).isLessThanOrEqualTo(slot.meanSnr() * (1 + 1e-12));
            assertThat(slot.interferenceLossBits()).isNotNegative();
        });
    }

    /** Devices compute by themselves whatever the policy does, so only offloaded bits show that it works. */
    @Property(seed = "76", tries = 40, shrinking = ShrinkingMode.OFF)
    void inACornerAPolicyDeliversSomethingIfFixedDoes(@ForAll long seed) {
        Draw draw = new Draw(seed)
                .moving()
                .unsure()
                .any("offloading", "partial", "binary", "all")
                .inCorner();
        String drawn = draw.toString();
        if (offloadedBits(draw) == 0) {
            assertThat(offloadedBits(draw.set("policy", "fixed"))).as(drawn).isZero();
        }
    }

    private static double offloadedBits(Draw draw) {
        return Run.of(draw.alone()).slots.stream().mapToDouble(SlotRecord::bits).sum();
    }
}
