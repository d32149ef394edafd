package slewsim.internal.radio.antenna.file;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import slewsim.internal.input.Place;

/** Reads the MSI format, also called Planet: keys with values in any order, two of which start a cut. */
final class MsiReader {
    /** Makers round and smooth their cuts, so these may rise a little above the stated gain. */
    static final double LEAST_ATTENUATION_DB = -1;

    /** A cut with the stated number of rows may skip this much, as its maker then meant it to. */
    private static final double SKIPPED_DEG = 10;

    /** What may stand between a key and its value. */
    static final String BETWEEN = "[\\s\",;:=|]*+";

    private static final Pattern CUT =
            key("(horizontal|vertical)" + BETWEEN + "(?:(\\d{1,9}+)(?:[.,]0*+)?)?" + BETWEEN);

    private MsiReader() {}

    static Pattern key(String regex) {
        return Pattern.compile(BETWEEN + regex, Pattern.CASE_INSENSITIVE);
    }

    static boolean startsCut(Line line) {
        return CUT.matcher(line.withoutComment().text()).matches();
    }

    static TwoCuts read(List<Line> all, Place file) {
        List<Line> lines = all.stream()
                .filter(line -> !line.isComment())
                .map(Line::withoutComment)
                .toList();
        Optional<StatedFrequency> frequency = lines.stream()
                .flatMap(line -> StatedFrequency.in(line.text(), line.place()).stream())
                .findFirst();
        return new TwoCuts(MsiGain.in(lines), cut("HORIZONTAL", lines, file), cut("VERTICAL", lines, file), frequency);
    }

    private static TwoCuts.Cut cut(String name, List<Line> lines, Place file) {
        List<Line> starts = lines.stream()
                .filter(line ->
                        startsCut(line) && line.text().toUpperCase(Locale.ROOT).contains(name))
                .toList();
        if (starts.isEmpty()) {
            throw file.error("the " + name + " cut is missing; it starts with a line such as " + name + " 360");
        }
        if (starts.size() > 1) {
            throw starts.get(1).error("a second " + name + " cut; a file holds one pattern");
        }
        Line start = starts.get(0);
        Matcher heading = CUT.matcher(start.text());
        String count = heading.matches() ? heading.group(2) : null;
        List<Line> rows = rows(lines.subList(lines.indexOf(start) + 1, lines.size()));
        if (rows.isEmpty() || (count != null && rows.size() != Integer.parseInt(count))) {
            String stated = count == null ? "" : ", but this line says " + count;
            throw start.error("the " + name + " cut has " + rows.size() + " rows" + stated);
        }
        TwoCuts.Cut cut = new TwoCuts.Cut(attenuations(rows));
        for (Axis.Gap gap : cut.gaps()) {
            // Half of a vertical cut is never used. Which half depends on the boresight.
            boolean unused = name.equals("VERTICAL")
                    && ((gap.fromDeg() >= 90 && gap.toDeg() <= 270) || (gap.fromDeg() == 180 && gap.toDeg() == 360));
            boolean meant = count != null && (rows.size() == 1 || gap.toDeg() - gap.fromDeg() <= SKIPPED_DEG);
            if (!unused && !meant) {
                throw start.error("the " + name + " cut has no rows " + gap);
            }
        }
        return cut;
    }

    /** The rows up to the next cut. Keys may follow them, but not stand among them. */
    private static List<Line> rows(List<Line> rest) {
        List<Line> block = rest.stream()
                .takeWhile(line -> !startsCut(line))
                .dropWhile(line -> !line.startsWithNumber())
                .toList();
        List<Line> rows = block.stream().takeWhile(Line::startsWithNumber).toList();
        if (block.stream().skip(rows.size()).anyMatch(Line::startsWithNumber)) {
            throw block.get(rows.size()).expected("an angle and an attenuation");
        }
        return rows;
    }

    /** A direction may come twice as 0 and 360. The first then counts. */
    private static SortedMap<Double, Double> attenuations(List<Line> rows) {
        SortedMap<Double, Double> byAngle = new TreeMap<>();
        Set<Double> written = new HashSet<>();
        for (Line row : rows) {
            List<String> cells = row.split(2).orElseThrow(() -> row.expected("an angle and an attenuation"));
            double angleDeg = row.degrees(cells.get(0));
            double attenuationDb = row.number(cells.get(1), "an attenuation in dB", 1000);
            if (attenuationDb < LEAST_ATTENUATION_DB) {
                throw row.expected("an attenuation, which counts in positive dB below GAIN", cells.get(1));
            }
            if (!written.add(angleDeg)) {
                throw row.error("the angle " + cells.get(0) + " comes twice in this cut");
            }
            byAngle.putIfAbsent(Axis.wrapped(angleDeg), attenuationDb);
        }
        return byAngle;
    }
}
