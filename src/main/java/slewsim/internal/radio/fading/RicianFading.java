package slewsim.internal.radio.fading;

import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Turns;

/** g = √(κ/(κ+1)) e^(−j2πd/λ) + √(1/(κ+1)) s, with an independent s for each antenna. */
public final class RicianFading implements Fading {
    private final RayleighProcess scatter;
    private final double wavelengthM;

    private RicianFading(RayleighProcess scatter, double wavelengthM) {
        this.scatter = scatter;
        this.wavelengthM = wavelengthM;
    }

    /** Fading whose scattered part follows the distance travelled. */
    public static Fading alongRoute(int antennas, double wavelengthM, RandomGenerator random) {
        return new RicianFading(RayleighProcess.clarke(antennas, random), wavelengthM);
    }

    /** Fading whose scattered part is one fresh draw. */
    public static Fading drawn(int antennas, double wavelengthM, RandomGenerator random) {
        return new RicianFading(RayleighProcess.drawn(antennas, random), wavelengthM);
    }

    @Override
    public Fade at(int antenna, double distanceM, double travelledM, double ricianK) {
        double scatteredShare = 1 / (ricianK + 1);
        double direct = FastMath.sqrt(1 - scatteredShare);
        double scattered = FastMath.sqrt(scatteredShare);
        double phase = distanceM / wavelengthM;
        double[] parts = scatter.at(travelledM / wavelengthM);
        double scatteredRe = scattered * parts[2 * antenna];
        double scatteredIm = scattered * parts[2 * antenna + 1];
        double cos = Turns.cos(phase);
        double sin = Turns.sin(phase);
        double re = direct * cos + scatteredRe;
        double im = -direct * sin + scatteredIm;
        return new Fade(
                re * re + im * im,
                1 - scatteredShare,
                scatteredRe * scatteredRe + scatteredIm * scatteredIm,
                scatteredRe * cos - scatteredIm * sin,
                scatteredRe * sin + scatteredIm * cos);
    }
}
