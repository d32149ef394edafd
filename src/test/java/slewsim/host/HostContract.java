package slewsim.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import slewsim.BaseStation;
import slewsim.FrameResult;
import slewsim.HandoverResult;
import slewsim.Heard;
import slewsim.RunListener;
import slewsim.RunResult;
import slewsim.ScenarioBuilder;
import slewsim.SlewScenario;
import slewsim.TaskResult;
import slewsim.TaskResult.Outcome;
import slewsim.UserResult;
import slewsim.policy.Plan;

/** What a station does in every host. The answers come from runs without a host, or from arithmetic. */
abstract class HostContract {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final Vector3D HERE = new Vector3D(30, 5, 20);
    private static final Vector3D THERE = new Vector3D(-10, 25, 20);

    /** Frames, turns and tasks at times that no tick of a coarse clock meets. */
    private static final String BUSY = """
            {duration_s: 6, frame_s: 0.3, policy: dynamic, workload: {model: poisson, tasks_per_s: 3, task_bits: 2e7},
             users: [{count: 3, mobility: {model: random_waypoint, speed_m_s: 5}}]}""";

    /** Devices that cannot transmit, and compute a megabit a second. */
    private static final String LOCAL = "{users: [], workload: host, device: {max_power_w: 0, max_cpu_hz: 1e9}}";

    private final Heard heard = new Heard();

    /** A new host whose clock has this step, at the finest. */
    abstract TestHost host(TimeUnit step);

    @ParameterizedTest
    @EnumSource(names = {"NANOSECONDS", "MICROSECONDS", "SECONDS"})
    void resultsAreThoseWithoutAHostWhateverItsTimeStep(TimeUnit step) {
        Heard alone = new Heard();
        RunResult expected = scenario(BUSY).run(alone);
        try (TestHost host = host(step)) {
            Supplier<BaseStation> station = host.add(scenario(BUSY), heard);
            host.run(0, 10, () -> {});

            assertThat(heard.frames).hasSize(20);
            assertThat(heard.userRows()).isEqualTo(alone.userRows());
            assertThat(heard.tasks).isNotEmpty().isEqualTo(alone.tasks);
            assertThat(station.get().finish().metrics()).isEqualTo(expected.metrics());
            assertThat(host.failed()).isFalse();
        }
    }

    @Test
    void framesEndOnTheHostsClockAndAreDatedFromTheStationsStart() {
        List<Double> heardAtS = new ArrayList<>();
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            host.add(scenario("{duration_s: 1, frame_s: 0.25, policy: fixed}"), heard, new RunListener() {
                @Override
                public void frameEnded(FrameResult frame) {
                    heardAtS.add(host.nowS());
                }
            });
            host.run(100, 200, () -> {});
        }
        assertThat(heardAtS).containsExactly(100.25, 100.5, 100.75, 101.0);
        assertThat(heard.frames).extracting(FrameResult::timeS).containsExactly(0.0, 0.25, 0.5, 0.75);
    }

    @ParameterizedTest
    @EnumSource(names = {"MICROSECONDS", "SECONDS"})
    void theHostsUsersAndTasksFareAsTheScenariosOwn(TimeUnit step, @TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("tasks.csv"), "time_s,user,bits\n1,a,3e7\n2,a,5e7\n4,a,1e7\n");
        ScenarioBuilder common = SlewScenario.fromYaml("{duration_s: 6, frame_s: 0.3, users: []}");
        SlewScenario hosted = common.set("workload", "host").build();
        Heard alone = new Heard();
        common.set("workload", Map.of("model", "csv", "file", table))
                .set("users.0", Map.of("id", "a", "position_m", HERE))
                .build()
                .run(alone);

        try (TestHost host = host(step)) {
            Supplier<BaseStation> station = host.add(hosted, heard);
            host.run(0, 10, () -> {
                station.get().join("a", HERE);
                host.at(1, () -> station.get().submit("a", 3e7, NEVER));
                host.at(2, () -> station.get().submit("a", 5e7, NEVER));
                host.at(4, () -> station.get().submit("a", 1e7, NEVER));
            });
        }
        assertThat(heard.tasks).hasSize(3).isEqualTo(alone.tasks);
        assertThat(heard.userRows()).isEqualTo(alone.userRows());
    }

    @Test
    void aFrameSeesWhatTheHostDoesAsItStarts() {
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> station = host.add(scenario("{users: [], duration_s: 5}"), heard);
            host.run(0, 10, () -> {
                host.at(1, () -> station.get().join("a", HERE));
                // Scheduled late, so that the host's engine would run it after the station's own event.
                host.at(1.999, () -> host.at(2, () -> station.get().move("a", THERE)));
                host.at(3, () -> station.get().leave("a"));
                host.at(3.5, () -> station.get().join("a", HERE));
            });
        }
        assertThat(heard.frames)
                .map(frame -> frame.users().stream().map(UserResult::positionM).toList())
                .containsExactly(List.of(), List.of(HERE), List.of(THERE), List.of(), List.of(HERE));
    }

    @Test
    void aMoveInMidSlotCountsFromItsInstant() {
        SlewScenario scenario = scenario("{users: [], duration_s: 1, policy: fixed, radio: {fading: none}}");
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> station = host.add(scenario, heard);
            host.run(0, 10, () -> {
                station.get().join("a", new Vector3D(0, 0, 30));
                host.at(0.25, () -> station.get().move("a", new Vector3D(0, 0, -30)));
            });
        }
        // Behind the array nothing is received, so only a quarter of a second of the slot counts.
        FrameResult frame = heard.frames.get(0);
        UserResult user = frame.users().get(0);
        double plannedBps = (frame.plannedBits() - user.localBits()) / user.slotS();
        assertThat(user.offloadedBits()).isCloseTo(0.25 * plannedBps, withinPercentage(1e-6));
    }

    @Test
    void eachTaskIsAnsweredOnceWithItsOwnOutcome() {
        Map<String, TaskResult> answers = new TreeMap<>();
        Function<String, Consumer<TaskResult>> as =
                name -> task -> assertThat(answers.put(name, task)).isNull();
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> station = host.add(scenario(LOCAL), heard);
            host.run(
                    0,
                    5,
                    () -> host.at(0.25, () -> {
                        List.of("a", "b", "c", "d")
                                .forEach(user -> station.get().join(user, HERE));
                        station.get().submit("d", 1e9, NEVER, as.apply("endless"));
                        station.get().submit("c", 1e9, NEVER, as.apply("left"));
                        station.get().submit("b", 1e9, 2, as.apply("late"));
                        station.get().submit("a", 2e6, NEVER, as.apply("small"));
                        host.at(1.5, () -> station.get().leave("c"));
                    }));
            RunResult result = station.get().finish();

            assertThat(result.metrics())
                    .containsAllEntriesOf(Map.of(
                            "tasks_arrived", 4.0, "tasks_completed", 1.0, "tasks_dropped", 2.0, "tasks_pending", 1.0));
        }
        assertEnded(answers.get("small"), Outcome.COMPLETED, 3);
        assertEnded(answers.get("late"), Outcome.MISSED, 2.25);
        assertEnded(answers.get("left"), Outcome.ABANDONED, 1.5);
        assertEnded(answers.get("endless"), Outcome.PENDING, 5);
        assertThat(heard.tasks).containsExactlyInAnyOrderElementsOf(answers.values());
    }

    @ParameterizedTest
    @EnumSource(names = {"NANOSECONDS", "SECONDS"})
    void underDeadlinesTooResultsAreThoseWithoutAHost(TimeUnit step) {
        SlewScenario scenario = scenario(BUSY).toBuilder()
                .set("objective", "deadlines")
                .set("workload.deadline_s", List.of(0.4, 1.5))
                .set("edge.cpu_hz", 1e11)
                .build();
        Heard alone = new Heard();
        RunResult expected = scenario.run(alone);
        try (TestHost host = host(step)) {
            Supplier<BaseStation> station = host.add(scenario, heard);
            host.run(0, 10, () -> {});

            assertThat(heard.tasks).extracting(TaskResult::outcome).contains(Outcome.COMPLETED, Outcome.MISSED);
            assertThat(heard.tasks).isEqualTo(alone.tasks);
            assertThat(station.get().finish().metrics()).isEqualTo(expected.metrics());
        }
    }

    /** At a megabit a second, both tasks are in time only if the later one goes first, and the hopeless one gets nothing. */
    @Test
    void theHostsTasksAreServedByTheirDeadlines() {
        Map<String, TaskResult> answers = new TreeMap<>();
        SlewScenario scenario =
                scenario(LOCAL).toBuilder().set("objective", "deadlines").build();
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> station = host.add(scenario, heard);
            host.run(0, 6, () -> {
                station.get().join("a", HERE);
                station.get().submit("a", 9e6, 2, task -> answers.put("hopeless", task));
                station.get().submit("a", 3e6, 4.5, task -> answers.put("lax", task));
                host.at(0.5, () -> station.get().submit("a", 1e6, 1.6, task -> answers.put("urgent", task)));
            });
        }
        assertThat(answers.get("urgent").outcome()).isEqualTo(Outcome.COMPLETED);
        assertThat(answers.get("lax").outcome()).isEqualTo(Outcome.COMPLETED);
        assertEnded(answers.get("hopeless"), Outcome.MISSED, 2);
        assertThat(answers.get("hopeless").localBits()).isZero();
    }

    @Test
    void aListenerCanSubmitTheNextTask() {
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> station = host.add(scenario(LOCAL), heard);
            host.run(0, 10, () -> {
                station.get().join("a", HERE);
                station.get().submit("a", 2e6, NEVER, first -> station.get().submit("a", 3e6, NEVER));
            });
        }
        assertThat(heard.tasks).hasSize(2);
        assertEnded(heard.tasks.get(0), Outcome.COMPLETED, 2);
        assertEnded(heard.tasks.get(1), Outcome.COMPLETED, 5);
    }

    @Test
    void stationsShareAHostWithoutMeeting() {
        SlewScenario north = scenario(BUSY);
        SlewScenario south =
                north.toBuilder().set("seed", 2).set("frame_s", 0.2).build();
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> first = host.add(north);
            Supplier<BaseStation> second = host.add(south);
            host.run(0, 10, () -> {});

            assertThat(first.get().finish().metrics()).isEqualTo(north.run().metrics());
            assertThat(second.get().finish().metrics()).isEqualTo(south.run().metrics());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NANOSECONDS", "SECONDS"})
    void aNetworksResultsAreThoseWithoutAHost(TimeUnit step) {
        SlewScenario network = scenario(BUSY).toBuilder()
                .set(
                        "stations",
                        List.of(
                                Map.of("id", "west", "position_m", List.of(-20, 0, 0)),
                                Map.of("id", "east", "position_m", List.of(20, 0, 0))))
                .set("association.hysteresis_db", 0)
                .set("users.0.region.centre_m", List.of(0, 0))
                .set("users.0.mobility.speed_m_s", 20)
                .build();
        RunResult expected = network.run();
        try (TestHost host = host(step)) {
            Supplier<BaseStation> station = host.add(network);
            host.run(0, 10, () -> {});
            assertThat(expected.metric("handovers")).isPositive();
            assertThat(expected.metric("interference_loss_bps")).isPositive();
            assertThat(station.get().finish().metrics()).isEqualTo(expected.metrics());
        }
    }

    /** The task needs three seconds at the device, so it outlives the handover. */
    @Test
    void aUserWhomTheHostMovesIsHandedOverWithItsTask() {
        SlewScenario network = SlewScenario.fromYaml(LOCAL)
                .set("stations", Map.of("layout", "line", "sites", 2, "downtilt_deg", -90))
                .build();
        List<String> handovers = new ArrayList<>();
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> station = host.add(network, heard, new RunListener() {
                @Override
                public void handedOver(HandoverResult handover) {
                    handovers.add(host.nowS() + " " + handover.user() + " " + handover.from() + " " + handover.to());
                }
            });
            host.run(0, 5, () -> {
                station.get().join("a", HERE);
                station.get().submit("a", 3e6, NEVER);
                host.at(1.5, () -> station.get().move("a", HERE.add(200, Vector3D.PLUS_I)));
            });
        }
        assertThat(handovers).containsExactly("2.0 a s0 s1");
        assertThat(heard.frames)
                .map(frame -> frame.users().get(0).station().orElseThrow())
                .startsWith("s0", "s0", "s1", "s1");
        assertThat(heard.tasks).singleElement().satisfies(task -> assertEnded(task, Outcome.COMPLETED, 3));
    }

    @Test
    void finishingCountsTheFrameThatEndsAsTheHostStops() {
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> added = host.add(scenario("policy: fixed"));
            host.run(0, 3, () -> {});
            BaseStation station = added.get();

            assertThat(station.isRunning()).isTrue();
            assertThat(station.finish().frames()).isEqualTo(3);
            assertThat(station.isRunning()).isFalse();
            assertThat(station.finish().frames()).isEqualTo(3);
            assertThatThrownBy(() -> station.join("a", HERE)).hasMessageContaining("finished");
        }
    }

    @Test
    void aHostThatOutlastsItsStationIsTold() {
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> station = host.add(scenario("duration_s: 2"));
            host.run(0, 3, () -> {});

            assertThat(station.get().isRunning()).isFalse();
            assertThatThrownBy(() -> station.get().join("a", HERE))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("ended at 2 s; raise duration_s");
        }
    }

    @Test
    void callsAtOneInstantKeepTheirOrderAndLoseNoTask() {
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> added = host.add(scenario(LOCAL), heard);
            host.run(0, 2, () -> {});
            BaseStation station = added.get();
            station.join("a", HERE);
            station.submit("a", 1e6, NEVER);
            station.leave("a");
            station.join("a", HERE);
            station.submit("a", 1e6, NEVER);

            assertThat(station.finish().metric("tasks_arrived")).isEqualTo(2);
        }
        assertThat(heard.tasks).extracting(TaskResult::outcome).containsExactly(Outcome.ABANDONED, Outcome.PENDING);
    }

    @Test
    void aTaskAtTheVeryEndIsRefused() {
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> station = host.add(scenario("{duration_s: 2, workload: host}"));
            host.run(0, 2, () -> {});

            assertThatThrownBy(() -> station.get().submit("u0", 1e6, NEVER)).hasMessageContaining("ended at 2 s");
        }
    }

    @ParameterizedTest
    @CsvSource({"doppler, 1, true", "doppler, 0.01, false", "quasi_static, 1, false"})
    void longJumpsAreWarnedOfUnderDopplerFading(String fading, double jumpM, boolean warned) {
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> station = host.add(scenario("{users: [], radio: {fading: " + fading + "}}"));
            host.run(0, 2, () -> {
                station.get().join("a", HERE);
                host.at(1, () -> station.get().move("a", HERE.add(jumpM, Vector3D.PLUS_I)));
            });

            assertThat(station.get().finish().warnings().stream().anyMatch(text -> text.contains("the host moved")))
                    .isEqualTo(warned);
        }
    }

    @Test
    void aWrongCallIsRefusedAndChangesNothing() {
        SlewScenario scenario = scenario("{duration_s: 4, users: [{id: own, position_m: [9, 0, 20]}]}");
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> added = host.add(scenario);
            host.run(0, 2, () -> {});
            BaseStation station = added.get();
            Map<String, Runnable> calls = Map.of(
                    "already has a user called own", () -> station.join("own", HERE),
                    "must be finite", () -> station.join("a", Vector3D.NaN),
                    "no user called a has joined", () -> station.leave("a"),
                    "moved by the scenario", () -> station.move("own", HERE),
                    "set workload.model to host", () -> station.submit("own", 1, 1));

            calls.forEach((message, call) -> assertThatThrownBy(call::run)
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(message));
            assertThat(station.finish().metrics())
                    .isEqualTo(scenario.toBuilder()
                            .set("duration_s", 2)
                            .build()
                            .run()
                            .metrics());
        }
    }

    @Test
    void aRefusedPlanStopsTheHostAndIsNotLost() {
        SlewScenario scenario = SlewScenario.builder()
                .policy(
                        "broken",
                        () -> seen -> Plan.builder("broken")
                                .command(seen.frame() < 2 ? 0 : 99, 0, Vector3D.PLUS_K)
                                .build())
                .build();
        try (TestHost host = host(TimeUnit.MICROSECONDS)) {
            Supplier<BaseStation> station = host.add(scenario);
            host.run(0, 10, () -> {});

            assertThat(host.nowS()).isEqualTo(2);
            assertThat(host.failed()).isTrue();
            assertThatThrownBy(station.get()::finish)
                    .hasMessageContainingAll("policy broken, frame 2", "no antenna 99");
        }
    }

    private static void assertEnded(TaskResult task, Outcome outcome, double endS) {
        assertThat(task.outcome()).isEqualTo(outcome);
        assertThat(task.endS()).isCloseTo(endS, within(1e-9));
    }

    private static SlewScenario scenario(String yaml) {
        return SlewScenario.fromYaml(yaml).build();
    }
}
