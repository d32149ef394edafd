package slewsim.internal.report.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.study.BreakEven;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Point;

class FactorAxisTest {
    private static FactorAxis axis(String key, String... values) {
        return new FactorAxis(new Factor(key, List.of(values)), "");
    }

    @ParameterizedTest
    @CsvSource({
        "actuator.speed_deg_s, Motor speed (°/s)",
        "actuator.acceleration_deg_s2, Motor acceleration (°/s²)",
        "users.0.mobility.speed_m_s, User speed (m/s)",
        "users.1.count, Number of users",
        "knowledge.delay_s, Knowledge delay (s)",
        "radio.noise_dbm, Radio noise (dBm)",
        "array.directivity, Array directivity"
    })
    void aKeyGivesItsAxisWordsAndAUnit(String key, String title) {
        assertThat(axis(key, "1").axis().title("")).isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource({"radio.propagation.los, never, Line of sight: never", "frame_s, 0.5, Frame length 0.5 s"})
    void aValueFollowsItsQuantity(String key, String value, String words) {
        FactorAxis axis = axis(key, value);

        assertThat(axis.describe(Point.all(List.of(axis.factor())).get(0))).isEqualTo(words);
    }

    @Test
    void theValuesChooseTheScale() {
        assertThat(axis("k", "30", "100", "300", "1000").axis().kind()).isEqualTo(Axis.Kind.LOG);
        assertThat(axis("k", "0", "10", "100").axis().kind()).isEqualTo(Axis.Kind.LINEAR);
        assertThat(axis("k", ".inf", "100", "10").axis().names()).containsExactly("10", "100", "∞");
    }

    @Test
    void aBreakEvenAmongNamesLiesBetweenItsNeighbours() {
        FactorAxis axis = axis("k", ".inf", "1000", "10", "1");
        List<Point> points = Point.all(List.of(axis.factor()));
        BreakEven crossing = new BreakEven(axis.factor(), points.get(2), points.get(1), "a", "b", 100, 50, 200, true);

        assertThat(axis.x(crossing)).isCloseTo(1.5, within(1e-12));
    }
}
