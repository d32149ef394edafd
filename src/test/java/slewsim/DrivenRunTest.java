package slewsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.policies.BuiltIn;
import slewsim.model.InputException;
import slewsim.model.PlanRefusedException;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.PolicyProvider;

class DrivenRunTest {
    /** Nobody is there in the frames 0, 1, 5 and 8. */
    private static final String VISITS = """
            duration_s: 9
            frame_s: 1
            array: {columns: 2, rows: 1}
            knowledge: {position_error_m: 1, delay_s: 0.2}
            workload: {model: poisson, tasks_per_s: 3, task_bits: 5e7, deadline_s: 2}
            users:
              - {id: a, waypoints: [[1.5, 30, 5, 20], [4.5, 20, 15, 20]]}
              - {id: b, waypoints: [[2.5, -10, 5, 20], [4.5, -10, 15, 20]]}
              - {id: c, waypoints: [[5.5, 0, -20, 20], [7.5, 10, -20, 20]]}
            """;

    private final SlewScenario walkers = SlewScenario.fromFile(Path.of("scenarios/walkers.yaml"))
            .set("duration_s", 8)
            .policy("dynamic")
            .build();

    static Stream<String> policies() {
        return BuiltIn.ALL.stream().map(PolicyProvider::name);
    }

    @ParameterizedTest
    @MethodSource("policies")
    void aPolicysPlansGiveItsResults(String policy) {
        SlewScenario scenario = SlewScenario.fromYaml(VISITS).policy(policy).build();
        Heard alone = new Heard();
        RunResult expected = scenario.run(alone);

        Heard driven = new Heard();
        DrivenRun run = scenario.driven(driven);

        assertThat(followPolicy(run).map(FrameResult::frame)).containsExactly(2L, 3L, 4L, 6L, 7L);
        assertThat(run.finish()).isEqualTo(expected);
        assertThat(driven.userRows()).isEqualTo(alone.userRows());
        assertThat(driven.tasks).isNotEmpty().isEqualTo(alone.tasks);
    }

    @Test
    void aRefusedPlanLeavesTheRunAsItWas() {
        DrivenRun run = walkers.driven();
        while (run.hasNext()) {
            Observation seen = run.observe();
            Plan good = run.policy().plan(seen);
            Plan greedy = good.toBuilder().cpu(seen.users().get(0).id(), 1e11).build();

            assertThat(run.check(good)).isEmpty();
            assertThat(run.check(greedy).orElseThrow()).contains("more than its energy_j");
            assertThatThrownBy(() -> run.step(greedy))
                    .isInstanceOf(PlanRefusedException.class)
                    .hasMessageContainingAll("frame " + seen.frame(), "more than its energy_j");
            assertThat(run.observe()).isSameAs(seen);
            assertThat(run.step(good).plan()).isSameAs(good);
        }

        assertThat(run.finish()).isEqualTo(walkers.run());
        assertThatThrownBy(run::observe)
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageContaining("after 8 frames");
    }

    @Test
    void finishingEarlyGivesTheShorterRunWithItsPendingTasks() {
        ScenarioBuilder visits = SlewScenario.fromYaml(VISITS).policy("static").set("workload.task_bits", 5e8);
        DrivenRun run = visits.build().driven();
        run.step(run.policy().plan(run.observe()));
        run.step(run.policy().plan(run.observe()));
        assertThat(run.observe().frame()).isEqualTo(4);

        RunResult early = run.finish();

        assertThat(early.metric("tasks_pending")).isPositive();
        assertThat(early.metrics())
                .isEqualTo(visits.set("duration_s", 4).build().run().metrics());
        assertThat(run.hasNext()).isFalse();
        assertThat(run.finish()).isEqualTo(early);
    }

    @Test
    void theOtherStationsKeepTheirPolicies() {
        SlewScenario network = SlewScenario.fromYaml("""
                duration_s: 10
                array: {columns: 2, rows: 1}
                association: {interruption_s: 0.5}
                stations:
                  - {id: west, position_m: [0, 0, 0], policy: dynamic}
                  - {id: east, position_m: [100, 0, 0], policy: static}
                users:
                  - {id: home, position_m: [-10, 5, 20]}
                  - {id: mover, waypoints: [[0, 0, 10, 20], [10, 100, 10, 20]]}
                """).build();
        DrivenRun run = network.driven("east");

        assertThat(run.observe().station()).isEqualTo("east");
        assertThat(run.observe().frame()).isGreaterThan(5);
        assertThat(followPolicy(run).map(frame -> frame.stations().get(1).plan().mode()))
                .containsOnly("static");
        assertThat(run.finish()).isEqualTo(network.run());
        assertThat(network.driven().observe().station()).isEqualTo("west");
    }

    @Test
    void namesTheStationsWhenOneIsUnknown() {
        assertThat(walkers.driven("station").hasNext()).isTrue();
        assertThatThrownBy(() -> walkers.driven("west"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("west", "station");
    }

    @Test
    void aListenerCannotDriveItsOwnRun() {
        AtomicReference<DrivenRun> run = new AtomicReference<>();
        run.set(walkers.driven(new RunListener() {
            @Override
            public void frameEnded(FrameResult frame) {
                run.get().step(frame.plan());
            }
        }));

        assertThatThrownBy(() -> followPolicy(run.get())).hasMessageContaining("from a listener of the same run");
    }

    private static Stream<FrameResult> followPolicy(DrivenRun run) {
        Stream.Builder<FrameResult> frames = Stream.builder();
        while (run.hasNext()) {
            frames.add(run.step(run.policy().plan(run.observe())));
        }
        return frames.build();
    }
}
