package slewsim.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogarithmTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.05, 1, 8, 40, 709})
    void itIsTheLibrarysButForRounding(double widestNats) {
        DoubleStream xs =
                new Random(1).doubles(100_000, -widestNats, widestNats).map(Math::exp);

        assertThat(xs.filter(LogarithmTest::differs).limit(5)).isEmpty();
    }

    @Test
    void soItIsAtTheEdges() {
        DoubleStream xs = DoubleStream.of(
                        -2,
                        -1,
                        -0.5,
                        -0.0,
                        0,
                        1,
                        2,
                        0x1p-52,
                        0x1p52,
                        Double.MAX_VALUE,
                        Double.POSITIVE_INFINITY,
                        Double.NaN)
                .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)));

        assertThat(xs.filter(LogarithmTest::differs)).isEmpty();
    }

    private static boolean differs(double x) {
        return !near(Logarithm.of(x), FastMath.log(x), 2e-16) || !near(Logarithm.ofOnePlus(x), FastMath.log1p(x), 0);
    }

    private static boolean near(double found, double exact, double slack) {
        return Double.compare(found, exact) == 0 || Math.abs(found - exact) <= 4 * Math.ulp(exact) + slack;
    }
}
