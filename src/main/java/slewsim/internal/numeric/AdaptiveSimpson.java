package slewsim.internal.numeric;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;

/**
 * Integrates a function that is never negative, refining only where it has to.
 *
 * <p>Hipparchus's integrators refine the whole interval at once, which a kink or a step makes very slow; an antenna
 * that stops, or a user who passes behind one, gives just that. Simpson's rule also samples both ends, so a single
 * step cannot hide from it.
 */
public final class AdaptiveSimpson {
    /** Panels are halved until that changes them by less than this share. The error left is about 15 times less. */
    private static final double TOLERANCE = 2e-5;

    private static final int MAX_DEPTH = 24;

    private AdaptiveSimpson() {}

    /** The integral of {@code f} from {@code a} to {@code b}, given its values there. */
    public static double integrate(DoubleUnaryOperator f, double a, double fa, double b, double fb) {
        double middle = f.applyAsDouble((a + b) / 2);
        return refine(f, a, b, fa, middle, fb, (fa + 4 * middle + fb) / 600, 0);
    }

    /** {@code negligible} is a height below which the function need not be resolved relative to itself. */
    private static double refine(
            DoubleUnaryOperator f, double a, double b, double fa, double fm, double fb, double negligible, int depth) {
        double m = (a + b) / 2;
        double left = f.applyAsDouble((a + m) / 2);
        double right = f.applyAsDouble((m + b) / 2);
        double coarse = (fa + 4 * fm + fb) / 6;
        double fine = (fa + 4 * left + 2 * fm + 4 * right + fb) / 12;
        if (depth == MAX_DEPTH || !(FastMath.abs(fine - coarse) > TOLERANCE * (fine + negligible))) {
            return (b - a) * (fine + (fine - coarse) / 15);
        }
        return refine(f, a, m, fa, left, fm, negligible, depth + 1)
                + refine(f, m, b, fm, right, fb, negligible, depth + 1);
    }
}
