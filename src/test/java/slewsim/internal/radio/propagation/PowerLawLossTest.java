package slewsim.internal.radio.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PowerLawLossTest {
    @Test
    void pathLossIsThePowerLawInsideAndOutsideItsSeries() {
        for (double exponent : new double[] {0, 2.8, 10}) {
            for (double centreM : new double[] {0, 0.999, 1.001, 37, 1e6}) {
                PowerLawLoss loss = new PowerLawLoss(1, centreM, exponent);
                for (double ratio : new double[] {0.5, 0.9901, 1, 1.0099, 1.0101, 3}) {
                    double distanceM = ratio * centreM;
                    assertThat(loss.at(distanceM) / StrictMath.pow(Math.max(distanceM, 1), -exponent))
                            .isCloseTo(1, within(1e-12));
                }
            }
        }
    }
}
