package slewsim.internal.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.RyuDouble;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Decimal {
    private static final double LARGEST_PLAIN = 1e15;

    private Decimal() {}

    /** The shortest text that reads back as the same double. Whole numbers have no decimal point. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN) {
            return Long.toString((long) value);
        }
        return RyuDouble.doubleToString(value, -4, 15).replace(".0E", "e").replace('E', 'e');
    }

    /** The value to {@code digits} significant digits, for people to read. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return exact(value);
        }
        return exact(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }

    /** The nearest value that has no more than so many decimals. */
    public static double toPlaces(double value, int decimals) {
        double scale = FastMath.pow(10.0, decimals);
        return Math.rint(value * scale) / scale;
    }
}
