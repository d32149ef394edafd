package slewsim.internal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.BaseStation;
import slewsim.ManualClock;
import slewsim.SlewScenario;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.UserRecord;
import slewsim.internal.solver.pointing.IteratedLocalSearch;
import slewsim.model.PlanRefusedException;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.Slot;

class SimulationTest {
    private static final String WALKERS =
            "{duration_s: 12, users: [{count: 3, mobility: {model: random_waypoint, speed_m_s: 3}}]}";
    private static final String ONE_USER =
            "{duration_s: 3, radio: {fading: none}, device: {max_power_w: 1, max_cpu_hz: 5e9}, users: [{id: a, position_m: [0, 0, 30]}]}";

    /** What each frame's observation says of user u1. */
    private static List<Object> seenOfU1(String yaml) {
        List<Object> seen = new ArrayList<>();
        Run.under(
                observation -> {
                    observation.users().stream()
                            .filter(user -> user.id().equals("u1"))
                            .forEach(user -> seen.add(List.of(user.positionM(), user.fadingPower(2))));
                    return Plan.builder("watching").build();
                },
                yaml);
        return seen;
    }

    @Test
    void aUsersWorldDependsOnNeitherTheOthersNorTheMotorsNorTheFrameLength() {
        List<Object> alone = seenOfU1(WALKERS);
        assertThat(seenOfU1(
                        WALKERS.replace("count: 3", "count: 7").replace("{dur", "{actuator: {speed_deg_s: 9}, dur")))
                .isEqualTo(alone);
        List<Object> halves = seenOfU1(WALKERS.replace("{dur", "{frame_s: 0.5, dur"));
        assertThat(IntStream.range(0, 12).mapToObj(n -> halves.get(2 * n))).isEqualTo(alone);
        assertThat(seenOfU1(WALKERS.replace("{dur", "{replication: 0, seed: 2, dur")))
                .doesNotContainAnyElementsOf(alone);
    }

    @Test
    void aStillUserKeepsItsChannelUnlessFadingIsIid() {
        assertThat(new HashSet<>(seenOfU1("{duration_s: 5}"))).hasSize(1);
        assertThat(new HashSet<>(seenOfU1("{duration_s: 5, radio: {fading: iid}}")))
                .hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.1, 3", "0.3000001, 0.1, 4", "1, 0.3, 4", "0.5, 1, 1"})
    void everyFrameThatStartsBeforeTheEndRuns(String durationS, String frameS, int frames) {
        assertThat(Run.of("policy: fixed", "duration_s=" + durationS, "frame_s=" + frameS).frames)
                .hasSize(frames);
    }

    @Test
    void theIdealPolicyIsTheYardstickOfEveryOther() {
        Run ideal = Run.of(WALKERS, "policy=ideal", "actuator={settle_s: 1, step_deg: 20}");
        Run fixed = Run.of(WALKERS, "policy=fixed");
        assertThat(fixed.get(Metric.IDEAL_RATE)).isCloseTo(ideal.get(Metric.MEAN_RATE), withinPercentage(1e-5));
        assertThat(ideal.get(Metric.TURNING_SHARE)).isZero();
    }

    /** One turn of 45° at 100°/s, during which the only user sends into muted antennas. */
    @Test
    void timeAndBitsLostToRotationAreCounted() {
        Run run = Run.of(
                ONE_USER,
                "policy=dynamic",
                "array={columns: 1, rows: 1}",
                "users.0.position_m=[30, 0, 30]",
                "actuator={speed_deg_s: 100, idle_power_w: 1, moving_power_w: 5, while_moving: mute}");
        assertThat(run.frames.get(0).turningS()).isCloseTo(0.45, within(1e-9));
        assertThat(run.user(0, 0).offloadedBits())
                .isCloseTo(0.55 * run.user(1, 0).offloadedBits(), withinPercentage(1e-6));
        assertThat(run.user(0, 0).rotationLossBits())
                .isCloseTo(0.45 * run.user(1, 0).offloadedBits(), withinPercentage(1e-6));
        assertThat(run.user(0, 0).energyJ()).isCloseTo(10, within(1e-6));
        assertThat(run.get(Metric.TURNED)).isCloseTo(45, within(1e-9));
        assertThat(run.get(Metric.MOTOR_ENERGY)).isCloseTo(3 + 4 * 0.45, within(1e-9));
        assertThat(run.get(Metric.BITS_PER_JOULE))
                .isCloseTo(3 * run.get(Metric.MEAN_RATE) / 34.8, withinPercentage(1e-4));
    }

    @Test
    void aFixedArraysGapToTheIdealIsPointing() {
        Run run = Run.of(ONE_USER, "policy=fixed", "users.0.position_m=[30, 0, 30]");
        assertThat(run.get(Metric.ROTATION_LOSS)).isZero();
        assertThat(run.get(Metric.POINTING_LOSS))
                .isCloseTo(run.get(Metric.IDEAL_RATE) - run.get(Metric.MEAN_RATE), withinPercentage(1e-3));
    }

    @Test
    void deliveredBitsComeFromTheTruthNotFromThePlan() {
        Run boastful = Run.under(
                seen -> Plan.builder("mine")
                        .slot(new Slot("a", 0, 0.25, 1, 1e30))
                        .slot(new Slot("a", 0.5, 0.25, 1, 1e30))
                        .build(),
                ONE_USER);
        double snr = 9 * Math.pow(0.125 / 4 / Math.PI, 2) * Math.pow(30, -2.8) * 18 / 1e-13;
        assertThat(boastful.user(0, 0).bits())
                .isCloseTo(0.5 * 1e7 / 1.1 * Math.log1p(snr) / Math.log(2), withinPercentage(1e-3));
        assertThat(boastful.frames.get(0).plannedBits())
                .isGreaterThan(4 * boastful.frames.get(0).bits());
    }

    @Test
    void aLaterPlanReplacesPendingCommandsButAnIdleFrameDoesNot() {
        Policy late = seen -> Plan.builder("mine")
                .command(0, 1.5, seen.hardware().nearestInCap(Vector3D.PLUS_I))
                .build();
        assertThat(Run.under(late, ONE_USER).moves).isEmpty();
        assertThat(Run.under(late, "{duration_s: 3, users: [{waypoints: [[0, 0, 0, 9], [1, 0, 0, 9]]}]}").moves)
                .singleElement()
                .satisfies(move -> assertThat(move.timeS()).isEqualTo(1.5));
    }

    static Stream<Arguments> unlawfulPlans() {
        Function<Consumer<Plan.Builder>, Policy> plan = part -> seen -> {
            Plan.Builder builder = Plan.builder("mine");
            part.accept(builder);
            return builder.build();
        };
        return Stream.of(
                Arguments.of(plan.apply(p -> p.slot(new Slot("b", 0, 1, 1, 1))), "b, who is not in this frame"),
                Arguments.of(plan.apply(p -> p.slot(new Slot("a", 0.5, 0.6, 1, 1))), "is not within the frame of 1 s"),
                Arguments.of(plan.apply(p -> p.slot(new Slot("a", 0, Double.NaN, 1, 1))), "is not within the frame"),
                Arguments.of(
                        plan.apply(p -> p.slot(new Slot("a", 0, 0.5, 1, 1)).slot(new Slot("a", 0.4, 0.1, 1, 1))),
                        "overlaps"),
                Arguments.of(plan.apply(p -> p.slot(new Slot("a", 0, 1, 1.01, 1))), "max_power_w"),
                Arguments.of(plan.apply(p -> p.cpu("a", 6e9)), "max_cpu_hz"),
                Arguments.of(plan.apply(p -> p.cpu("a", 5e9)), "spends 12.5 J, more than its energy_j of 10"),
                Arguments.of(plan.apply(p -> p.command(9, 0, Vector3D.PLUS_K)), "no antenna 9"),
                Arguments.of(plan.apply(p -> p.command(0, -1, Vector3D.PLUS_K)), "commanded at -1 s"),
                Arguments.of(plan.apply(p -> p.command(0, 0, Vector3D.PLUS_I)), "max_zenith_deg, 60"),
                Arguments.of(plan.apply(p -> p.command(0, 0, Vector3D.NaN)), "unit vector"),
                Arguments.of(plan.apply(p -> p.mode("idle")), "mode"),
                Arguments.of((Policy) seen -> null, "returned null"));
    }

    @ParameterizedTest
    @MethodSource("unlawfulPlans")
    void aPlanThatBreaksALimitIsRefused(Policy policy, String limit) {
        assertThatThrownBy(() -> Run.under(policy, ONE_USER))
                .isInstanceOf(PlanRefusedException.class)
                .hasMessageStartingWith("policy mine, frame 0: ")
                .hasMessageContaining(limit);
    }

    /** The antenna faces the only user, and in mid-slot starts a turn of 45° at 90°/s, away from it. */
    @Test
    void anAntennaThatLeavesEarlyLosesToRotationNotToPointing() {
        Policy leaving = seen -> Plan.holding("mine", seen, seen.users().get(0).aim())
                .command(0, 0.5, new Vector3D(1, 0, 1).normalize())
                .build();
        Run run = Run.under(
                leaving,
                "{duration_s: 1, array: {columns: 1, rows: 1}, actuator: {speed_deg_s: 90, while_moving: mute}, users: [{position_m: [0, 0, 30]}]}");
        UserRecord user = run.user(0, 0);
        assertThat(user.rotationLossBits()).isCloseTo(user.offloadedBits(), withinPercentage(1e-4));
        assertThat(user.pointingLossBits()).isZero();
    }

    @Test
    void aTraceOrHostCannotBringMoreUsersThanTheLimit() {
        ManualClock clock = new ManualClock();
        BaseStation station = SlewScenario.fromYaml("{users: [], array: {columns: 64, rows: 64}}")
                .build()
                .attach(clock);
        IntStream.range(0, 977).forEach(m -> station.join("u" + m, Vector3D.PLUS_K));
        clock.nanos = 1;
        assertThatThrownBy(station::finish)
                .hasMessageContaining(
                        "in frame 0, 977 users at once are too many; the limit is 976 with 4096 antennas");
    }

    @Test
    void adaptiveStaysStaticWhereARotationFitsButLoses() {
        String scenario =
                "{duration_s: 6, warmup_s: 2, radio: {fading: none}, users: [{position_m: [25, 0, 25]}, {position_m: [-25, 0, 25]}], actuator: {speed_deg_s: 720}}";
        Run saho = Run.of(scenario, "policy=saho");
        Run adaptive = Run.of(scenario, "policy=adaptive");
        assertThat(saho.get(Metric.DYNAMIC_SHARE)).isEqualTo(1);
        assertThat(adaptive.get(Metric.DYNAMIC_SHARE)).isZero();
        assertThat(adaptive.get(Metric.MEAN_RATE)).isGreaterThan(saho.get(Metric.MEAN_RATE));
        assertThat(Run.of(scenario, "policy=adaptive", "actuator.speed_deg_s=1e5")
                        .get(Metric.DYNAMIC_SHARE))
                .isEqualTo(1);
    }

    @Test
    void stillUsersGetSolvesAnswerAtAnyMotorSpeed() {
        Scenario slow = Run.scenario("{policy: static, duration_s: 9, actuator: {speed_deg_s: 10}}");
        double solved = IteratedLocalSearch.solve(slow.simulation(0).opening().snapshot())
                .allocation()
                .weightedBits();
        assertThat(Run.of(slow).frames.get(8).bits()).isCloseTo(solved, withinPercentage(1e-5));
    }

    /** Every built-in policy, at the corners of the legal range, with the assumptions lifted at random. */
    @Property(seed = "71", tries = 150)
    void noLegalScenarioGivesNanOrAnUnlawfulPlan(@ForAll long seed) {
        Random random = new Random(seed);
        Function<String, String> any = choices -> {
            String[] each = choices.split("\\|", -1);
            return each[random.nextInt(each.length)];
        };
        double frameS = Double.parseDouble(any.apply("1e-4|0.01|1|100"));
        Run run = Run.of(
                "{}",
                "policy=" + BuiltIn.ALL.get(random.nextInt(BuiltIn.ALL.size())).name(),
                "seed=" + random.nextInt(99),
                "frame_s=" + frameS,
                "duration_s=" + 3 * frameS,
                "array={columns: 2, rows: " + any.apply("1|2") + ", directivity: " + any.apply("0|0.3|4|100")
                        + ", max_zenith_deg: " + any.apply("0|60|90") + "}",
                "actuator={mount: " + any.apply("great_circle|pan_tilt") + ", speed_deg_s: "
                        + any.apply("0.01|360|.inf") + ", acceleration_deg_s2: " + any.apply("100|.inf")
                        + ", settle_s: " + any.apply("0|0.01") + ", step_deg: " + any.apply("0|7") + ", while_moving: "
                        + any.apply("mute|receive") + "}",
                "radio={reference_gain_db: " + any.apply("-200|-80|-40|5") + ", fading: "
                        + any.apply(frameS > 1 ? "none|iid" : "quasi_static|doppler|iid")
                        + any.apply("|, rate: planned|, rate: planned, margin_db: 3|, max_efficiency_bps_hz: 4") + "}",
                "device={mean_power_w: " + any.apply("0|1e-4|10") + ", max_power_w: " + any.apply("0|0.2|.inf|.inf")
                        + ", circuit_power_w: " + any.apply("0|0.1") + ", max_cpu_hz: " + any.apply("0|1e9|.inf")
                        + ", min_bits: " + any.apply("0|0|1e3|1e12") + "}",
                "knowledge=" + any.apply("{}|{csi: statistical}|{delay_s: 0.3, position_error_m: 2}"),
                "objective=" + any.apply("sum_rate|proportional_fair"),
                "workload="
                        + any.apply("full_buffer|{model: poisson, tasks_per_s: " + 2 / frameS + ", task_bits: "
                                + 1e6 * frameS + ", deadline_s: " + 1.5 * frameS + "}"),
                "users="
                        + any.apply("[{position_m: [0, 0, 0]}, {position_m: [0.03125, 0, 0]}, {position_m: [0, 0, -5]}]"
                                + "|[{position_m: [9, 9, 9]}, {position_m: [9, 9, 9]}]"
                                + "|[{waypoints: [[0, -1, 0, 0], [" + 2.5 * frameS
                                + ", 1, 0, 0]]}, {position_m: [-20, 0, 9]}]"
                                + "|[{count: 3, mobility: {model: random_waypoint}}]"));
        assertThat(run.frames).hasSize(3).allSatisfy(frame -> {
            assertThat(List.of(
                            frame.bits(), frame.plannedBits(), frame.idealBits(), frame.turningS(), frame.turnedRad()))
                    .allMatch(value -> value >= 0 && Double.isFinite(value));
            assertThat(frame.sum(UserRecord::rotationLossBits) + frame.sum(UserRecord::pointingLossBits))
                    .isFinite();
            assertThat(frame.sum(UserRecord::slotS)).isLessThanOrEqualTo(frameS * (1 + 1e-9));
            assertThat(frame.users())
                    .allMatch(user -> user.energyJ() <= user.device().energyJ() * (1 + 1e-8));
        });
    }
}
