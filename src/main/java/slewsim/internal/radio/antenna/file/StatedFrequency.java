package slewsim.internal.radio.antenna.file;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import slewsim.internal.input.Place;

/**
 * The frequency or band that a file says it is for, as written there.
 *
 * @param unit empty if the file names none
 */
public record StatedFrequency(double low, double high, String unit, String text, Place place) {
    /** An antenna's pattern holds over a band of about this ratio on either side. */
    private static final double NEAR = 1.2;

    private static final Pattern NUMBER = Pattern.compile("\\d++([.,]\\d++)?(e[-+]?\\d++)?");
    private static final Pattern UNIT = Pattern.compile("[kmg]?hz");

    /** From text such as "3500", "3.5 GHz" or "1710-1880"; empty if it holds no number. */
    static Optional<StatedFrequency> of(String text, Place place) {
        String lower = text.toLowerCase(Locale.ROOT);
        double[] numbers = NUMBER.matcher(lower)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group().replace(',', '.')))
                .filter(number -> number > 0)
                .sorted()
                .toArray();
        if (numbers.length == 0) {
            return Optional.empty();
        }
        Matcher unit = UNIT.matcher(lower);
        return Optional.of(new StatedFrequency(
                numbers[0], numbers[numbers.length - 1], unit.find() ? unit.group() : "", text.strip(), place));
    }

    /** Whether the pattern may hold at a frequency. Without a unit, any of the usual ones may be meant. */
    public boolean isNear(double frequencyHz) {
        DoubleStream scales = switch (unit) {
            case "hz" -> DoubleStream.of(1);
            case "khz" -> DoubleStream.of(1e3);
            case "mhz" -> DoubleStream.of(1e6);
            case "ghz" -> DoubleStream.of(1e9);
            default -> DoubleStream.of(1, 1e6, 1e9);
        };
        return scales.anyMatch(scale -> frequencyHz >= scale * low / NEAR && frequencyHz <= scale * high * NEAR);
    }
}
