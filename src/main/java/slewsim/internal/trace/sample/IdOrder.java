package slewsim.internal.trace.sample;

import org.hipparchus.util.FastMath;

/** The order of a trace's users, which does not depend on the order of its rows. */
public final class IdOrder {
    private IdOrder() {}

    /** Compares as a person would, with each run of digits as one number: car2 comes before car10. */
    public static int compare(String a, String b) {
        int i = 0;
        while (i < a.length() && i < b.length()) {
            int longer = Integer.compare(digitsFrom(a, i), digitsFrom(b, i));
            if (longer != 0) {
                return longer;
            }
            for (int end = i + FastMath.max(1, digitsFrom(a, i)); i < end; i++) {
                if (a.charAt(i) != b.charAt(i)) {
                    return Character.compare(a.charAt(i), b.charAt(i));
                }
            }
        }
        return Integer.compare(a.length(), b.length());
    }

    private static int digitsFrom(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
