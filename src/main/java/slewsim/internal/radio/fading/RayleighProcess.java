package slewsim.internal.radio.fading;

import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Turns;

/** The scattered part of a fading coefficient: s, of unit mean power, as a function of the wavelengths travelled. */
interface RayleighProcess {
    double real(double wavelengths);

    double imaginary(double wavelengths);

    /** One draw of CN(0, 1), the same wherever the user goes. */
    static RayleighProcess drawn(RandomGenerator random) {
        double size = FastMath.sqrt(-FastMath.log1p(-random.nextDouble()));
        double phase = random.nextDouble();
        return new Draw(size * Turns.cos(phase), size * Turns.sin(phase));
    }

    /** Clarke's process, whose autocorrelation is J0(2π Δx / λ). */
    static RayleighProcess clarke(RandomGenerator random) {
        return new Clarke(new Sinusoids(random), new Sinusoids(random));
    }

    /** A constant. */
    record Draw(double re, double im) implements RayleighProcess {
        @Override
        public double real(double wavelengths) {
            return re;
        }

        @Override
        public double imaginary(double wavelengths) {
            return im;
        }
    }

    /** Two independent sums of sinusoids. */
    record Clarke(Sinusoids re, Sinusoids im) implements RayleighProcess {
        @Override
        public double real(double wavelengths) {
            return re.at(wavelengths);
        }

        @Override
        public double imaginary(double wavelengths) {
            return im.at(wavelengths);
        }
    }
}
