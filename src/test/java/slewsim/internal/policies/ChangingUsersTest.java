package slewsim.internal.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The static pointing where what is best lies far from what was kept. */
class ChangingUsersTest {
    /** Under a power cap the best link takes the whole frame, so one pointing can match the ideal. */
    @ParameterizedTest
    @ValueSource(strings = {"[1, -20, 0, 15]", "[0, -200, 0, 150], [2, -20, 0, 15]"})
    void allAntennasLeaveTogetherForABetterUser(String arrival) {
        String scenario = """
                duration_s: 8
                warmup_s: 4
                actuator: {speed_deg_s: 1500}
                radio: {fading: none}
                device: {max_power_w: 0.2}
                users: [{position_m: [40, 0, 30]}, {waypoints: [ARRIVAL, [99, -20, 0, 15]]}]
                """.replace("ARRIVAL", arrival);

        assertThat(Runs.bits("static", scenario)).isCloseTo(Runs.bits("ideal", scenario), withinPercentage(0.01));
    }

    @Test
    void minimumsThatCanBeMetAreMetAfterTheUsersChange() {
        String scenario = """
                duration_s: 4
                warmup_s: 2
                radio: {fading: none}
                device: {min_bits: 6e7}
                users:
                  - {waypoints: [[0, 29, -13, 24], [1, 29, -13, 24]]}
                  - {waypoints: [[1, -47, 13, 11], [9, -47, 13, 11]]}
                  - {waypoints: [[1, -39, -23, 25], [9, -39, -23, 25]]}
                  - {waypoints: [[1, 14, 26, 22], [9, 14, 26, 22]]}
                  - {waypoints: [[1, 29, 23, 13], [9, 29, 23, 13]]}
                """;

        assertThat(Runs.frames("static", scenario)).hasSize(2).allMatch(frame -> frame.minimumsMissed() == 0);
    }
}
