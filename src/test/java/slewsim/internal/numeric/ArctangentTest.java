package slewsim.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ArctangentTest {
    @Test
    void agreesWithTheJdkInEveryOctant() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double x = random.nextGaussian();
            double y = random.nextGaussian() * Math.pow(10, random.nextInt(9) - 6);
            assertThat(Arctangent.of(y, x)).isCloseTo(Math.atan2(y, x), withinPercentage(1e-13));
        }
    }

    @Test
    void isExactOnTheAxes() {
        assertThat(Arctangent.of(0, 0)).isZero();
        assertThat(Arctangent.of(0, 2)).isZero();
        assertThat(Arctangent.of(0, -2)).isEqualTo(Math.PI);
        assertThat(Arctangent.of(2, 0)).isEqualTo(Math.PI / 2);
        assertThat(Arctangent.of(-2, 0)).isEqualTo(-Math.PI / 2);
    }
}
