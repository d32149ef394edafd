package slewsim.internal.radio.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.radio.PropagationModel;
import slewsim.radio.PropagationModel.Geometry;

class ThreeGppModelTest {
    /**
     * The tables' formulas, worked out apart from this code, with a row for each branch. The columns are the model, f in
     * GHz, hB, d2 and hU; the loss with and without a line of sight; P(LOS); and the pairs of shadowing, ASD and ZSD.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            umi,   28, 10,   50,  1.5,  97.151, 113.416,  0.520,  4.000,  7.820, 13.705, 15.619,  1.496,  1.109
            umi,    1, 10,  400,  1.5, 102.614, 114.256,  0.045,  4.000,  7.820, 15.351, 26.319,  0.617,  0.316
            umi,  3.5, 10,   40, 22.5,  77.350,  84.956,  0.631,  4.000,  7.820, 15.043, 23.975,  2.307,  1.589
            umi,  3.5, 10,  300,   23,  95.220, 124.670,  0.426,  3.973,  8.000, 15.043, 23.975,  0.617,  0.316
            umi,    2, 10,  900,  150,  99.548, 117.324,  0.361,  2.000,  8.000, 15.351, 26.319,  0.617,  0.316
            uma,   28, 25,  100,  1.5, 101.200, 121.099,  0.348,  4.000,  6.000, 16.642, 21.600,  3.467,  4.898
            uma,    2, 25,  900,  1.5, 107.077, 135.018,  0.020,  4.000,  6.000, 14.018, 25.762,  0.316,  0.316
            uma,    2, 25,  200,   20,  84.646,  98.390,  0.326,  4.000,  6.000, 14.018, 25.762,  1.396,  1.972
            uma,    2, 25,  600,   60,  95.156, 114.202,  0.884,  3.123,  6.000, 14.018, 25.762,  0.316,  0.316
            uma,    2, 25, 2000,  120, 106.654, 124.781,  1.000,  2.102,  6.000, 14.018, 25.762,  0.316,  0.316
            rma,  0.8, 35,  300,  1.5,  81.006,  97.499,  0.748,  4.000,  8.000,  7.943,  8.913,  1.476,  1.671
            rma,  0.8, 35, 2000,  1.5, 105.592, 129.227,  0.137,  6.000,  8.000,  7.943,  8.913,  0.759,  0.794
            rma,  0.8, 35, 2000,   30, 100.621, 108.197,  0.777,  3.659,  6.000,  7.943,  8.913,  0.624,  0.653
            rma,  0.8, 35, 5000,  200, 104.488, 104.488,  1.000,  1.674,  6.000,  7.943,  8.913,  0.193,  0.176
            inh,  3.5,  3,    1,    1,  49.327,  49.327,  1.000,  3.000,  8.030, 39.811, 41.687, 10.459, 12.023
            inh,   28,  3,    4,    1,  72.597,  78.249,  0.551,  3.000,  8.030, 39.811, 41.687,  1.370, 12.023
            inh,   60,  3,   30,    1,  93.534, 118.187,  0.156,  3.000,  8.030, 39.811, 41.687,  0.473, 12.023
            """)
    void itFollowsTheTables(ArgumentsAccessor row) {
        PropagationModel model = model(row.getString(0));
        Geometry link = link(row.getDouble(1), row.getDouble(2), row.getDouble(3), row.getDouble(4));
        double[] found = {
            model.pathLossDb(link, true),
            model.pathLossDb(link, false),
            model.losProbability(link),
            model.shadowingDb(link, true),
            model.shadowingDb(link, false),
            model.azimuthSpreadDeg(link, true),
            model.azimuthSpreadDeg(link, false),
            model.elevationSpreadDeg(link, true),
            model.elevationSpreadDeg(link, false)
        };
        for (int i = 0; i < found.length; i++) {
            assertThat(found[i]).as("column %d", 5 + i).isCloseTo(row.getDouble(5 + i), within(6e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"umi, 50, 10, 13, 9", "uma, 50, 37, 50, 9", "rma, 60, 37, 120, 7", "inh, 10, 10, 6, 7"})
    void itHasTheTablesConstants(String name, double sightM, double losM, double nlosM, double kDb) {
        PropagationModel model = model(name);
        assertThat(new double[] {
                    model.losDecorrelationM(),
                    model.decorrelationM(true),
                    model.decorrelationM(false),
                    model.kDb(link(3.5, 10, 50, 1.5))
                })
                .containsExactly(sightM, losM, nlosM, kDb);
    }

    @Test
    void theSpreadStopsAtTheStandardsLimit() {
        assertThat(model("umi").elevationSpreadDeg(link(3.5, 200, 10, 1.5), true))
                .isEqualTo(52);
    }

    @ParameterizedTest
    @ValueSource(strings = {"umi", "uma", "rma"})
    void aUserWhoIsTooNearOrTooLowIsRaised(String name) {
        Site site = Site.of(name);
        assertThat(site.lossDb(false, 0, 0, 0)).isEqualTo(site.lossDb(false, 10, 0, 1.5));
        assertThat(site.state(9.9, 0, 1.5).raised()).isTrue();
        assertThat(site.state(50, 0, 1.4).raised()).isTrue();
        assertThat(site.state(6, 8, Math.nextDown(1.5)).raised()).isFalse();
    }

    @Test
    void indoorsOnlyTheStraightDistanceIsRaised() {
        Site site = Site.of("inh", "station.position_m=[0, 0, 3]");
        assertThat(site.lossDb(true, 0, 0, 3)).isEqualTo(site.lossDb(true, 0, 0, 2));
        assertThat(site.state(0, 0, 2.5).raised()).isTrue();
        assertThat(site.state(0, 0, 0).raised()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"umi, 22.5", "uma, 22.5", "rma, 10"})
    void theArraysFacingTurnsNoGroundUserIntoADrone(String name, double highestM) {
        Site site = Site.of(name, "station={position_m: [3, 4, 25.3], facing: {azimuth_deg: 25, elevation_deg: -8}}");
        for (double eastM = 20; eastM < 3000; eastM *= 1.03) {
            assertThat(site.lossDb(false, eastM, 77, highestM))
                    .isCloseTo(site.lossDb(false, eastM, 77, highestM - 1e-6), within(1e-4));
        }
        assertThat(site.lossDb(false, 900, 77, highestM + 1e-6))
                .isNotCloseTo(site.lossDb(false, 900, 77, highestM), within(1.0));
    }

    /** The checks on a model's answers would throw. */
    @ParameterizedTest
    @ValueSource(strings = {"umi", "uma", "rma", "inh"})
    void noPositionGivesAnUndefinedValue(String name) {
        for (double mastM : new double[] {1.001, 1.5, 25, 3000}) {
            Site site = Site.of(name, "station.position_m=[0, 0, " + mastM + "]");
            for (double eastM : new double[] {0, 18, 1e5}) {
                for (double heightM : new double[] {-50, 0, mastM, 10.001, 22.501, 1e4}) {
                    assertThat(site.state(eastM, 0, heightM).shadowingDb()).isFinite();
                    assertThat(site.lossDb(false, eastM, 0, heightM))
                            .isGreaterThanOrEqualTo(site.lossDb(true, eastM, 0, heightM))
                            .isFinite();
                }
            }
        }
    }

    private static PropagationModel model(String name) {
        return Objects.requireNonNull(ThreeGppModel.byName().get(name));
    }

    private static Geometry link(double ghz, double mastM, double levelM, double userM) {
        return new Geometry(
                new Vector3D(0, 0, mastM), new Vector3D(0.6 * levelM, 0.8 * levelM, userM), 0.299792458 / ghz);
    }
}
