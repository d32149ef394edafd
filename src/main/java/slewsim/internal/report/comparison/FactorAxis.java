package slewsim.internal.report.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Node;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.page.Labels;
import slewsim.internal.study.BreakEven;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Point;

/**
 * A varied key laid along an axis. If some of its values are not finite numbers, all are laid out as names: the
 * numbers in ascending order, and then the others.
 *
 * @param owner the group of users or the station whose key it is; may be empty
 */
record FactorAxis(Factor factor, String owner) {
    /** A key of one entry of a list. */
    private static final Pattern ENTRY = Pattern.compile("^(users|stations)\\.(\\d{1,9})\\.");

    /** The endings that give keys their units, each before any that it ends with. */
    private static final List<Map.Entry<String, String>> UNITS = List.of(
            Map.entry("_deg_s2", "°/s²"),
            Map.entry("_deg_s", "°/s"),
            Map.entry("_m_s", "m/s"),
            Map.entry("_per_s", "1/s"),
            Map.entry("_s", "s"),
            Map.entry("_m", "m"),
            Map.entry("_deg", "°"),
            Map.entry("_hz", "Hz"),
            Map.entry("_w", "W"),
            Map.entry("_j", "J"),
            Map.entry("_dbm", "dBm"),
            Map.entry("_db", "dB"),
            Map.entry("_bits", "bit"),
            Map.entry("_wavelengths", "wavelengths"));

    /** Better words for the keys that are most often varied. */
    private static final Map<String, String> QUANTITIES = Map.ofEntries(
            Map.entry("actuator speed", "Motor speed"),
            Map.entry("actuator acceleration", "Motor acceleration"),
            Map.entry("actuator settle", "Settling time"),
            Map.entry("frame", "Frame length"),
            Map.entry("users count", "Number of users"),
            Map.entry("users mobility speed", "User speed"),
            Map.entry("array max zenith", "Largest zenith angle"),
            Map.entry("array pattern beamwidth", "Beamwidth"),
            Map.entry("radio propagation los", "Line of sight"),
            Map.entry("radio scatter azimuth spread", "Azimuth spread"),
            Map.entry("workload tasks", "Tasks per user"),
            Map.entry("policy resolve after", "Re-solve threshold"),
            Map.entry("knowledge position error", "Position error"));

    /** The key that curves run along: the numeric one with the most values, or else any with the most. */
    static List<FactorAxis> byInterest(List<Factor> factors, Node scenario) {
        Comparator<Factor> byNumbers =
                Comparator.comparing(factor -> -factor.ascending().size());
        return factors.stream()
                .sorted(byNumbers.thenComparing(factor -> -factor.values().size()))
                .map(factor -> new FactorAxis(factor, owner(factor.key(), scenario)))
                .toList();
    }

    /** By its id in the saved scenario. Without one, it goes by its place, or by nothing if it is alone. */
    private static String owner(String key, Node scenario) {
        Matcher entry = ENTRY.matcher(key);
        if (!entry.find()) {
            return "";
        }
        String place = entry.group(1) + "." + entry.group(2);
        boolean alone =
                entry.group(2).equals("0") && scenario.at(entry.group(1) + ".1").isEmpty();
        return scenario.at(place + ".id").map(Node::text).orElse(alone ? "" : place);
    }

    /** The positions of the values, as they lie along the axis. */
    List<Integer> order() {
        return Stream.concat(
                        factor.ascending().stream(),
                        IntStream.range(0, factor.values().size()).boxed())
                .distinct()
                .toList();
    }

    Axis axis() {
        if (!factor.numeric()) {
            return names();
        }
        return factor.logarithmic() ? Axis.log(quantity(), unit()) : Axis.linear(quantity(), unit());
    }

    /** The axis with every value as a name. */
    Axis names() {
        return Axis.named(quantity(), unit(), order().stream().map(this::name).toList());
    }

    String name(int position) {
        String value = factor.values().get(position);
        return value.equalsIgnoreCase(".inf") ? "∞" : value;
    }

    /** Where a value lies on {@link #axis}. */
    double x(int position) {
        return factor.numeric() ? factor.number(position) : order().indexOf(position);
    }

    /** How far a break-even lies from the point below it to the point above, on the scale on which it was found. */
    double share(BreakEven crossing) {
        DoubleUnaryOperator laid = factor.logarithmic() ? FastMath::log : DoubleUnaryOperator.identity();
        double below = laid.applyAsDouble(crossing.least());
        double above = laid.applyAsDouble(crossing.most());
        return (laid.applyAsDouble(crossing.value()) - below) / (above - below);
    }

    /** Where a break-even lies on {@link #axis}. */
    double x(BreakEven crossing) {
        double below = x(crossing.below().position(factor));
        return factor.numeric()
                ? crossing.value()
                : below + share(crossing) * (x(crossing.above().position(factor)) - below);
    }

    /** A value of the key, rounded, with its unit. */
    String text(double value) {
        return withUnit(Decimal.rounded(value, 3));
    }

    /** Such as "between 1 and 2 s". */
    String between(Point below, Point above) {
        return "between " + name(below.position(factor)) + " and " + withUnit(name(above.position(factor)));
    }

    /** Where a break-even is, as exactly as the values beside it allow. */
    String place(BreakEven crossing) {
        return crossing.coarse()
                ? between(crossing.clearBelow(), crossing.clearAbove())
                : "near " + text(crossing.value());
    }

    /** The numbers among which break-evens are sought, such as "from 1 to 8 s"; empty if there are not two. */
    Optional<String> span() {
        List<Integer> numbers = factor.ascending();
        return numbers.size() < 2
                ? Optional.empty()
                : Optional.of(
                        "from " + name(numbers.get(0)) + " to " + withUnit(name(numbers.get(numbers.size() - 1))));
    }

    /** A point's value in words, such as "Frame length 0.5 s" or "Line of sight: never". */
    String describe(Point point) {
        String name = name(point.position(factor));
        return quantity() + (name.matches("\\p{L}.*") ? ": " + name : " " + withUnit(name));
    }

    private String withUnit(String value) {
        return value + (unit().isEmpty() || unit().startsWith("°") ? "" : " ") + unit();
    }

    private String quantity() {
        String words = path().replaceFirst(ending().map(Map.Entry::getKey).orElse("") + "$", "")
                .replaceAll("[._]", " ");
        return (owner.isEmpty() ? "" : owner + ": ") + QUANTITIES.getOrDefault(words, Labels.capitalised(words));
    }

    private String unit() {
        return ending().map(Map.Entry::getValue).orElse("");
    }

    private Optional<Map.Entry<String, String>> ending() {
        return UNITS.stream().filter(unit -> path().endsWith(unit.getKey())).findFirst();
    }

    /** The key, without the number of its owner. */
    private String path() {
        return ENTRY.matcher(factor.key()).replaceFirst("$1.");
    }
}
