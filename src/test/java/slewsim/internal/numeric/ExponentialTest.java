package slewsim.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ExponentialTest {
    @Test
    void itIsTheLibrarysExponential() {
        for (double x = -700; x < 700; x += 0.137) {
            assertThat(Exponential.of(x) / StrictMath.exp(x)).isCloseTo(1, within(1e-13));
        }
        assertThat(Exponential.of(0)).isOne();
        assertThat(Exponential.of(-1e9)).isZero();
    }

    @Test
    void lessOneItKeepsItsPrecisionNearZero() {
        for (double x = 1e-18; x < 700; x *= 1.1) {
            assertThat(Exponential.minusOne(x) / StrictMath.expm1(x)).isCloseTo(1, within(1e-13));
        }
    }
}
