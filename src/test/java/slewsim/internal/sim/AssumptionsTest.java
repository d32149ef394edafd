package slewsim.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Plan;
import slewsim.policy.User;

/** The keys that lift the paper's assumptions about knowledge, rates and fairness. */
class AssumptionsTest {
    private static final String PASSING =
            "duration_s: 5\nusers: [{id: a, waypoints: [[0, 0, 0, 30], [10, 20, 0, 30]]}]\n";

    private static List<User> seen(String yaml) {
        List<User> seen = new ArrayList<>();
        Run.under(
                observation -> {
                    seen.add(observation.users().get(0));
                    return Plan.builder("watching").build();
                },
                yaml);
        return seen;
    }

    @ParameterizedTest
    @ValueSource(strings = {"quasi_static", "iid"})
    void aDelayShowsThePast(String fading) {
        String world = PASSING + "radio: {fading: " + fading + "}\n";
        List<User> prompt = seen(world);
        List<User> late = seen(world + "knowledge: {delay_s: 2}");
        assertThat(late.stream().map(user -> user.positionM().getX())).containsExactly(0.0, 0.0, 0.0, 2.0, 4.0);
        assertThat(late.get(4).fadingPower(5)).isEqualTo(prompt.get(2).fadingPower(5));
    }

    @Test
    void statisticalKnowledgeShowsMeanGainsWhileTheLinkStillFades() {
        assertThat(seen(PASSING + "knowledge: {csi: statistical}")).allMatch(user -> user.fadingPower(0) == 1);
        Run run = Run.of("{policy: ideal, duration_s: 5, radio: {fading: iid}, knowledge: {csi: statistical}}");
        assertThat(run.frames.stream().map(FrameRecord::plannedBits).distinct()).hasSize(1);
        assertThat(run.bits()).doesNotHaveDuplicates();
    }

    @Test
    void positionErrorHasItsSpreadOnEachAxis() {
        List<User> seen = seen(
                "{duration_s: 4000, array: {columns: 1, rows: 1}, knowledge: {position_error_m: 2}, users: [{position_m: [0, 0, 0]}]}");
        for (int axis : new int[] {0, 1, 2}) {
            double variance = seen.stream()
                    .mapToDouble(user -> Math.pow(user.positionM().toArray()[axis], 2))
                    .average()
                    .orElseThrow();
            assertThat(variance).isCloseTo(4, within(4 * 4 * Math.sqrt(2 / 4000.0)));
        }
    }

    /** A Rayleigh power is below a share x of its mean for 1 − e⁻ˣ of the time. The sum of sinusoids is within 2% of that. */
    @ParameterizedTest
    @CsvSource({"iid, 0, 1", "iid, 10, 1", "doppler, 0, 0.02", "doppler, 10, 0.02"})
    void aPlannedRateIsInOutageAsRayleighSays(String fading, double marginDb, double frameS) {
        Run run = Run.of(
                """
                policy: fixed
                array: {columns: 1, rows: 1, directivity: 0}
                knowledge: {csi: statistical}
                device: {rician_k: 0}
                users: [{count: 1, mobility: {model: orbit, speed_m_s: 5}}]
                """,
                "radio={rate: planned, fading: " + fading + ", margin_db: " + marginDb + "}",
                "frame_s=" + frameS,
                "users.0.mobility.speed_m_s=" + 0.1 / frameS, // A longer step would lower the planned rate.
                "duration_s=" + 8000 * frameS);
        double expected = -Math.expm1(-Math.pow(10, -marginDb / 10));
        assertThat(run.get(Metric.OUTAGE_SHARE))
                .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / 8000)));
    }

    @Test
    void aLinkThatIsAsPlannedHasNoOutage() {
        Run planned = Run.of("{policy: ideal, duration_s: 2, radio: {rate: planned}}");
        assertThat(planned.get(Metric.OUTAGE_SHARE)).isZero();
        assertThat(planned.get(Metric.IDEAL_SHARE)).isCloseTo(1, within(1e-7));
    }

    @Test
    void aPlannedRateAllowsForTheMotorsSteps() {
        Run stepped = Run.of(
                "{policy: dynamic, duration_s: 2, radio: {rate: planned}, actuator: {speed_deg_s: .inf, step_deg: 10}}");

        assertThat(stepped.get(Metric.OUTAGE_SHARE)).isZero();
        assertThat(stepped.get(Metric.IDEAL_SHARE)).isStrictlyBetween(0.9, 0.9999);
    }

    @Test
    void theEfficiencyCapBoundsTheRateAndSavesPower() {
        Run run = Run.of("{policy: ideal, duration_s: 1, radio: {max_efficiency_bps_hz: 6}}");
        assertThat(run.frames.get(0).sum(UserRecord::offloadedBits)).isCloseTo(6e7 / 1.1, withinPercentage(1e-4));
        assertThat(run.statistics.summary().warnings()).noneMatch(warning -> warning.contains("beyond real radios"));
    }

    /** With rates that do not depend on the slot's length, Σ w ln(rate) is greatest at air times in proportion to w. */
    @Test
    void proportionalFairnessSharesTheAirTimeThatOneUserWouldTake() {
        String capped = """
                policy: ideal
                duration_s: 400
                radio: {fading: none}
                device: {max_power_w: 0.1, max_cpu_hz: 0}
                users: [{id: near, position_m: [0, 0, 10]}, {position_m: [0, 0, 90]}, {position_m: [0, 0, 300], device: {weight: 2}}]
                """;
        assertThat(Run.of(capped, "users.2.device.weight=1")
                        .statistics
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.startsWith("near takes 100.0% of the air time"));
        Run fair = Run.of(capped, "objective={name: proportional_fair, window_frames: .inf}");
        double[] air = IntStream.range(0, 3)
                .mapToDouble(m -> fair.frames.stream()
                                .mapToDouble(frame -> frame.users().get(m).slotS())
                                .sum()
                        / 400)
                .toArray();
        assertThat(air).containsExactly(new double[] {0.25, 0.25, 0.5}, within(0.01));
    }

    @Test
    void dopplerChangesNothingForUsersWhoStandStill() {
        assertThat(Run.of("{duration_s: 3, radio: {fading: doppler}}").bits())
                .isEqualTo(Run.of("{duration_s: 3}").bits());
    }

    @Test
    void aPresetGivesDefaultsThatKeysOverride() {
        Scenario scenario = Run.scenario("actuator: {preset: dynamixel_xl430_w250, mount: pan_tilt, settle_s: 0.5}");
        assertThat(Math.toDegrees(scenario.hardware().actuator().speedRadS())).isCloseTo(342, within(1e-9));
        assertThat(scenario.hardware().actuator().settleS()).isEqualTo(0.5);
        assertThat(scenario.stations().get(0).motorPower().idleW()).isEqualTo(2 * 0.58);
    }
}
