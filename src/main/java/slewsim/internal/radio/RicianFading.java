package slewsim.internal.radio;

import java.util.Arrays;
import java.util.function.Supplier;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Turns;

/** g = √(κ/(κ+1)) e^(−j2πd/λ) + √(1/(κ+1)) s, with an independent s for each antenna. */
public final class RicianFading implements Fading {
    private final Scatter[] scatter;
    private final double wavelengthM;
    private final double direct;
    private final double scattered;

    private RicianFading(int antennas, double ricianK, double wavelengthM, Supplier<Scatter> source) {
        this.scatter = new Scatter[antennas];
        Arrays.setAll(scatter, k -> source.get());
        this.wavelengthM = wavelengthM;
        this.scattered = FastMath.sqrt(1 / (ricianK + 1));
        this.direct = FastMath.sqrt(1 - 1 / (ricianK + 1));
    }

    /** Fading whose scattered part follows the distance travelled. */
    public static Fading alongRoute(int antennas, double ricianK, double wavelengthM, RandomGenerator random) {
        return new RicianFading(antennas, ricianK, wavelengthM, () -> Scatter.clarke(random));
    }

    /** Fading whose scattered part is one fresh draw. */
    public static Fading drawn(int antennas, double ricianK, double wavelengthM, RandomGenerator random) {
        return new RicianFading(antennas, ricianK, wavelengthM, () -> Scatter.drawn(random));
    }

    @Override
    public double power(int antenna, double distanceM, double travelledM) {
        double phase = distanceM / wavelengthM;
        double wavelengths = travelledM / wavelengthM;
        double re = direct * Turns.cos(phase) + scattered * scatter[antenna].real(wavelengths);
        double im = -direct * Turns.sin(phase) + scattered * scatter[antenna].imaginary(wavelengths);
        return re * re + im * im;
    }
}
