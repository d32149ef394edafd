package slewsim.internal.radio.antenna.file;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import slewsim.internal.numeric.Decibels;

/** The peak gain that an MSI file states. It is in dBd unless the file says dBi. */
final class MsiGain {
    private static final String BETWEEN = MsiReader.BETWEEN;
    private static final String PEAK = "(?:max|maximum|peak)[_.\\s]*+";
    private static final String KEY = "gain(?:_?db[id]?)?(?![a-z_]|\\s*+unit).*";
    private static final String NUMBER = "(?:\\d++(?:[.,]\\d++|\\.)?|\\.\\d++)(?:e[-+]?\\d++)?";

    /** Its group is the letter after dB. dBic is dBi for circular polarisation. */
    private static final String UNIT = "[(\\[]?(?:db(?: ?([id])c?)?)?[)\\]]?";

    private static final String TOLERANCE = "(?:(?:±|\\+/?-)\\s*+" + NUMBER + BETWEEN + ")?";
    private static final String IN_THE_OTHER_UNIT = "(?:(?<=[idc]\\s?)\\([-+]?" + NUMBER + "\\s*+db[id]\\))?";

    private static final Pattern GAIN_KEY = MsiReader.key(KEY);
    private static final Pattern PEAK_KEY = MsiReader.key(PEAK + KEY);
    private static final Pattern GAIN = MsiReader.key("(?:" + PEAK + ")?gain[_\\s]*+" + UNIT + BETWEEN + "([-+]?"
            + NUMBER + ")" + BETWEEN + TOLERANCE + UNIT + BETWEEN + IN_THE_OTHER_UNIT + BETWEEN);
    private static final Pattern UNIT_LINE = MsiReader.key("(?:gain[_\\s]*+)?units?" + BETWEEN + UNIT + BETWEEN);

    private MsiGain() {}

    /** In dBi; empty if no line states it. */
    static OptionalDouble in(List<Line> lines) {
        List<Line> plain = matching(GAIN_KEY, lines);
        List<Line> stated = plain.isEmpty() ? matching(PEAK_KEY, lines) : plain;
        if (stated.isEmpty()) {
            return OptionalDouble.empty();
        }
        if (stated.size() > 1) {
            throw stated.get(1).error("a second GAIN; a file holds one pattern");
        }
        Line line = stated.get(0);
        Matcher gain = GAIN.matcher(line.text());
        if (!gain.matches() || units(gain.group(1), gain.group(3)).count() > 1) {
            throw line.expected("a gain, as in GAIN 14.35 dBd or GAIN 16.5 dBi");
        }
        String unit = units(gain.group(1), gain.group(3))
                .findFirst()
                .or(() -> unitOnItsOwnLine(lines))
                .orElse("d");
        return OptionalDouble.of(
                line.number(gain.group(2), "a gain in dB", 90) + (unit.equals("i") ? 0 : Decibels.DIPOLE_DBI));
    }

    private static List<Line> matching(Pattern key, List<Line> lines) {
        return lines.stream().filter(line -> key.matcher(line.text()).matches()).toList();
    }

    private static Optional<String> unitOnItsOwnLine(List<Line> lines) {
        return lines.stream()
                .map(line -> UNIT_LINE.matcher(line.text()))
                .filter(Matcher::matches)
                .flatMap(unit -> units(unit.group(1)))
                .findFirst();
    }

    /** The different letters among some groups of a match. */
    private static Stream<String> units(String... letters) {
        return Stream.of(letters)
                .filter(Objects::nonNull)
                .map(letter -> letter.toLowerCase(Locale.ROOT))
                .distinct();
    }
}
