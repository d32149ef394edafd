package slewsim.internal.sim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.LinkSurvey;
import slewsim.internal.sim.Run;
import slewsim.internal.sim.record.UserRecord;

/** Event A3, where an isotropic antenna and an inverse square law put each threshold at a known place. */
class AssociationTest {
    /** Along its normal, near would hear the user 12 dB worse than far does. Pointed, it hears it 12 dB better. */
    @ParameterizedTest
    @ValueSource(strings = {"none", "great_circle"})
    void aHeldPointingAttractsUsersBeforeTheStationHasAny(String mount) {
        Run run = Run.of("""
            duration_s: 2
            policy: fixed
            association: {measure: present}
            stations:
              - {id: near, position_m: [0, 0, 0], policy: {boresights: [[0, 60]]}}
              - {id: far, position_m: [52, 0, -130], band: b}
            users: [{id: u, position_m: [52, 0, 30]}]
            """, "actuator.mount=" + mount);

        assertThat(run.frames).map(frame -> frame.users().get(0).station()).containsExactly("near", "near");
    }

    /** The car is at x = 10 + 10 t, and the station at x = 100 is 20 lg(x / (100 − x)) dB better than that at 0. */
    private static final String ROAD = """
            duration_s: 8
            frame_s: 0.1
            policy: fixed
            stations: [{id: w, position_m: [0, 0, 0]}, {id: e, position_m: [100, 0, 0]}]
            array: {rows: 1, columns: 1, pattern: isotropic}
            device: {path_loss_exponent: 2, max_cpu_hz: 1e9}
            users: [{id: car, waypoints: [[0, 10, 0, 0], [8, 90, 0, 0]]}]
            """;

    private static List<String> stations(Run run) {
        return run.frames.stream().map(frame -> frame.users().get(0).station()).toList();
    }

    /** 3 dB is passed at x = 58.55, and 6 dB at x = 66.61. */
    @ParameterizedTest
    @CsvSource({"3, 0, 49", "6, 0, 57", "3, 0.3, 52", "3, 0.25, 52"})
    void handsOverOnceTheRivalHasLedForTheTimeToTrigger(double hysteresisDb, double triggerS, int frame) {
        Run run =
                Run.of(ROAD, "association={hysteresis_db: " + hysteresisDb + ", time_to_trigger_s: " + triggerS + "}");

        assertThat(stations(run).indexOf("e")).isEqualTo(frame);
        assertThat(run.get(Metric.HANDOVERS)).isEqualTo(1);
    }

    @Test
    void aLeadThatIsLostStartsItsTimeAgain() {
        String wavering =
                "users.0.waypoints=[[0,10,0,0],[1,10,0,0],[1,80,0,0],[1.35,80,0,0],[1.35,10,0,0],[1.45,10,0,0],[1.45,80,0,0],[8,80,0,0]]";

        assertThat(stations(Run.of(ROAD, wavering, "association.time_to_trigger_s=0.5"))
                        .indexOf("e"))
                .isEqualTo(20);
    }

    @Test
    void anInterruptedUserOnlyComputes() {
        Run run = Run.of(ROAD, "association.interruption_s=0.2");

        assertThat(stations(run).subList(48, 52)).containsExactly("w", "", "", "e");
        assertThat(run.user(49, 0).bits()).isCloseTo(1e9 * 0.1 / 1000, withinPercentage(1e-6));
        assertThat(run.frames.get(49).stations())
                .allMatch(station -> station.users().isEmpty());
    }

    @Test
    void aReturnWithinASecondIsAPingPong() {
        Run run = Run.of(
                ROAD,
                "users.0.waypoints=[[0,10,0,0],[1,10,0,0],[1,80,0,0],[1.5,80,0,0],[1.5,10,0,0],[4,10,0,0],[4,80,0,0],[8,80,0,0]]");

        assertThat(run.get(Metric.HANDOVERS)).isEqualTo(3);
        assertThat(run.get(Metric.PING_PONGS)).isEqualTo(1);
    }

    @Test
    void aPinnedUserStays() {
        assertThat(stations(Run.of(ROAD, "users.0.station=w"))).containsOnly("w");
    }

    @Test
    void turretsOnOneMastTakeTheUsersThatTheyFace() {
        Run run = Run.of("""
                duration_s: 1
                stations: {layout: hexagonal, sites: 1, sectors: 3}
                actuator: {mount: az_el}
                users: [{position_m: [50, 10, 1]}, {position_m: [-30, 40, 1]}, {position_m: [-20, -50, 1]}]
                """);

        assertThat(run.frames.get(0).users()).extracting(UserRecord::station).containsExactly("s0a", "s0b", "s0c");
    }

    @Test
    void amongManySitesANewUserJoinsTheOneThatTheReceiveArrayRanksFirst() {
        Scenario city = Run.scenario("""
                duration_s: 1
                policy: fixed
                stations: {layout: hexagonal, sites: 19, sectors: 3}
                association: {measure: present}
                array: {rows: 1, columns: 1, pattern: 3gpp}
                radio: {frequency_hz: 3.5e9, propagation: umi}
                users: [{count: 60, region: {radius_m: [0, 500], height_m: 1.5}}]
                """);
        Map<String, LinkSurvey.Row> best = LinkSurvey.of(city.simulation(0), List.of(0.0)).stream()
                .collect(Collectors.toMap(
                        LinkSurvey.Row::user,
                        row -> row,
                        BinaryOperator.maxBy(Comparator.comparingDouble(LinkSurvey.Row::meanSnrPerWatt))));

        assertThat(Run.of(city).frames.get(0).users())
                .allSatisfy(user ->
                        assertThat(user.station()).isEqualTo(best.get(user.id()).station()));
    }

    /** Aimed, near would hear the user 12 dB better than far; along the normal, 12 dB worse. */
    @ParameterizedTest
    @CsvSource({"fixed, 360, far", "dynamic, 0.001, far", "dynamic, 1e5, near"})
    void aStationIsJudgedByWhatItsPolicyReallyDoes(String policy, String speedDegS, String last) {
        Run run = Run.of("""
            duration_s: 4
            radio: {fading: none}
            stations:
              - {id: near, position_m: [0, 0, 0]}
              - {id: far, position_m: [52, 0, -130], band: b}
            users: [{id: u, position_m: [52, 0, 30]}]
            """, "policy=" + policy, "actuator.speed_deg_s=" + speedDegS);

        assertThat(run.frames.get(3).users().get(0).station()).isEqualTo(last);
    }
}
