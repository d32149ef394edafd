package slewsim.internal.sim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.TaskResult;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.PolicyProvider;

/** What must hold for any network. */
class NetworkLawsTest {
    private static final String WEST =
            "{id: west, position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: -10}}";
    private static final String EAST =
            "{id: east, position_m: [150, 0, 10], facing: {azimuth_deg: 180, elevation_deg: -10}}";
    private static final String STREET = """
            duration_s: 1
            frame_s: 0.1
            policy: fixed
            stations: [%s, %s]
            array: {rows: 2, columns: 2, pattern: 3gpp}
            actuator: {mount: az_el, speed_deg_s: 2000}
            radio: {frequency_hz: 3.5e9, propagation: umi}
            device: {energy_j: 0.005, max_cpu_hz: 1e8, max_power_w: 0.2}
            users:
              - {id: a, station: west, waypoints: [[0, 40, 20, 1.5], [2, 50, 10, 1.5]]}
              - {id: b, station: west, waypoints: [[0, 30, -25, 1.5], [0.35, 31, -24, 1.5], [2, 30, -20, 1.5]]}
              - {id: c, station: east, waypoints: [[0, 110, 15, 1.5], [2, 100, 20, 1.5]]}
              - {id: d, station: east, waypoints: [[0, 95, -30, 1.5], [0.75, 96, -28, 1.5]]}
            """.formatted(WEST, EAST);

    private static final String[] CARS = {
        "duration_s=4",
        "association={hysteresis_db: 0, interruption_s: 0.15}",
        "users=[{id: a, waypoints: [[0, 30, 15, 1.5], [2, 120, 15, 1.5], [4, 30, 15, 1.5], [5, 30, 15, 1.5]]},"
                + " {id: b, waypoints: [[0, 125, -15, 1.5], [3.03, 20, -15, 1.5]]}]"
    };

    private static List<Double> bits(Run run, String... users) {
        return run.frames.stream()
                .flatMap(frame -> frame.users().stream())
                .filter(user -> users.length == 0 || List.of(users).contains(user.id()))
                .map(UserRecord::bits)
                .toList();
    }

    private static String[] with(String[] first, String... more) {
        return Stream.concat(Stream.of(first), Stream.of(more)).toArray(String[]::new);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "radio.fading=quasi_static",
                "radio.fading=iid",
                "policy=random",
                "policy=saho",
                "knowledge.position_error_m=2"
            })
    void separateBandsEqualSeparateRuns(String setting) {
        Run both = Run.of(STREET, setting, "stations.1.band=b");
        Run west = Run.of(STREET, setting, "stations.1=null", "users.3=null", "users.2=null");
        Run east = Run.of(STREET, setting, "stations.0=null", "users.0=null", "users.0=null");

        assertThat(bits(both, "a", "b")).isEqualTo(bits(west));
        assertThat(bits(both, "c", "d")).isEqualTo(bits(east));
        assertThat(both.get(Metric.INTERFERENCE_LOSS)).isZero();
    }

    /** Before a handover, the new station hears its coming user as its strongest interferer. */
    @ParameterizedTest
    @ValueSource(strings = {"policy=static", "policy=lookahead", "policy=best_fixed"})
    void aLoneUserFaresTheSameOnOneBandAsOnTwo(String policy) {
        String[] lone = with(CARS, policy, "users.1=null", "array.rows=1", "radio.propagation=power_law");
        Run shared = Run.of(STREET, lone);

        assertThat(shared.get(Metric.HANDOVERS)).isPositive();
        assertThat(shared.get(Metric.MEAN_RATE))
                .isCloseTo(
                        Run.of(STREET, with(lone, "stations.1.band=b")).get(Metric.MEAN_RATE), withinPercentage(0.01));
    }

    @Test
    void theOnlyEntryOfStationsEqualsStation() {
        String alone =
                "{duration_s: 3, policy: saho, radio: {fading: iid, propagation: umi}, users: [{mobility: random_waypoint}], ";

        assertThat(bits(Run.of(alone + "stations: [{position_m: [5, 0, 10]}]}")))
                .isEqualTo(bits(Run.of(alone + "station: {position_m: [5, 0, 10]}}")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"quasi_static", "iid"})
    void aLinksFadingDoesNotDependOnWhenItWasFirstNeeded(String fading) {
        String[] car = with(
                CARS,
                "radio.fading=" + fading,
                "association={}",
                "users.1=null",
                "stations.1.band=b",
                "knowledge.delay_s=0.2");
        Run roaming = Run.of(STREET, car);
        Run pinned = Run.of(STREET, with(car, "users.0.station=east"));

        List<Integer> atEast = IntStream.range(0, 40)
                .filter(n -> roaming.user(n, 0).station().equals("east"))
                .boxed()
                .toList();
        assertThat(atEast).isNotEmpty().doesNotContain(0);
        atEast.forEach(n -> assertThat(roaming.user(n, 0).bits())
                .isEqualTo(pinned.user(n, 0).bits()));
    }

    /** In the first frame nothing has been measured, so the plans are the same. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "policy=fixed",
                "policy=dynamic",
                "policy=staggered",
                "radio.fading=doppler",
                "actuator.turns=panel",
                "actuator.while_moving=receive",
                "array.pattern=cosine"
            })
    void mmseNeverDoesWorseThanMrcNorBetterThanNoInterference(String setting) {
        String[] once = {"policy=dynamic", setting, "duration_s=0.1"};
        List<Double> mrc = bits(Run.of(STREET, once));
        List<Double> mmse = bits(Run.of(STREET, with(once, "radio.combining=mmse")));
        List<Double> free = bits(Run.of(STREET, with(once, "stations.1.band=b")));

        assertThat(mmse).isNotEqualTo(mrc);
        for (int m = 0; m < 4; m++) {
            assertThat(mmse.get(m)).isBetween(mrc.get(m) * (1 - 1e-4), free.get(m) * (1 + 1e-4));
        }
    }

    /** The last digits of the positions change, which can tip a near tie in a search such as that of lookahead. */
    @ParameterizedTest
    @ValueSource(strings = {"fixed", "dynamic", "static"})
    void movingTheWholeWorldChangesNothing(String policy) {
        String city = """
                duration_s: 1
                frame_s: 0.1
                stations: {layout: hexagonal, sites: 2, sectors: 3, distance_m: 120}
                array: {rows: 1, columns: 2, pattern: 3gpp}
                radio: {frequency_hz: 3.5e9, propagation: umi}
                device: {energy_j: 0.005, max_cpu_hz: 0}
                users: [{count: 8, region: {radius_m: [20, 120], height_m: 1.5}, mobility: {model: random_waypoint, speed_m_s: 15}}]
                """;
        Run here = Run.of(city, "policy=" + policy);
        Run there = Run.of(city, "policy=" + policy, "stations.origin_m=[5000.5, -12345]");

        assertThat(there.get(Metric.HANDOVERS)).isPositive().isEqualTo(here.get(Metric.HANDOVERS));
        assertThat(there.get(Metric.MEAN_RATE)).isCloseTo(here.get(Metric.MEAN_RATE), withinPercentage(1e-2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sum_rate", "proportional_fair", "deadlines"})
    void everyTaskAndBitIsAccountedForAcrossHandovers(String objective) {
        Run run = Run.of(
                STREET,
                with(
                        CARS,
                        "objective=" + objective,
                        "edge.cpu_hz=2e9",
                        "workload={model: poisson, tasks_per_s: 20, task_bits: 5e4, deadline_s: 0.6}"));

        assertThat(run.get(Metric.HANDOVERS)).isGreaterThanOrEqualTo(3);
        assertThat(run.tasks)
                .extracting(TaskRecord::id)
                .hasSize((int) run.get(Metric.TASKS_ARRIVED))
                .doesNotHaveDuplicates();
        assertThat(run.tasks)
                .filteredOn(task -> task.outcome() == TaskResult.Outcome.ABANDONED)
                .allMatch(task -> task.user().equals("b") && Math.abs(task.endS() - 3.03) < 1e-9);
        assertThat(run.tasks)
                .filteredOn(task -> task.outcome() == TaskResult.Outcome.COMPLETED)
                .hasSizeGreaterThan(run.tasks.size() / 2)
                .allSatisfy(task -> assertThat(task.localBits() + task.serverBits())
                        .isCloseTo(task.bits(), withinPercentage(1e-4)));
        assertThat(run.tasks.stream()
                        .mapToDouble(task -> task.localBits() + task.offloadedBits())
                        .sum())
                .isCloseTo(run.frames.stream().mapToDouble(FrameRecord::bits).sum(), withinPercentage(1e-6));
        assertThat(run.frames.stream().flatMap(frame -> frame.users().stream()))
                .filteredOn(user -> user.station().isEmpty())
                .allMatch(user -> user.offloadedBits() == 0)
                .anyMatch(user -> user.localBits() > 0);
    }

    @Test
    void oneOverloadedServerIsNamedThoughTheMeanLoadIsLow() {
        Run run = Run.of(
                STREET,
                "stations.1.edge.cpu_hz=1e7",
                "warmup_s=0.3",
                "workload={model: periodic, tasks_per_s: 10, task_bits: 5e4}");

        assertThat(run.get(Metric.SERVER_UTILISATION)).isCloseTo(0.5, within(0.01));
        assertThat(run.statistics.summary().warnings())
                .anyMatch(warning -> warning.contains("overloaded: that of east"));
    }

    static Stream<String> policies() {
        return BuiltIn.ALL.stream().map(PolicyProvider::name);
    }

    @ParameterizedTest
    @MethodSource("policies")
    void everyPolicyServesUsersWhoComeFromOtherStations(String policy) {
        Run run = Run.of(
                STREET, with(CARS, "policy=" + policy, "frame_s=0.2", "array.rows=1", "radio.propagation=power_law"));

        assertThat(run.get(Metric.HANDOVERS)).isGreaterThanOrEqualTo(3);
        assertThat(run.get(Metric.INTERFERENCE_LOSS)).isPositive();
        assertThat(run.slots)
                .filteredOn(slot -> slot.user().equals("a") && slot.bits() > 0)
                .extracting(SlotRecord::station)
                .contains("west", "east");
    }
}
