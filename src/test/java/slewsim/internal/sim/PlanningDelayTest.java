package slewsim.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.record.FrameRecord;

class PlanningDelayTest {
    /** One antenna, and a user 45° off its normal who sends for the whole frame. */
    private static final String ASIDE = """
            policy: static
            duration_s: 4
            array: {columns: 1, rows: 1}
            actuator: {speed_deg_s: .inf}
            radio: {fading: none}
            device: {max_power_w: 0.1, max_cpu_hz: 0}
            users: [{position_m: [30, 0, 30]}]
            """;

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.75, 1, 2.5})
    void theAntennaStaysUprightUntilTheSolveIsDone(double delayS) {
        double uprightBps = Run.of(ASIDE, "policy=fixed").get(Metric.MEAN_RATE);
        double aimedBps = Run.of(ASIDE, "policy=ideal").get(Metric.MEAN_RATE);
        Run run = Run.of(ASIDE, "knowledge.planning_delay_s=" + delayS);

        assertThat(run.moves)
                .singleElement()
                .satisfies(move -> assertThat(move.timeS()).isCloseTo(delayS, within(2e-9)));
        assertThat(4 * run.get(Metric.MEAN_RATE))
                .isCloseTo(delayS * uprightBps + (4 - delayS) * aimedBps, withinPercentage(1e-4));
    }

    @Test
    void noSolveStartsWhileOneIsUnderWay() {
        Run run = Run.of(
                ASIDE,
                "duration_s=7",
                "users=[{waypoints: [[0, 30, 0, 30], [9, 30, 30, 30]]}]",
                "knowledge.planning_delay_s=2.5");

        assertThat(run.frames.stream().filter(frame -> frame.plan().resolved()).map(FrameRecord::frame))
                .containsExactly(0L, 3L, 6L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"static", "saho", "adaptive", "staggered"})
    void everyPolicyThatSolvesRunsUnderADelay(String policy) {
        String slow = "{duration_s: 1, actuator: {speed_deg_s: 120}, policy: " + policy + "}";
        Run delayed = Run.of(slow, "knowledge.planning_delay_s=5");

        assertThat(delayed.bits()).isNotEqualTo(Run.of(slow).bits());
        assertThat(delayed.get(Metric.MEAN_RATE))
                .isGreaterThanOrEqualTo(Run.of(slow, "policy=fixed").get(Metric.MEAN_RATE));
    }
}
