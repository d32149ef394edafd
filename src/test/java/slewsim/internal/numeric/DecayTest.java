package slewsim.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DecayTest {
    @Test
    void itIsTheLibrarysExponential() {
        for (double x = 0; x < 700; x += 0.0137) {
            assertThat(Decay.of(x) * StrictMath.exp(x)).isCloseTo(1, within(1e-10));
        }
        assertThat(Decay.of(0)).isOne();
        assertThat(Decay.of(1e9)).isZero();
    }
}
