package slewsim.internal.radio.antenna.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import slewsim.internal.input.Place;
import slewsim.internal.numeric.Decibels;

/**
 * Reads NSMA's WG16.99.050, which is also TIA-804: lines of "KEY:,value", and the rows of a cut after each PATCUT. A file
 * may have several frequencies and polarisations. Its elevations grow upwards, and its rows hold gains, not losses.
 */
final class NsmaReader {
    private static final Pattern KEY =
            Pattern.compile("[\\s\"]*+([A-Za-z][A-Za-z\\d]{5}):[\\s\",;|]*+(.*?)[\\s\",;|]*+");

    /** A cut, with the keys as they stood at its first row. */
    private record Section(Map<String, Line> keys, List<Line> rows) {
        String value(String key) {
            Line line = keys.get(key);
            return line == null ? "" : line.text().toUpperCase(Locale.ROOT);
        }

        Optional<StatedFrequency> frequency() {
            return Optional.ofNullable(keys.get("PATFRE"))
                    .flatMap(line -> StatedFrequency.of(line.text() + " MHz", line.place()));
        }

        /** H/V is what a horizontal port takes from a vertical wave, and no part of the pattern. */
        boolean isCopolar() {
            return value("POLARI").matches("[^/]*+|(.+)/\\1");
        }
    }

    private NsmaReader() {}

    static boolean startsCut(Line line) {
        Matcher key = KEY.matcher(line.text());
        return key.matches() && key.group(1).equalsIgnoreCase("PATCUT");
    }

    static TwoCuts read(List<Line> lines, double frequencyHz, Place file) {
        List<Section> sections = StatedFrequency.nearest(sections(lines), Section::frequency, frequencyHz).stream()
                .filter(Section::isCopolar)
                .toList();
        Section vertical = find(sections, "EL|V", cut -> true)
                .orElseThrow(() -> file.error("the vertical cut is missing; it starts with PATCUT:,EL or PATCUT:,V"));
        String missing =
                "the horizontal cut is missing; it starts with PATCUT:,AZ or PATCUT:,H, and has the POLARI of the vertical one";
        Section horizontal = find(sections, "AZ|H", cut -> cut.value("POLARI").equals(vertical.value("POLARI")))
                .orElseThrow(() -> file.error(missing));
        Line gain = vertical.keys().get("MDGAIN");
        Line units = vertical.keys().get("GUNITS");
        if (gain == null || units == null) {
            throw file.error("the gain is missing; it takes lines such as GUNITS:,DBI/DBR and MDGAIN:,16.4");
        }
        String[] unit = vertical.value("GUNITS").split("/", -1);
        if (unit.length != 2 || !unit[0].matches("DB[ID]") || !unit[1].matches("DB[RID]|LIN")) {
            throw units.expected("DBI or DBD for the gain, a slash, and DBR, DBI, DBD or LIN for the rows");
        }
        double peakDbi =
                gain.number(gain.text(), "a gain in dB", 90) + (unit[0].equals("DBD") ? Decibels.DIPOLE_DBI : 0);
        DoubleUnaryOperator lossDb = switch (unit[1]) {
            case "DBI" -> dbi -> peakDbi - dbi;
            case "DBD" -> dbd -> peakDbi - dbd - Decibels.DIPOLE_DBI;
            case "LIN" -> field -> field < 0 ? Double.NaN : -Math.max(Grid.NULL_DBI, Decibels.of(field * field));
            default -> relativeDb -> -relativeDb;
        };
        TwoCuts.Cut around = cut(horizontal, 1, lossDb);
        return new TwoCuts(OptionalDouble.of(peakDbi), around, cut(vertical, -1, lossDb), vertical.frequency());
    }

    private static Optional<Section> find(List<Section> sections, String plane, Predicate<Section> fits) {
        return sections.stream()
                .filter(cut -> cut.value("PATCUT").matches(plane) && fits.test(cut))
                .findFirst();
    }

    private static List<Section> sections(List<Line> lines) {
        List<Section> sections = new ArrayList<>();
        Map<String, Line> keys = new HashMap<>();
        List<Line> rows = new ArrayList<>();
        for (Line line : lines) {
            Line plain = line.withoutComment();
            Matcher key = KEY.matcher(plain.text());
            if (key.matches()) {
                keys.put(key.group(1).toUpperCase(Locale.ROOT), line.withText(key.group(2)));
                rows = startsCut(plain) ? new ArrayList<>() : rows;
            } else if (keys.containsKey("PATCUT") && !line.isComment()) {
                if (rows.isEmpty()) {
                    sections.add(new Section(Map.copyOf(keys), rows));
                }
                rows.add(plain);
            }
        }
        return sections;
    }

    /** An envelope has few rows, at uneven angles. */
    private static TwoCuts.Cut cut(Section section, int sense, DoubleUnaryOperator lossDb) {
        List<Line> rows = section.rows();
        Line count = section.keys().get("NUPOIN");
        if (count != null && count.number(count.text(), "the number of rows") != rows.size()) {
            throw count.error("the cut has " + rows.size() + " rows, but this line says " + count.text());
        }
        SortedMap<Double, Double> byAngle = new TreeMap<>();
        for (Line row : rows) {
            List<String> cells =
                    row.split(2).or(() -> row.split(3)).orElseThrow(() -> row.expected("an angle and a gain"));
            double attenuationDb = lossDb.applyAsDouble(row.number(cells.get(1), "a gain", 1000));
            if (!(attenuationDb >= MsiReader.LEAST_ATTENUATION_DB)) {
                throw row.expected("a gain up to MDGAIN, in the unit of GUNITS", cells.get(1));
            }
            byAngle.putIfAbsent(Axis.wrapped(sense * row.degrees(cells.get(0))), attenuationDb);
        }
        TwoCuts.Cut cut = new TwoCuts.Cut(byAngle);
        for (Axis.Gap gap : cut.gaps()) {
            boolean behind = sense < 0 && gap.fromDeg() >= 90 && gap.toDeg() <= 270;
            if (gap.toDeg() - gap.fromDeg() >= 180 && !behind && byAngle.size() > 1) {
                throw rows.get(0)
                        .error("this cut covers only " + Math.round(360 + gap.fromDeg() - gap.toDeg()) + " degrees");
            }
        }
        return cut;
    }
}
