package slewsim.internal.radio.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.radio.antenna.AngularSpread;

class PropagationOptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power_law                           | true  | 1
            {k_db: 20}                          | true  | 100
            {los: never}                        | false | 0
            {model: umi, los: always}           | true  | 7.943
            {model: umi, los: always, k_db: 20} | true  | 100
            {model: UMi, los: never}            | false | 0
            """)
    void theRicianFactorFollowsTheLineOfSight(String keys, boolean lineOfSight, double ricianK) {
        LinkState state = Site.of(keys).state(300, 0, 1.5);
        assertThat(state.lineOfSight()).isEqualTo(lineOfSight);
        assertThat(state.ricianK()).isCloseTo(ricianK, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"power_law", "umi"})
    void theScenarioOverridesTheModel(String model) {
        assertThat(Site.of(
                                "{model: " + model + ", los: always, k_db: .inf, shadowing_db: 0}",
                                "radio.scatter=isotropic")
                        .state(50, 0, 1.5))
                .isEqualTo(new LinkState(true, 0, Double.POSITIVE_INFINITY, new AngularSpread.Isotropic(), false));
        assertThat(Site.of(model, "radio.scatter={azimuth_spread_deg: 90, elevation_spread_deg: 45}")
                        .state(50, 0, 1.5)
                        .spread())
                .isEqualTo(new AngularSpread.Gaussian(Math.PI / 2, Math.PI / 4));
        assertThat(Site.of(model, "radio.scatter=direct").state(50, 0, 1.5).spread())
                .isEqualTo(new AngularSpread.Direct());
    }

    @ParameterizedTest
    @CsvSource({"always, 13.705, 1.496", "never, 15.619, 1.109"})
    void theDefaultScatterIsThatOfTheLinksState(String los, double azimuthDeg, double elevationDeg) {
        AngularSpread.Gaussian spread =
                (AngularSpread.Gaussian) Site.of("{model: umi, los: " + los + "}", "radio.frequency_hz=28e9")
                        .state(50, 0, 1.5)
                        .spread();
        assertThat(Math.toDegrees(spread.azimuthRad())).isCloseTo(azimuthDeg, within(1e-3));
        assertThat(Math.toDegrees(spread.elevationRad())).isCloseTo(elevationDeg, within(1e-3));
    }

    @Test
    void anotherDeviationScalesTheSameShadows() {
        assertThat(Site.of("{model: umi, los: always, shadowing_db: 8}")
                        .state(50, 0, 1.5)
                        .shadowingDb())
                .isNotZero()
                .isEqualTo(2
                        * Site.of("{model: umi, los: always}").state(50, 0, 1.5).shadowingDb());
    }
}
