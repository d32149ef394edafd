package slewsim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.sim.Run;
import slewsim.policy.Command;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.User;

/** What a policy may know beforehand: the site, and its users' paths. */
class SiteSurveysTest {
    private static final String SITE =
            "{duration_s: 3, policy: fixed, array: {columns: 2, rows: 1}, actuator: {mount: az_el}, users: [{count: 2}]}";

    private static String subject(String... settings) {
        return SiteSurveys.subject(Run.scenario(SITE, settings));
    }

    private static List<Observation> observations(String yaml) {
        List<Observation> seen = new ArrayList<>();
        Run.under(
                frame -> {
                    seen.add(frame);
                    return Plan.builder("mine").build();
                },
                yaml);
        return seen;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "policy=lookahead",
                "actuator.mount=none",
                "actuator.preset=flir_ptu_d300",
                "actuator.step_deg=5",
                "knowledge.future_s=2",
                "replication=3"
            })
    void armsThatDifferInWhatNoSurveySeesShareOne(String setting) {
        assertThat(subject(setting)).isEqualTo(subject());
        assertThat(Run.scenario(SITE, setting)
                        .simulation(0)
                        .stations()
                        .get(0)
                        .survey()
                        .bestPointing())
                .isEqualTo(Run.scenario(SITE)
                        .simulation(0)
                        .stations()
                        .get(0)
                        .survey()
                        .bestPointing());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "seed=2",
                "array.directivity=9",
                "actuator.turns=panel",
                "actuator.azimuth_range_deg=[-10, 10]",
                "users.0.count=3",
                "objective=proportional_fair"
            })
    void otherArmsDoNot(String setting) {
        assertThat(subject(setting)).isNotEqualTo(subject());
    }

    @Test
    void anyPolicyReadsThePointingOfBestFixedAndUsersThatItIsNotScoredOn() {
        Observation seen = observations(SITE).get(0);

        assertThat(Run.of(SITE, "policy=best_fixed").frames.get(0).plan().commands())
                .map(Command::target)
                .isEqualTo(seen.survey().bestPointing());
        assertThat(seen.survey().samples().stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .map(User::positionM))
                .hasSizeGreaterThan(100)
                .doesNotContain(seen.users().get(0).positionM());
    }

    @Test
    void aPathIsKnownAsFarAsTheKeySaysAndUntilTheUserLeaves() {
        List<Observation> seen = observations("""
                duration_s: 4
                knowledge: {future_s: 2.5, position_error_m: 3}
                users: [{id: a, waypoints: [[0, 0, 0, 9], [2, 8, 0, 9], [4, 8, 4, 9]]}]
                """);
        User first = seen.get(0).users().get(0);

        assertThat(first.futurePositionM(2.5)).contains(new Vector3D(8, 1, 9));
        assertThat(first.ahead(1).map(User::positionM)).contains(new Vector3D(4, 0, 9));
        assertThat(first.futurePositionM(2.6)).isEmpty();
        assertThat(seen.get(3).users().get(0).futurePositionM(0.5)).contains(new Vector3D(8, 3, 9));
        assertThat(seen.get(3).users().get(0).futurePositionM(1.5)).isEmpty();
    }

    @Test
    void anInitialPointingBeyondTheLimitsIsRefused() {
        Policy backwards = new Policy() {
            @Override
            public Plan plan(Observation seen) {
                return Plan.builder("mine").build();
            }

            @Override
            public Optional<List<Vector3D>> initialPointing(Observation station) {
                return Optional.of(Collections.nCopies(station.antennas().size(), Vector3D.MINUS_K));
            }
        };

        assertThatThrownBy(() -> Run.under(backwards, "duration_s: 1"))
                .hasMessageContainingAll("initial pointing", "max_zenith_deg");
    }
}
