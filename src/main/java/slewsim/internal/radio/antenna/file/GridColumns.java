package slewsim.internal.radio.antenna.file;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.radio.antenna.file.Grid.Sample;

/**
 * Where a grid's rows hold what. A row usually gives one direction. HFSS also writes one row for each theta and one
 * column for each phi, or the other way round.
 */
record GridColumns(Line header, char delimiter, List<Heading> headings) {
    private static final Pattern ANGLE = Pattern.compile("(?iu)theta|phi|θ|φ|ϕ");

    /** Between blanks: a quoted name, or a word with its unit or whatever follows it in brackets. */
    private static final Pattern NAME = Pattern.compile(
            "\"[^\"]*+\"|[^\\s(\\[]++(\\s*+\\([^)]*+\\))?(\\s*+\\[[^\\]]*+\\]|\\s++(?i:db[id]|deg|rad)(?!\\S))?");

    /** Words between blanks may be a title that speaks of theta and phi. */
    private static final String PROSE = "and|at|by|for|in|of|over|vs\\.?|versus|comment|name|=.*|[a-z]++[:,]";

    /** Takes something from a row, given its cells. */
    private interface Reader<T> {
        T in(Line row, List<String> cells);
    }

    /** The columns that a line names; empty if it is no grid's header. */
    static Optional<GridColumns> of(Line line) {
        if (!ANGLE.matcher(line.text()).find()) {
            return Optional.empty();
        }
        Line header = line.withText(line.text().replaceFirst("^\\s*+(#|%|!|//)++", ""));
        List<String> words =
                NAME.matcher(header.text()).results().map(MatchResult::group).toList();
        return Stream.of(';', '\t', ',', '|', Line.BLANKS)
                .map(sign -> named(header, sign, sign == Line.BLANKS ? words : header.cells(sign)))
                .filter(GridColumns::isHeader)
                .findFirst();
    }

    /** The samples in the lines under the header, of which the first may hold units. */
    List<Sample> samples(List<Line> below) {
        List<String> units = below.isEmpty() ? List.of() : trimmed(below.get(0).cells(delimiter), 0);
        boolean fit = delimiter == Line.BLANKS ? units.size() == headings.size() : units.size() <= headings.size();
        if (units.isEmpty()
                || !fit
                || !units.stream().allMatch(unit -> Heading.of(0, unit).isUnit())) {
            return read(below);
        }
        List<String> names = headings.stream()
                .map(name -> name.text() + (name.column() < units.size() ? " " + units.get(name.column()) : ""))
                .toList();
        return named(header, delimiter, names).read(below.subList(1, below.size()));
    }

    private static GridColumns named(Line header, char delimiter, List<String> written) {
        List<String> names = trimmed(written, 0);
        List<Heading> headings = IntStream.range(0, names.size())
                .mapToObj(i -> Heading.of(i, names.get(i)))
                .toList();
        return new GridColumns(header, delimiter, headings);
    }

    private boolean isHeader() {
        boolean title = delimiter == Line.BLANKS
                && find(word -> word.name().matches(PROSE)).isPresent();
        boolean theta = find(Heading::isTheta).isPresent();
        boolean phi = find(Heading::isPhi).isPresent();
        return !title
                && ((theta && phi)
                        || ((theta || phi) && find(Heading::isStrength).isPresent()));
    }

    private List<Sample> read(List<Line> rows) {
        Heading first = firstGain();
        List<Reader<Sample>> gains = headings.stream()
                .filter(first::holdsTheSameAs)
                .map(this::sample)
                .toList();
        List<Sample> samples = new ArrayList<>();
        for (Line row : rows) {
            if (!row.isComment() && !row.text().equals(header.text())) {
                List<String> cells = trimmed(
                        row.cells(row.text().indexOf(delimiter) < 0 ? Line.BLANKS : delimiter), headings.size());
                if (cells.size() != headings.size()) {
                    throw row.error("this row has " + cells.size() + " cells, but the header in line "
                            + header.place().line() + " has " + headings.size());
                }
                gains.forEach(gain -> samples.add(gain.in(row, cells)));
            }
        }
        // An antenna that is above 0 dBi in one direction is below it in another, and a ratio is never negative.
        DoubleSummaryStatistics values =
                samples.stream().mapToDouble(Sample::gainDbi).summaryStatistics();
        if (!first.namesDb() && !first.isGainRatio() && values.getMin() >= 0 && values.getMax() > 0) {
            throw header.error("no value of " + first + " is negative, so it may be a ratio;"
                    + " name the column gain_linear if so, or else gain_dbi");
        }
        return samples;
    }

    private Heading firstGain() {
        String fault = find(Heading::isStrength)
                .map(other -> "the column " + other + " is not the gain of both polarisations together")
                .orElse("no column holds the gain");
        return find(heading -> heading.isGainDb() && heading.namesDb())
                .or(() -> find(Heading::isGainRatio))
                .or(() -> find(Heading::isGainDb))
                .orElseThrow(
                        () -> header.error(fault + "; expected one such as Abs(Grlz)[dBi], dB(GainTotal) or gain_dbi"));
    }

    /** A column of gains, with the directions and the frequency that they are for. */
    private Reader<Sample> sample(Heading gain) {
        Reader<Double> theta = angle("theta", Heading::isTheta, gain);
        Reader<Double> phi = angle("phi", Heading::isPhi, gain);
        ToDoubleBiFunction<Line, String> dbi = gain.gainDbi();
        Optional<StatedFrequency> own = gain.variable("freq").flatMap(text -> StatedFrequency.of(text, header.place()));
        Optional<Heading> listed = find(Heading::isFrequency);
        Map<String, StatedFrequency> byCell = new HashMap<>();
        return (row, cells) -> {
            Optional<StatedFrequency> ofRow = listed.map(
                    column -> byCell.computeIfAbsent(cells.get(column.column()), cell -> column.frequency(row, cell)));
            Line at = own.isEmpty() && ofRow.isEmpty() ? row : row.withFrequency(own.or(() -> ofRow));
            return new Sample(
                    theta.in(row, cells), phi.in(row, cells), dbi.applyAsDouble(row, cells.get(gain.column())), at);
        };
    }

    private Reader<Double> angle(String name, Predicate<Heading> holdsIt, Heading gain) {
        Heading column = find(holdsIt).orElse(null);
        if (column != null) {
            return (row, cells) -> column.degrees(row, cells.get(column.column()));
        }
        String fault = "no column holds " + name + "; a grid needs both theta and phi, over the whole sphere";
        String value = gain.variable(name).orElseThrow(() -> header.error(fault));
        double degrees = header.number(value.replaceFirst("deg$", ""), name + " in degrees", 360);
        return (row, cells) -> degrees;
    }

    private Optional<Heading> find(Predicate<Heading> wanted) {
        return headings.stream().filter(wanted).findFirst();
    }

    /** Without the empty cells at the end, as long as {@code fewest} are left. */
    private static List<String> trimmed(List<String> cells, int fewest) {
        int count = cells.size();
        while (count > fewest && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return cells.subList(0, count);
    }
}
