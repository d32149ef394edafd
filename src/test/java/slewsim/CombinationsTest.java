package slewsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.host.SsjClock;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.results.Solution;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.model.InputException;
import slewsim.model.PlanRefusedException;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;
import slewsim.policy.Search;
import umontreal.ssj.simevents.Simulator;

/** Patterns, mounts, propagation, scatter and fading, with each other and with every built-in policy. */
class CombinationsTest {
    private static final String STREET = """
            duration_s: 1
            frame_s: 0.5
            station: {position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: -10}}
            array: {columns: 2, rows: 1, pattern: %s}
            actuator: {speed_deg_s: 720, acceleration_deg_s2: 9000, %s}
            radio: {frequency_hz: 3.5e9, propagation: %s, scatter: %s, fading: %s}
            device: {mean_power_w: 0.05, max_power_w: 0.2}
            users:
            - count: 3
              region: {radius_m: [15, 60], azimuth_deg: [-70, 70], height_m: 1.5}
              mobility: {model: random_waypoint, speed_m_s: 1}
            """;

    private static final List<String> MOUNTS = List.of(
            "mount: great_circle",
            "mount: pan_tilt, retarget: blend, while_moving: receive",
            "mount: az_el, azimuth_range_deg: [-40, 100], retarget: blend",
            "mount: az_el, turns: panel, while_moving: receive",
            "mount: pan_tilt, turns: panel",
            "mount: none");

    private static final List<String> PATTERNS = List.of(
            "cosine",
            "{model: cosine, floor_db: 20}",
            "{model: 3gpp, beamwidth_deg: [65, 20]}",
            "isotropic",
            "{file: src/test/resources/cases/patterns/sector.msi}",
            "{file: src/test/resources/cases/patterns/patch-hfss.csv, boresight: x}",
            "fan_beam");

    private static final List<String> PROPAGATION = List.of(
            "power_law",
            "{model: power_law, shadowing_db: 6}",
            "umi",
            "{model: uma, los: never}",
            "rma",
            "inh",
            "steep");
    private static final List<String> SCATTER =
            List.of("direct", "isotropic", "{azimuth_spread_deg: 10, elevation_spread_deg: 2}");
    private static final List<String> FADING = List.of("none", "quasi_static", "doppler", "iid");

    /** Each policy on each mount that it can use, with the other choices drawn. */
    static List<Arguments> combinations() {
        RandomGenerator random = new Seeds(1, 0).stream("combinations", "");
        Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
        List<Arguments> cases = new ArrayList<>();
        for (PolicyProvider policy : BuiltIn.ALL) {
            for (String mount : MOUNTS) {
                if (!mount.equals("mount: none") || !turns(policy)) {
                    cases.add(Arguments.of(
                            policy.name(),
                            STREET.formatted(
                                    any.apply(PATTERNS),
                                    mount,
                                    any.apply(PROPAGATION),
                                    any.apply(SCATTER),
                                    any.apply(FADING))));
                }
            }
        }
        return cases;
    }

    private static boolean turns(PolicyProvider policy) {
        return ((BuiltIn) policy).motors() != BuiltIn.Motors.NONE;
    }

    /** A builder that has the code of any model of its own that the text names. */
    private static ScenarioBuilder builder(String yaml) {
        ScenarioBuilder builder = SlewScenario.fromYaml(yaml);
        if (yaml.contains("fan_beam")) {
            builder.pattern("fan_beam", (azimuthRad, elevationRad) -> 3 * Math.exp(-8 * elevationRad * elevationRad));
        }
        if (yaml.contains("steep")) {
            builder.propagation("steep", (link, lineOfSight) -> 40 + 30 * Math.log10(link.distanceM()));
        }
        return builder;
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void eachRunsAloneAndInAHostToTheSameResult(String policy, String yaml) {
        SlewScenario scenario = builder(yaml).policy(policy).build();
        Heard alone = new Heard();
        Heard hosted = new Heard();

        RunResult result = scenario.run(alone);
        Simulator host = new Simulator();
        host.init();
        scenario.attach(new SsjClock(host), hosted);
        host.start();

        assertThat(result.meanRateBps()).isPositive().isFinite();
        assertThat(alone.frames).hasSize(2);
        assertThat(hosted.userRows()).isEqualTo(alone.userRows());
    }

    static Stream<String> snapshots() {
        return IntStream.range(0, 12)
                .mapToObj(i -> STREET.formatted(
                        PATTERNS.get(i % (PATTERNS.size() - 1)),
                        MOUNTS.get((i + i / 6) % MOUNTS.size()),
                        PROPAGATION.get((i + 3 * (i / 6)) % (PROPAGATION.size() - 1)),
                        SCATTER.get((i + i / 6) % SCATTER.size()),
                        FADING.get(i % FADING.size())));
    }

    @ParameterizedTest
    @MethodSource("snapshots")
    void solveFindsAStaticPointingThatIsNoWorseThanRest(String yaml) {
        FrameObservation opening =
                Run.scenario(yaml, "policy=fixed").simulation(0).opening();

        double[] bits = Solution.of(opening, Search.BEST).stream()
                .mapToDouble(solution -> solution.allocation().weightedBits())
                .toArray();

        assertThat(bits[0]).isPositive();
        assertThat(bits[1]).isFinite().isGreaterThanOrEqualTo(bits[0] * (1 - 1e-9));
        assertThat(bits[2]).isFinite().isPositive();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "isotropic, directivity: 8 | mount: az_el | umi | 4 | array.directivity",
                "{model: cosine, peak_dbi: 9} | mount: az_el | umi | 4 | array.pattern.peak_dbi",
                "3gpp | mount: none | umi | 5 | actuator.mount",
                "3gpp | mount: great_circle, retarget: blend | umi | 5 | actuator.retarget",
                "3gpp | mount: pan_tilt, azimuth_range_deg: [0, 9] | umi | 5 | actuator.azimuth_range_deg",
                "3gpp | mount: az_el, elevation_range_deg: [0, 9] | umi | 5 | actuator.elevation_range_deg",
                "3gpp | mount: az_el | umi, reference_gain_db: -60 | 6 | radio.reference_gain_db",
                "3gpp | mount: az_el | {model: power_law, los: stochastic} | 6 | radio.propagation.los",
                "3gpp | mount: az_el | {model: umi, los: never, k_db: 3} | 6 | radio.propagation.k_db",
            })
    void nonsenseIsRefusedAtItsLine(String pattern, String mount, String propagation, int line, String key) {
        assertThatThrownBy(() -> Run.scenario(STREET.formatted(pattern, mount, propagation, "direct", "none")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("test.yaml:" + line, key);
    }

    @Test
    void withoutMotorsOnesOwnPolicyMayPointOnceButNotTurn() {
        ScenarioBuilder builder = builder(STREET.formatted("3gpp", "mount: none", "umi", "direct", "none"));
        Policy once = seen -> Plan.holding("once", seen, List.of(Vector3D.PLUS_K, new Vector3D(0, 0.6, 0.8)))
                .build();
        Policy following = seen ->
                Plan.holding("following", seen, seen.users().get(0).aim()).build();

        assertThat(builder.policy("once", () -> once).build().run().meanRateBps())
                .isPositive();
        assertThatThrownBy(() ->
                        builder.policy("following", () -> following).build().run())
                .isInstanceOf(PlanRefusedException.class)
                .hasMessageContainingAll("following", "none");
    }

    /**
     * A turret at a constant speed carries two antennas, 2 m apart, towards a user 8 m away. The sum below is written
     * from docs/antennas.md and docs/mounts.md, in world axes.
     */
    @Test
    void anOblongBeamOnATurningPanelDeliversThePlainSum() {
        Run run = Run.of("""
                duration_s: 1
                policy: dynamic
                station: {facing: {azimuth_deg: 0, elevation_deg: 0}}
                array: {columns: 1, rows: 2, spacing_wavelengths: 16, pattern: {model: 3gpp, beamwidth_deg: [40, 10]}}
                actuator: {mount: az_el, turns: panel, speed_deg_s: 80, while_moving: receive}
                radio: {wavelength_m: 0.125, reference_gain_db: -90, noise_dbm: -100, bandwidth_hz: 1e7, fading: none}
                device: {path_loss_exponent: 2, max_power_w: 0.1, max_cpu_hz: 0, overhead: 1}
                users: [{position_m: [4, 6, 3]}]
                """);
        SlotRecord slot = run.slots.get(0);
        Vector3D userM = new Vector3D(4, 6, 3);
        int steps = 100_000;
        double stepS = (slot.endS() - slot.startS()) / steps;

        double bits = 0;
        for (int step = 0; step < steps; step++) {
            double turnedRad = Math.toRadians(80) * (slot.startS() + (step + 0.5) * stepS);
            double azimuthRad = Math.min(turnedRad, userM.getAlpha());
            Vector3D boresight = new Vector3D(azimuthRad, Math.min(turnedRad, userM.getDelta()));
            Vector3D left = new Vector3D(azimuthRad + Math.PI / 2, 0);
            double snr = 0;
            for (double sideM : new double[] {-1, 1}) {
                Vector3D ray = userM.subtract(sideM, left);
                double across = Math.toDegrees(Math.atan2(ray.dotProduct(left), ray.dotProduct(boresight))) / 40;
                double up = Math.toDegrees(Math.asin(ray.normalize().dotProduct(boresight.crossProduct(left)))) / 10;
                double peakDbi = 8 + 10 * Math.log10(65.0 * 65 / (40 * 10));
                double gainDbi = Math.max(peakDbi - 12 * (across * across + up * up), -22);
                snr += slot.powerW() * Math.pow(10, (gainDbi - 90 + 130) / 10) / ray.getNormSq();
            }
            bits += 1e7 * Math.log1p(snr) / Math.log(2) * stepS;
        }

        assertThat(slot.endS() - slot.startS()).isGreaterThan(0.99);
        assertThat(slot.bits()).isCloseTo(bits, withinPercentage(0.01));
    }
}
