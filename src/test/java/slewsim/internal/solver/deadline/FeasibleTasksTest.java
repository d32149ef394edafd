package slewsim.internal.solver.deadline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;

/** Tasks that a simple schedule finishes in time, so that {@code deadlines} must finish them too. */
class FeasibleTasksTest {
    /** Ten tasks. The energy of a frame lasts for about 3 ms on the air, in which the phone sends half of a task. */
    private static final String THRIFTY_PHONE = """
            policy: fixed
            objective: deadlines
            duration_s: 1
            frame_s: 0.01
            array: {rows: 1, columns: 1}
            radio: {bandwidth_hz: 2e7, noise_dbm: -94, reference_gain_db: -75, fading: none}
            device: {mean_power_w: 0.05, max_power_w: 0.2, max_cpu_hz: 1e9, cycles_per_bit: 500, path_loss_exponent: 3}
            workload: {model: periodic, tasks_per_s: 10, offset_s: 0, task_bits: 4e5, deadline_s: 0.025}
            edge: {cpu_hz: 1e10}
            users: [{id: a, position_m: [0, 0, 20]}]
            """;

    /** The halves arrive after 3 and 13 ms, and each takes 10 ms. As one job, the task would end after 26 ms. */
    @Test
    void theServerStartsOnTheFirstOfSeveralShortSlots() {
        assertThat(completed()).isEqualTo(10);
    }

    /** Each half takes a core 33 ms, so the second ends after 46 ms. */
    @Test
    void shortSlotsReachSeveralCoresEarlyInTheirFrames() {
        assertThat(completed("edge={cpu_hz: 3e9, cores: 4}", "workload.deadline_s=0.05"))
                .isEqualTo(10);
    }

    /** The phone alone needs just the 100 ms. One core would need 200 ms, however many there are. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4, 16, 64})
    void manySlowCoresDoNotPassForAFastOne(int cores) {
        assertThat(completed(
                        "objective={name: deadlines, then: latency}",
                        "radio.reference_gain_db=-63",
                        "device.mean_power_w=0.1",
                        "workload.task_bits=2e5",
                        "workload.deadline_s=0.1",
                        "edge={cpu_hz: 5e8, cores: " + cores + "}"))
                .isEqualTo(10);
    }

    /** As the link improves, the cheapest CPU speed falls, and would leave a fraction of a bit for the radio. */
    @Test
    void theCpuFinishesWhatItBeganThoughSendingBecomesCheaper() {
        assertThat(completed(
                        "radio.reference_gain_db=-43",
                        "workload.deadline_s=0.034",
                        "edge.cpu_hz=1e11",
                        "users=[{id: a, waypoints: [[0, 0, 0, 20], [1, 0, 0, 19.8]]}]"))
                .isEqualTo(10);
    }

    /** The turn takes 27 ms and the settling 20 ms. A command in every frame would never let the antenna come to rest. */
    @ParameterizedTest
    @ValueSource(strings = {"dynamic", "guarded", "saho"})
    void antennasSettleOnAWalkerThoughThatOutlastsTheFrame(String policy) {
        assertThat(completed(
                        "policy=" + policy,
                        "offloading=all",
                        "actuator={speed_deg_s: 1000, settle_s: 0.02}",
                        "workload.task_bits=4e4",
                        "workload.deadline_s=0.09",
                        "users=[{id: a, waypoints: [[0, 10, 0, 20], [1, 10, 1.4, 20]]}]"))
                .isEqualTo(10);
    }

    private static double completed(String... settings) {
        return Run.of(THRIFTY_PHONE, settings).get(Metric.TASKS_COMPLETED);
    }
}
