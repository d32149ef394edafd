package slewsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.cli.Cli;
import slewsim.internal.results.Rows;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.model.InputException;
import slewsim.model.PlanRefusedException;
import slewsim.model.Schedule;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Slot;
import slewsim.policy.User;

/** Several users at once, from the scenario to the results. */
class StreamsTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    private static final String STREET = """
            duration_s: 1
            frame_s: 0.1
            policy: fixed
            station: {position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: -10}}
            array: {columns: 2, rows: 3, pattern: 3gpp}
            radio: {frequency_hz: 3.5e9, propagation: umi}
            users: [{count: 8, region: {radius_m: [15, 150], azimuth_deg: [-60, 60], height_m: 1.5}, mobility: random_waypoint}]
            """;

    /** The plan of the stored cases: each user sends at full power for half the frame, starting one after another. */
    private static Plan overlapping(Observation seen) {
        List<User> users = seen.users();
        Plan.Builder plan = Plan.builder("overlap");
        for (int k = 0; k < seen.antennas().size(); k++) {
            plan.command(k, 0, users.get(k % users.size()).aim().get(k));
        }
        double halfS = seen.frameS() / 2;
        for (int m = 0; m < users.size(); m++) {
            User user = users.get(m);
            plan.slot(new Slot(
                    user.id(),
                    halfS * m / users.size(),
                    halfS,
                    user.device().maxPowerW(),
                    user.snrPerWatt(user.aim())));
        }
        return plan.build();
    }

    static List<Path> deliveries() throws IOException {
        try (Stream<Path> files = Files.list(CASES.resolve("streams"))) {
            return files.filter(file -> file.toString().endsWith(".yaml") && !file.endsWith("zf-short.yaml"))
                    .sorted()
                    .toList();
        }
    }

    static List<Map<String, String>> bestKnown() {
        return Rows.of(CASES.resolve("groups/expected.csv"));
    }

    @ParameterizedTest
    @MethodSource("deliveries")
    void deliversEachUsersBits(Path scenario) throws IOException {
        FrameRecord frame = Run.under(StreamsTest::overlapping, Files.readString(scenario))
                .frames
                .get(0);

        assertThat(Rows.of(Path.of(scenario.toString().replace(".yaml", ".expected.csv"))))
                .hasSameSizeAs(frame.users())
                .allSatisfy(row -> assertThat(frame.sum(user -> user.id().equals(row.get("user")) ? user.bits() : 0))
                        .isCloseTo(Rows.number(row, "bits"), within(1e-4 * frame.bits())));
    }

    @ParameterizedTest
    @MethodSource("bestKnown")
    void nearlyReachesTheBestKnownSchedule(Map<String, String> row) {
        Run run = Run.of(Run.scenario(CASES.resolve("groups").resolve(row.get("file")), "policy=" + row.get("policy")));
        DoubleSummaryStatistics bits =
                run.frames.get(0).users().stream().mapToDouble(UserRecord::bits).summaryStatistics();

        assertThat((row.get("measure").equals("least") ? bits.getMin() : bits.getSum())
                        / Rows.number(row, "best_known"))
                .isBetween(0.98, 1.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mrc", "zf", "mmse", "sic"})
    void movingUsersGetTheIntegralOfTheirSinr(String combining) {
        double[] summed = new double[3];
        double[] powersW = {0.1, 0.2, 0.05};
        Run run = Run.under(
                seen -> {
                    List<Vector3D> upright = Collections.nCopies(4, Vector3D.PLUS_K);
                    for (int step = 0; step < 2000; step++) {
                        double atS = (step + 0.5) / 2000;
                        List<User> then = seen.users().stream()
                                .map(user -> user.at(user.futurePositionM(atS).orElseThrow()))
                                .toList();
                        double[] sinrs = seen.groups().sinrs(then, powersW, upright);
                        IntStream.range(0, 3)
                                .forEach(m -> summed[m] += then.get(m).rateBps(1, sinrs[m]) / 2000);
                    }
                    Plan.Builder plan = Plan.builder("together");
                    IntStream.range(0, 3)
                            .forEach(m -> plan.slot(new Slot(seen.users().get(m).id(), 0, 1, powersW[m], 1)));
                    return plan.build();
                },
                """
                duration_s: 1
                array: {columns: 2, rows: 2, spacing_wavelengths: 2}
                radio: {streams: 3, combining: %s, fading: none}
                knowledge: {future_s: 1}
                users: [{count: 3, mobility: {model: random_waypoint, speed_m_s: 12}}]
                """.formatted(combining));

        IntStream.range(0, 3)
                .forEach(m -> assertThat(run.user(0, m).bits()).isCloseTo(summed[m], withinPercentage(0.01)));
    }

    @Test
    void fourStreamsMissAtMostHalfTheDeadlines() {
        String tasks = STREET + "workload: {model: poisson, tasks_per_s: 40, task_bits: 4e5, deadline_s: 0.05}";
        double tdma = Run.of(tasks, "frame_s=0.01").get(Metric.DEADLINE_MISSES);

        assertThat(tdma).isGreaterThan(50);
        assertThat(Run.of(tasks, "frame_s=0.01", "radio.streams=4").get(Metric.DEADLINE_MISSES))
                .isLessThan(tdma / 2);
    }

    @ParameterizedTest
    @CsvSource({"mmse, instant, 2", "zf, statistical, 1.5", "mrc, instant, 1", "mrc, statistical, 0.97"})
    void moreStreamsDeliverNoLess(String combining, String csi, double least) {
        String known = "knowledge.csi=" + csi;

        assertThat(meanRate(known, "radio.streams=4", "radio.combining=" + combining))
                .isGreaterThan(least * meanRate(known));
    }

    /** A station that knows only the mean channels can lose a tenth in one short run, so this takes several. */
    private static double meanRate(String... settings) {
        return IntStream.range(0, 6)
                .mapToDouble(replication ->
                        Run.of(STREET + "replication: " + replication, settings).get(Metric.MEAN_RATE))
                .average()
                .orElseThrow();
    }

    /** The margin suits TDMA. Without one of their own, groups spend about half their time in outage. */
    @ParameterizedTest
    @CsvSource({"mrc, instant, 1", "mmse, instant, 1.5", "zf, statistical, 1"})
    void groupsLearnTheMarginOfTheirPlannedRates(String combining, String csi, double least) {
        String planned = STREET.replace("umi}", "umi, rate: planned, margin_db: 1}")
                .replace("duration_s: 1", "duration_s: 4\nobjective: proportional_fair\nknowledge: {csi: " + csi + "}");
        Run grouped = Run.of(planned, "radio.streams=4", "radio.combining=" + combining);

        assertThat(grouped.get(Metric.GEOMETRIC_MEAN_RATE))
                .isGreaterThan(least * Run.of(planned).get(Metric.GEOMETRIC_MEAN_RATE));
        // One short run's share can be twice the usual.
        assertThat(IntStream.range(0, 6)
                        .mapToObj(replication -> Run.of(
                                planned + "replication: " + replication,
                                "radio.streams=4",
                                "radio.combining=" + combining))
                        .flatMap(run -> run.frames.stream())
                        .mapToDouble(frame -> frame.stations().get(0).groupOutageShare())
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow())
                .isLessThan(0.15);
    }

    @Test
    void stillUsersSoonPayNothingForTheMargin() {
        String still =
                STREET.replace("random_waypoint", "stationary").replace("umi}", "umi, streams: 4, fading: none}");
        double adaptiveBits = Run.of(still).frames.get(0).bits();

        assertThat(Run.of(still, "radio.rate=planned", "duration_s=4")
                        .frames
                        .get(39)
                        .bits())
                .isCloseTo(adaptiveBits, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mute", "receive"})
    void anAnalogArraysPlannedRateHoldsWhileAntennasTurn(String whileMoving) {
        Run run = Run.of(
                STREET,
                "users.0.mobility=stationary",
                "policy=dynamic",
                "objective=proportional_fair",
                "radio.combining=analog",
                "radio.rate=planned",
                "actuator.while_moving=" + whileMoving);

        assertThat(run.get(Metric.MEAN_RATE)).isPositive();
        assertThat(run.get(Metric.OUTAGE_SHARE)).isCloseTo(0, within(1e-5));
    }

    @Test
    void lookaheadKeepsUpWithBestFixedWhenUsersOutrunTheMotors() throws IOException {
        String study = Files.readString(Path.of("scenarios/studies/multi-user.yaml"));
        String cars = study.substring(study.indexOf("duration_s"), study.indexOf("\nstudy:"))
                + "\n    mobility: {model: random_waypoint, speed_m_s: 15}\nactuator: {preset: flir_ptu_d300}";

        assertThat(Run.of(cars, "policy=lookahead").get(Metric.WORST_USER_RATE))
                .isGreaterThan(0.99 * Run.of(cars, "policy=best_fixed").get(Metric.WORST_USER_RATE));
    }

    @Test
    void quickMuteMotorsLiftTheWorstUser() {
        ToDoubleFunction<String> worst = policy -> IntStream.range(0, 4)
                .mapToDouble(world -> Run.of(Run.scenario(
                                Path.of("scenarios/street-mmwave.yaml"),
                                "objective=max_min",
                                "actuator.while_moving=mute",
                                "duration_s=6",
                                "replication=" + world,
                                "policy=" + policy))
                        .get(Metric.WORST_USER_RATE))
                .sum();

        assertThat(worst.applyAsDouble("lookahead")).isGreaterThan(1.1 * worst.applyAsDouble("best_fixed"));
    }

    @ParameterizedTest
    @CsvSource({"radio.streams=4, MEAN_RATE", "objective=max_min, WORST_USER_RATE"})
    void lookaheadKeepsUpWithBestFixedOnSlowMuteMotors(String setting, Metric metric) {
        String slow = "actuator={preset: flir_ptu_d300, while_moving: mute}";
        ToDoubleFunction<String> score =
                policy -> Run.of(STREET, setting, slow, "duration_s=6", "frame_s=1", "policy=" + policy)
                        .get(metric);

        assertThat(score.applyAsDouble("lookahead")).isGreaterThan(0.99 * score.applyAsDouble("best_fixed"));
    }

    @Test
    void sahoJudgesAGroupsSlotByItsSlowestAntenna() {
        String two =
                "{duration_s: 1, array: {columns: 2, rows: 1}, radio: {streams: 2}, users: [{position_m: [30, 0, 30]}, {position_m: [-30, 0, 30]}]}";
        Plan fast = Run.of(two, "actuator.speed_deg_s=450").frames.get(0).plan();

        assertThat(fast.mode()).isEqualTo("dynamic");
        assertThat(fast.slots()).hasSize(2).allMatch(slot -> slot.startS() == 0);
        assertThat(fast.tightestSlot().orElseThrow().rotationS()).isCloseTo(45.0 / 450, within(1e-3));
        assertThat(Run.of(two, "actuator.speed_deg_s=40").frames.get(0).plan().mode())
                .isEqualTo("static");
    }

    @Test
    void aPlannedRateHoldsInAGroupWhileAntennasTurn() {
        Run run = Run.of(
                STREET,
                "users.0.mobility=stationary",
                "policy=dynamic",
                "radio.streams=3",
                "radio.rate=planned",
                "actuator.while_moving=mute");

        assertThat(run.frames).anyMatch(frame -> frame.sum(UserRecord::slotS) > 0.15);
        assertThat(run.get(Metric.OUTAGE_SHARE)).isCloseTo(0, within(1e-5));
    }

    @Test
    void anAnalogArrayAddsAmplitudesAndPaysForOneRfChain() {
        String two = """
                duration_s: 1
                policy: fixed
                array: {columns: 2, rows: 1, pattern: isotropic, rf_chain_power_w: 1, element_power_w: 0.1}
                users: [{position_m: [0, 0, 30], fading_power: [9, 1]}]
                """;
        Run digital = Run.of(two);
        Run analog = Run.of(two, "radio.combining=analog");

        assertThat(analog.slots.get(0).meanSnr() / analog.slots.get(0).powerW())
                .isCloseTo(
                        (3 + 1)
                                * (3 + 1)
                                / 2.0
                                / (9 + 1)
                                * digital.slots.get(0).meanSnr()
                                / digital.slots.get(0).powerW(),
                        withinPercentage(1e-6));
        assertThat(analog.get(Metric.PLANNED_RATE)).isCloseTo(analog.get(Metric.MEAN_RATE), withinPercentage(1e-4));
        assertThat(analog.get(Metric.RF_CHAIN_ENERGY)).isCloseTo(1.2, within(1e-12));
        assertThat(digital.get(Metric.RF_CHAIN_ENERGY)).isCloseTo(2.2, within(1e-12));
    }

    @Test
    void eachAntennaIsDealtTheMemberThatItIsNearest() {
        List<Schedule> schedules = new ArrayList<>();
        List<User> users = new ArrayList<>();
        Run.under(
                seen -> {
                    users.addAll(seen.users());
                    schedules.add(seen.groups().dynamicSchedule());
                    Plan.Builder plan = Plan.builder("parting");
                    IntStream.range(0, 4)
                            .forEach(k ->
                                    plan.command(k, 0, users.get(k / 2).aim().get(k)));
                    return plan.build();
                },
                "{duration_s: 2, array: {columns: 4, rows: 1}, radio: {streams: 2}, users: [{position_m: [20, 0, 30]}, {position_m: [-20, 5, 30]}]}");

        assertThat(schedules.get(1).groups())
                .isNotEmpty()
                .allSatisfy(group -> IntStream.range(0, 4)
                        .forEach(k -> assertThat(group.boresights().get(k))
                                .isEqualTo(users.get(k / 2).aim().get(k))));
    }

    @Test
    void refusesWhatTheReceiverCannotDo() {
        assertThatThrownBy(() -> Run.under(StreamsTest::overlapping, STREET.replace("umi}", "umi, streams: 2}")))
                .isInstanceOf(PlanRefusedException.class)
                .hasMessageContaining("3 users would be on the air, but radio.streams is 2");
        assertThatThrownBy(() -> Run.scenario(CASES.resolve("streams/zf-short.yaml")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("zero forcing needs an antenna for each stream");
        assertThatThrownBy(() -> Run.scenario(STREET, "radio.streams=2", "radio.combining=analog"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one RF chain");
        assertThatThrownBy(() -> Run.scenario(STREET, "radio.streams=2", "policy={name: lookahead, bits_per_joule: 1}"))
                .hasMessageContaining("remove bits_per_joule");
    }

    @Test
    void theExampleSharesSlotsAndUsersCsvHasTheSinr(@TempDir Path out) {
        Cli.ok(
                "run",
                CASES.resolve("groups/max-min.yaml"),
                "--policy",
                "examples/policies/BestSinr.java",
                "--no-report",
                "--out",
                out);
        List<Map<String, String>> users = Rows.of(out.resolve("users.csv"));

        assertThat(users.stream().mapToDouble(row -> Rows.number(row, "slot_s")).sum())
                .isGreaterThan(2);
        assertThat(users)
                .allSatisfy(row ->
                        assertThat(Rows.number(row, "mean_sinr_db")).isLessThan(Rows.number(row, "mean_snr_db")));
    }

    @Test
    void solveListsTheGroups() {
        assertThat(Cli.ok("solve", CASES.resolve("groups/spread.yaml")).out())
                .containsPattern("group +slot 1 s +u\\d, u\\d, u\\d");
    }
}
