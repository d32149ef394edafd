package slewsim.internal.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;

/** What turning is worth against standing where the site survey says, and what it costs. */
class LookaheadTest {
    private static final String PLAZA = """
            duration_s: 8
            frame_s: 0.2
            objective: proportional_fair
            station: {position_m: [0, 0, 8], facing: {azimuth_deg: 0, elevation_deg: -10}}
            array: {columns: 3, rows: 1, directivity: 20}
            actuator: {mount: az_el, speed_deg_s: 300, retarget: blend, idle_power_w: 0, moving_power_w: 2}
            radio: {reference_gain_db: -80, fading: none}
            device: {mean_power_w: 0.04, max_power_w: 0.2, max_cpu_hz: 0, path_loss_exponent: 2.4}
            users: [{count: 6, region: {radius_m: [10, 70], azimuth_deg: [-80, 80], height_m: 1.5}, mobility: {model: random_waypoint, speed_m_s: 4}}]
            """;

    private static double rate(String policy, String... settings) {
        return Run.of(PLAZA + "policy: " + policy, settings).get(Metric.GEOMETRIC_MEAN_RATE);
    }

    @ParameterizedTest
    @CsvSource({"2, mute, 2", "2, receive, 8", "30, mute, 2", "30, mute, 8", "30, receive, 2", "300, mute, 1"})
    void itIsNotBehindTheBestFixedPointing(double speedDegS, String whileMoving, double durationS) {
        String[] settings = {
            "actuator.speed_deg_s=" + speedDegS, "actuator.while_moving=" + whileMoving, "duration_s=" + durationS
        };

        assertThat(rate("lookahead", settings)).isGreaterThan(0.99 * rate("best_fixed", settings));
    }

    /** These users cross several beams in a frame, so a mute turn is a sure loss for an unlikely gain. */
    @Test
    void norWhereUsersOutrunTheirForecasts() {
        ToDoubleFunction<String> bits = policy -> IntStream.range(0, 6)
                .mapToDouble(world -> Runs.bits(
                        policy,
                        Runs.YARD,
                        "replication=" + world,
                        "duration_s=24",
                        "actuator={speed_deg_s: 50, while_moving: mute}",
                        "users.0.mobility={model: random_waypoint, speed_m_s: 30}"))
                .sum();

        assertThat(bits.applyAsDouble("lookahead")).isGreaterThan(0.99 * bits.applyAsDouble("best_fixed"));
    }

    /** Each antenna hears one user well and the other badly. Whichever way they start, each must end at its own. */
    @ParameterizedTest
    @CsvSource({"1, 0.2", "0.2, 1"})
    void slowAntennasExchangeUsersIfBothGainByIt(double first, double second) {
        String user = "{id: %s, position_m: [40, %d, 1.5], fading_power: [%s, %s]}";
        String users = "users=[" + user.formatted("a", 20, first, second) + ", "
                + user.formatted("b", -20, second, first) + "]";
        String[] slow = {users, "array.columns=2", "duration_s=30", "warmup_s=20", "actuator.speed_deg_s=40"};

        // Under ideal, the other antenna adds a fifth to each user's gain.
        assertThat(rate("lookahead", slow)).isGreaterThan(0.8 * rate("ideal", slow));
    }

    @Test
    void aDearerJouleBuysLessTurningUntilItStandsAsBestFixedDoes() {
        List<Run> runs = Stream.of(0, 1e6, 1e12)
                .map(price -> Run.of(PLAZA + "policy: {name: lookahead, bits_per_joule: " + price + "}"))
                .toList();

        assertThat(runs.get(1).get(Metric.MOTOR_ENERGY))
                .isPositive()
                .isLessThan(0.7 * runs.get(0).get(Metric.MOTOR_ENERGY));
        assertThat(runs.get(1).get(Metric.GEOMETRIC_MEAN_RATE))
                .isStrictlyBetween(rate("best_fixed"), runs.get(0).get(Metric.GEOMETRIC_MEAN_RATE));
        assertThat(runs.get(2).get(Metric.TURNED)).isZero();
    }

    /** The user darts to and fro, so a line through its past is wrong at every turn. */
    @ParameterizedTest
    @ValueSource(strings = {"lookahead", "{name: dynamic, predict: true}"})
    void aKnownPathBeatsAPredictedOne(String policy) {
        String zigzag = IntStream.range(0, 22)
                .mapToObj(i -> "[" + 0.4 * i + ", 20, " + (i % 2 == 0 ? -6 : 6) + ", 1.5]")
                .collect(Collectors.joining(", ", "users=[{id: a, waypoints: [", "]}]"));

        assertThat(rate(policy, zigzag, "array.directivity=200", "knowledge.delay_s=0.2", "knowledge.future_s=2"))
                .isGreaterThan(1.2 * rate(policy, zigzag, "array.directivity=200", "knowledge.delay_s=0.2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lookahead", "static", "best_fixed", "staggered", "guarded"})
    void oneAntennaIsTheSameAloneAndAsAPanel(String policy) {
        assertThat(rate(policy, "array.columns=1", "radio.fading=quasi_static", "actuator.turns=panel"))
                .isCloseTo(rate(policy, "array.columns=1", "radio.fading=quasi_static"), withinPercentage(1e-6));
    }

    /** A slot at the rate of the final pointing would be lost for as long as an antenna is on its way. */
    @ParameterizedTest
    @ValueSource(strings = {"static", "saho", "staggered", "lookahead"})
    void turningCausesNoOutageUnderAPlannedRate(String policy) {
        String[] settings = {"users.0.mobility=null", "actuator.speed_deg_s=40"};
        double planned = rate(policy, settings[0], settings[1], "radio.rate=planned");

        assertThat(planned).isGreaterThan(0.85 * rate(policy, settings));
    }

    /** Any step takes a user out of the beam that was aimed at it, and a planned rate allows for no loss at all. */
    @ParameterizedTest
    @ValueSource(strings = {"fixed", "best_fixed", "static", "saho", "lookahead"})
    void norDoesAUserWhoWalks(String policy) {
        String walkers =
                "{duration_s: 20, warmup_s: 2, users: [{count: 4, mobility: {model: random_waypoint, speed_m_s: 1.4}}]}";
        String[] settings = {"policy=" + policy, "actuator.speed_deg_s=30"};

        assertThat(Run.of(walkers, settings[0], settings[1], "radio.rate=planned")
                        .get(Metric.MEAN_RATE))
                .isGreaterThan(0.85 * Run.of(walkers, settings).get(Metric.MEAN_RATE));
    }
}
