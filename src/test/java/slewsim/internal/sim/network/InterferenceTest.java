package slewsim.internal.sim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.BaseStation;
import slewsim.Heard;
import slewsim.ManualClock;
import slewsim.SlewScenario;
import slewsim.TaskResult;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.Slot;
import slewsim.policy.User;

/** Delivered bits among neighbours, against closed forms. */
class InterferenceTest {
    /** One isotropic antenna at each station, and γ = 10¹⁰ / d² per watt. A user is 10 m from one station and 90 m from the other. */
    private static final String PAIR = """
            duration_s: 1
            policy: fixed
            stations: [{id: w, position_m: [0, 0, 0]}, {id: e, position_m: [100, 0, 0]}]
            array: {rows: 1, columns: 1, pattern: isotropic}
            radio: {fading: none, reference_gain_db: -30, noise_dbm: -100, bandwidth_hz: 1e6}
            device: {max_power_w: 0.1, max_cpu_hz: 0, overhead: 1, path_loss_exponent: 2}
            users:
              - {id: a, station: w, position_m: [10, 0, 0]}
              - {id: b, station: e, position_m: [90, 0, 0]}
            """;

    private static final double SNR = 0.1 * 1e10 / 100;
    private static final double INR = 0.1 * 1e10 / 8100;
    private static final double FREE_BPS = bps(SNR);
    private static final double SHARED_BPS = bps(SNR / (1 + INR));

    private static double bps(double sinr) {
        return 1e6 * Math.log1p(sinr) / Math.log(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mrc", "mmse"})
    void withOneAntennaBothCombinersGiveTheClosedForm(String combining) {
        Run run = Run.of(PAIR, "radio.combining=" + combining);

        assertThat(run.user(0, 0).bits()).isCloseTo(SHARED_BPS, withinPercentage(1e-5));
        assertThat(run.frames.get(0).stations().get(0).interference()).isCloseTo(INR, withinPercentage(1e-5));
        assertThat(run.get(Metric.INTERFERENCE_LOSS)).isCloseTo(2 * (FREE_BPS - SHARED_BPS), withinPercentage(1e-5));
        assertThat(run.get(Metric.IDEAL_RATE)).isCloseTo(2 * FREE_BPS, withinPercentage(1e-5));
    }

    /** Half a wavelength apart, two antennas see a broadside user in phase and an end-fire one in antiphase. */
    @ParameterizedTest
    @ValueSource(strings = {"mrc", "mmse"})
    void withOrthogonalChannelsNeitherCombinerLoses(String combining) {
        Run run = Run.of(
                PAIR,
                "radio.combining=" + combining,
                "array.columns=2",
                "users.0.position_m=[0,10,0]",
                "users.1.position_m=[2000,0,0]");

        assertThat(run.user(0, 0).bits()).isCloseTo(bps(2 * SNR), withinPercentage(1e-3));
    }

    @Test
    void aNeighbourIsHeardOnlyUntilItLeaves() {
        Run run = Run.of(PAIR, "users.1={id: b, station: e, waypoints: [[0, 90, 0, 0], [0.25, 90, 0, 0]]}");

        assertThat(run.user(0, 0).bits()).isCloseTo(0.25 * SHARED_BPS + 0.75 * FREE_BPS, withinPercentage(1e-5));
    }

    @Test
    void aNeighbourIsHeardOnlyUntilItsTaskIsSentAndTheOtherThenSpeedsUp() {
        Heard run = new Heard();
        ManualClock clock = new ManualClock();
        Policy flatOut = seen -> Plan.builder("all")
                .slot(new Slot(seen.users().get(0).id(), 0, 1, 0.1, 1))
                .build();
        BaseStation station = SlewScenario.fromYaml(PAIR)
                .set("workload", "host")
                .policy("all", () -> flatOut)
                .build()
                .attach(clock, run);
        station.submit("a", 0.3 * SHARED_BPS + 0.2 * FREE_BPS, Double.POSITIVE_INFINITY);
        station.submit("b", 0.3 * SHARED_BPS, Double.POSITIVE_INFINITY);
        clock.nanos = 1_000_000_000;
        station.finish();

        assertThat(run.tasks).extracting(TaskResult::user).containsExactly("b", "a");
        assertThat(run.tasks.get(0).endS()).isCloseTo(0.3, within(1e-6));
        assertThat(run.tasks.get(1).endS()).isCloseTo(0.5, within(1e-4));
    }

    @Test
    void aPlannedRateIsLostWhileUnforeseenInterferenceLasts() {
        Run run = Run.of(PAIR, "radio.rate=planned", "duration_s=2", "radio.margin_db=0.1");

        assertThat(run.user(0, 0).bits()).isZero();
        assertThat(run.user(1, 0).bits()).isCloseTo(bps(SNR / (1 + INR) / Math.pow(10, 0.01)), withinPercentage(1e-3));
    }

    @Test
    void aPlannedRateThatWasLoweredForInterferenceCountsAsLostToIt() {
        Run run = Run.of(PAIR, "radio.rate=planned", "duration_s=3", "warmup_s=1");

        assertThat(run.get(Metric.MEAN_RATE)).isCloseTo(2 * SHARED_BPS, withinPercentage(1e-5));
        assertThat(run.get(Metric.INTERFERENCE_LOSS)).isCloseTo(2 * (FREE_BPS - SHARED_BPS), withinPercentage(1e-5));
    }

    @Test
    void aPolicySeesNothingInTheFirstFrameAndThenWhatWasMeasured() {
        List<Observation> seen = new ArrayList<>();
        Run.under(
                now -> {
                    if (now.station().equals("w")) {
                        seen.add(now);
                    }
                    return Plan.holding("fixed", now, List.of(Vector3D.PLUS_K)).build();
                },
                PAIR.replace("duration_s: 1", "duration_s: 2"));

        assertThat(seen.get(0).users()).extracting(User::id).containsExactly("a");
        assertThat(seen.get(0).interference(0)).isZero();
        assertThat(seen.get(0).users().get(0).snrPerWatt(0, Vector3D.PLUS_K))
                .isCloseTo(SNR / 0.1, withinPercentage(1e-5));
        assertThat(seen.get(1).interference(0)).isCloseTo(INR, withinPercentage(1e-5));
        assertThat(seen.get(1).interference(0, Vector3D.PLUS_K)).isCloseTo(INR, withinPercentage(1e-5));
        assertThat(seen.get(1).users().get(0).snrPerWatt(0, Vector3D.PLUS_K))
                .isCloseTo(SNR / 0.1 / (1 + INR), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mrc", "mmse"})
    void summingFarUsersKeepsWithinATenthOfADecibel(String combining) {
        String city = """
                duration_s: 0.1
                frame_s: 0.1
                policy: fixed
                stations: {layout: hexagonal, sites: 7, sectors: 3}
                association: {measure: present}
                array: {rows: 2, columns: 2, pattern: 3gpp}
                radio: {frequency_hz: 3.5e9, propagation: umi, noise_figure_db: 5}
                device: {energy_j: 0.002, max_cpu_hz: 0, overhead: 1}
                users: [{count: 150, region: {radius_m: [0, 300], height_m: 1.5}, mobility: random_waypoint}]
                """;
        Run summed = Run.of(city, "radio.combining=" + combining);
        Run exact = Run.of(city, "radio.combining=" + combining, "radio.far_error_db=0");

        double[] errorsDb = IntStream.range(0, 150)
                .filter(m -> exact.user(0, m).slotS() > 0)
                .mapToDouble(m -> Decibels.of(sinrOf(summed.user(0, m)) / sinrOf(exact.user(0, m))))
                .toArray();
        assertThat(errorsDb).hasSizeGreaterThan(120);
        assertThat(Math.sqrt(StatUtils.sumSq(errorsDb) / errorsDb.length)).isStrictlyBetween(0.0, 0.1);
        assertThat(StatUtils.mean(errorsDb)).isCloseTo(0, within(0.03));
    }

    /** The steady SINR that would have carried its bits. */
    private static double sinrOf(UserRecord user) {
        return Math.expm1(user.offloadedBits() * Math.log(2) / (1e7 * user.slotS()));
    }
}
