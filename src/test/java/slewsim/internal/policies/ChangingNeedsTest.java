package slewsim.internal.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.policy.Slot;

/** The static pointing among users who stand still, but whose needs change. */
class ChangingNeedsTest {
    private static final String TASKS = "workload={model: poisson, tasks_per_s: 2, task_bits: 2e6}";

    @Test
    void isSolvedOnceForFullBuffersAndConstantWeights() {
        assertThat(Runs.frames("static", Runs.YARD))
                .noneMatch(frame -> frame.plan().resolved());
    }

    @Test
    void followsTasksThoughTheQueuesWereEmptyAtFirst() {
        assertThat(Runs.bits("static", Runs.YARD, TASKS)).isGreaterThan(1.5 * Runs.bits("fixed", Runs.YARD, TASKS));
    }

    @Test
    void isKeptWhileItClearsEveryBacklog() {
        assertThat(Runs.frames("static", Runs.YARD, TASKS, "workload.task_bits=1000"))
                .noneMatch(frame -> frame.plan().resolved());
    }

    @Test
    void followsFairWeightsToEveryUser() {
        List<FrameRecord> frames = Runs.frames("static", Runs.YARD, "objective=proportional_fair", "duration_s=30");

        assertThat(frames.stream()
                        .flatMap(frame -> frame.plan().slots().stream())
                        .map(Slot::user)
                        .distinct())
                .hasSize(8);
        assertThat(frames).anyMatch(frame -> frame.plan().resolved());
    }

    /** Mute antennas that chased each change of the weights would hear little. */
    @Test
    void slowMotorsMostlyRestWhileFairnessChangesTheWeights() {
        Run run =
                Run.of(Run.scenario(Path.of("scenarios/pedestrians.yaml"), "policy=static", "actuator.speed_deg_s=30"));

        assertThat(run.get(Metric.TURNING_SHARE)).isLessThan(0.25);
    }
}
