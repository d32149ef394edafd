package slewsim.internal.policies.longrun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class QuickMathTest {
    @Test
    void bothAreGoodToAMillionth() {
        for (double x = 1e-12; x < 1e30; x *= 1.07) {
            assertThat(QuickMath.log1p(x)).isCloseTo(Math.log1p(x), withinPercentage(1e-4));
        }
        for (double x = 1e-12; x < 700; x *= 1.07) {
            assertThat(QuickMath.expm1(x)).isCloseTo(Math.expm1(x), withinPercentage(1e-4));
        }
    }
}
