package slewsim.internal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.numeric.Turns;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.antenna.CosinePattern;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.sim.Run;
import slewsim.model.Device;

class RadioTest {
    private static final double WAVELENGTH = 0.125;

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.75, 1, 4, 8, 100})
    void thePatternIntegratesToFourPi(double directivity) {
        CosinePattern beam = CosinePattern.lossless(directivity);
        double front = new IterativeLegendreGaussIntegrator(16, 1e-9, 0)
                .integrate(
                        1_000_000,
                        angle -> 2 * Math.PI * Math.sin(angle) * beam.peakGain() * beam.shape(Math.cos(angle)),
                        0,
                        Math.PI / 2);
        assertThat(front).isCloseTo(4 * Math.PI, within(1e-6));
        assertThat(beam.shape(-0.5)).isZero();
    }

    /** Friis: at α = 2 the link's gain is G (λ / 4πd)²; the noise is 10⁻¹³ W. */
    @Test
    void oneAntennaObeysFriisAndStopsGrowingAtOneMetre() {
        StationHardware hardware = Run.scenario(
                        "{array: {columns: 1, rows: 1, peak_gain: 5}, device: {path_loss_exponent: 2}}")
                .hardware();
        Device device = new Device(1, 1, 1, 0, 1, 1, 1, 0, 1, 2, 1);
        LinkState state = new LinkState(true, 0, 1, new AngularSpread.Direct(), false);
        HeldChannel channel = hardware.receiveArray().meanChannel(Vector3D.PLUS_K, device, state, Fade.NONE);
        DoubleUnaryOperator snrAt = d -> hardware.receiveArray()
                .link(new Vector3D(0, 0, d), device, channel)
                .snrPerWatt(0, Vector3D.PLUS_K);
        assertThat(snrAt.applyAsDouble(40))
                .isCloseTo(5 * Math.pow(WAVELENGTH / (4 * Math.PI * 40), 2) / 1e-13, withinPercentage(1e-9));
        assertThat(snrAt.applyAsDouble(0)).isEqualTo(snrAt.applyAsDouble(1));
    }

    @Property(seed = "53")
    void theCosineOfTurnsIsTheLibrarysCosine(@ForAll @DoubleRange(min = -50, max = 50) double turns) {
        assertThat(Turns.cos(turns)).isCloseTo(Math.cos(2 * Math.PI * turns), within(1e-13));
        assertThat(Turns.sin(turns)).isCloseTo(Math.sin(2 * Math.PI * turns), within(1e-13));
        assertThat(Turns.roughCos(turns)).isCloseTo(Math.cos(2 * Math.PI * turns), within(1e-6));
    }
}
