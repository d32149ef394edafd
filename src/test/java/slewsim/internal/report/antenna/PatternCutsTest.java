package slewsim.internal.report.antenna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import slewsim.internal.radio.antenna.GainFunction;
import slewsim.internal.radio.antenna.SurveyedPattern;
import slewsim.internal.report.figure.CurveFigure.Curve;

class PatternCutsTest {
    private static double at(List<Curve.Point> cut, double degrees) {
        return cut.stream()
                .filter(point -> point.x() == degrees)
                .findFirst()
                .orElseThrow()
                .y();
    }

    @Test
    void bothCutsPassThroughAPeakThatIsOffTheBoresight() {
        // 10 dBi at 20° to the left and 10° down; 3 dB less 30° to either side, and 5° above or below.
        PatternCuts cuts = new PatternCuts(SurveyedPattern.of(GainFunction.of((azimuthRad, elevationRad) -> {
            double across = (Math.toDegrees(azimuthRad) - 20) / 30;
            double up = (Math.toDegrees(elevationRad) + 10) / 5;
            return Math.pow(10, 1 - 0.3 * (across * across + up * up));
        })));

        assertThat(at(cuts.horizontal(), 20)).isCloseTo(10, within(0.01));
        assertThat(at(cuts.horizontal(), 50)).isCloseTo(7, within(0.01));
        assertThat(at(cuts.vertical(), -15)).isCloseTo(7, within(0.01));
        assertThat(at(cuts.vertical(), 180)).isCloseTo(-40, within(0.01));
    }
}
