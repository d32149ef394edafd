package slewsim.internal.radio.antenna.file;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
    private static final Pattern LINE =
            Pattern.compile("(?i)\\W*+freq(?:uency)?[\\s\",;:=|]*+(\\.?\\d.*?)[\\s\",;|]*+");
    private static final Map<String, Double> UNITS_HZ = Map.of("khz", 1e3, "mhz", 1e6, "ghz", 1e9);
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

    /** The one that a line such as "#Frequency: 3.5E+09" states. */
    static Optional<StatedFrequency> in(String line, Place place) {
        Matcher key = LINE.matcher(line);
        return key.matches() ? of(key.group(1), place) : Optional.empty();
    }

    /** Those of a file's parts that are for the frequency nearest to the wanted one. */
    static <T> List<T> nearest(List<T> parts, Function<T, Optional<StatedFrequency>> frequency, double wantedHz) {
        ToDoubleFunction<T> ratio = part ->
                frequency.apply(part).map(stated -> stated.ratioTo(wantedHz)).orElse(1.0);
        double least = parts.stream().mapToDouble(ratio).min().orElse(1);
        return parts.stream().filter(part -> ratio.applyAsDouble(part) == least).toList();
    }

    /** Whether the pattern may hold at a frequency. */
    public boolean isNear(double frequencyHz) {
        return ratioTo(frequencyHz) <= NEAR;
    }

    /** At least 1. Without a unit, any of the usual ones may be meant. */
    private double ratioTo(double frequencyHz) {
        DoubleStream scales =
                unit.isEmpty() ? DoubleStream.of(1, 1e6, 1e9) : DoubleStream.of(UNITS_HZ.getOrDefault(unit, 1.0));
        return scales.map(scale -> Math.max(1, Math.max(scale * low / frequencyHz, frequencyHz / (scale * high))))
                .min()
                .orElseThrow();
    }
}
