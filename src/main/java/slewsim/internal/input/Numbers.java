package slewsim.internal.input;

import com.fasterxml.jackson.core.io.NumberInput;

/** Numbers as programs write them: digits, a decimal point, an exponent. */
public final class Numbers {
    private Numbers() {}

    /** The finite number that {@code text} spells, or else NaN. */
    public static double orNaN(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && "+-.eE".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            // The same bits as Double.parseDouble, several times as fast.
            double number = NumberInput.parseDouble(text, /* useFastParser= */ true);
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** As {@link #orNaN}, with a decimal point or a decimal comma. */
    public static double withEitherMark(String text) {
        return orNaN(text.replace(',', '.'));
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(orNaN(text));
    }

    /** The number, or an error that says what was {@code expected}. */
    public static double parse(String text, String expected, Place place) {
        double number = orNaN(text.trim());
        if (Double.isNaN(number)) {
            throw place.expected(expected, text);
        }
        return number;
    }
}
