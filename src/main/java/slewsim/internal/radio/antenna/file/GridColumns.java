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
record GridColumns(Line header, char delimiter, List<Heading> headings, List<Gain> gains, Optional<Heading> frequency) {
    private static final Pattern ANGLE = Pattern.compile("(?iu)theta|phi|θ|φ|ϕ");

    /** Between blanks: a quoted name, or a word with its unit or whatever follows it in brackets. */
    private static final Pattern NAME = Pattern.compile(
            "\"[^\"]*+\"|[^\\s(\\[]++(\\s*+\\([^)]*+\\))?(\\s*+\\[[^\\]]*+\\]|\\s++(?i:db[id]|deg|rad)(?!\\S))?");

    /** One of a sample's two angles. */
    @FunctionalInterface
    interface Angle {
        double degrees(Line row, List<String> cells);
    }

    /** A column of gains, and the directions that they are for. */
    record Gain(
            Heading heading,
            ToDoubleBiFunction<Line, String> dbi,
            Angle theta,
            Angle phi,
            Optional<StatedFrequency> frequency) {}

    /** The columns that a line names; empty if it is no grid's header. */
    static Optional<GridColumns> of(Line line) {
        if (!ANGLE.matcher(line.text()).find()) {
            return Optional.empty();
        }
        Line header = new Line(line.text().replaceFirst("^\\s*+(#|%|!|//)++", ""), line.place());
        for (char delimiter : ";\t,| ".toCharArray()) {
            List<String> names = delimiter == Line.BLANKS
                    ? NAME.matcher(header.text())
                            .results()
                            .map(MatchResult::group)
                            .toList()
                    : header.cells(delimiter);
            List<Heading> headings = IntStream.range(0, names.size())
                    .mapToObj(i -> Heading.of(i, names.get(i)))
                    .toList();
            boolean both = headings.stream().anyMatch(Heading::isTheta)
                    && headings.stream().anyMatch(Heading::isPhi);
            boolean one = headings.stream().anyMatch(heading -> heading.isTheta() || heading.isPhi());
            // Words between blanks may be a title that speaks of theta and phi.
            boolean title = delimiter == Line.BLANKS && headings.stream().anyMatch(GridColumns::isProse);
            if (!title && (both || (one && headings.stream().anyMatch(Heading::isStrength)))) {
                return Optional.of(of(line, delimiter, headings));
            }
        }
        return Optional.empty();
    }

    /** The samples under the header, which is line {@code index}. FEKO states a frequency in a comment above each block. */
    List<Sample> samples(List<Line> lines, int index) {
        List<Line> rest = lines.subList(index + 1, lines.size());
        Optional<StatedFrequency> above = lines.subList(0, index).stream()
                .flatMap(line -> StatedFrequency.in(line).stream())
                .reduce((earlier, later) -> later);
        return rest.stream()
                .findFirst()
                .flatMap(this::withUnitsIn)
                .map(columns -> columns.samples(rest.subList(1, rest.size()), above))
                .orElseGet(() -> samples(rest, above));
    }

    private List<Sample> samples(List<Line> rows, Optional<StatedFrequency> above) {
        List<Sample> samples = new ArrayList<>();
        Map<String, StatedFrequency> byCell = new HashMap<>();
        Optional<StatedFrequency> ofBlock = above;
        for (Line row : rows) {
            if (row.isComment()) {
                Optional<StatedFrequency> stated = StatedFrequency.in(row);
                ofBlock = stated.isPresent() ? stated : ofBlock;
            } else if (!row.text().equals(header.text())) {
                List<String> cells = cells(row);
                Optional<StatedFrequency> stated = ofBlock;
                Optional<StatedFrequency> ofRow = frequency
                        .map(column ->
                                byCell.computeIfAbsent(cells.get(column.column()), cell -> column.frequency(row, cell)))
                        .or(() -> stated);
                for (Gain gain : gains) {
                    samples.add(new Sample(
                            gain.theta().degrees(row, cells),
                            gain.phi().degrees(row, cells),
                            gain.dbi()
                                    .applyAsDouble(row, cells.get(gain.heading().column())),
                            gain.frequency().or(() -> ofRow),
                            row));
                }
            }
        }
        requireUnit(samples);
        return samples;
    }

    /** An antenna that is above 0 dBi in one direction is below it in another, and a ratio is never negative. */
    private void requireUnit(List<Sample> samples) {
        Heading heading = gains.get(0).heading();
        DoubleSummaryStatistics values =
                samples.stream().mapToDouble(Sample::gainDbi).summaryStatistics();
        if (!heading.namesDb() && !heading.isGainRatio() && values.getMin() >= 0 && values.getMax() > 0) {
            throw header.place()
                    .error(
                            "no value of " + heading
                                    + " is negative, so it may be a ratio; name the column gain_linear if so, or else gain_dbi");
        }
    }

    /** These columns with the units in the row under their header; empty if that row holds something else. */
    private Optional<GridColumns> withUnitsIn(Line row) {
        List<String> units = row.cells(delimiter);
        boolean fits = !units.isEmpty()
                && units.size() <= headings.size()
                && units.stream().allMatch(unit -> Heading.of(0, unit).isUnit());
        if (!fits || (delimiter == Line.BLANKS && units.size() < headings.size())) {
            return Optional.empty();
        }
        List<Heading> joined = headings.stream()
                .map(heading -> heading.column() < units.size()
                        ? Heading.of(heading.column(), heading.text() + " " + units.get(heading.column()))
                        : heading)
                .toList();
        return Optional.of(of(header, delimiter, joined));
    }

    private static boolean isProse(Heading word) {
        return word.name().matches("and|at|by|for|in|of|over|vs\\.?|versus|comment|name|=.*|[a-z]++[:,]");
    }

    private static GridColumns of(Line header, char delimiter, List<Heading> headings) {
        Heading first = find(headings, heading -> heading.isGainDb() && heading.namesDb())
                .or(() -> find(headings, Heading::isGainRatio))
                .or(() -> find(headings, Heading::isGainDb))
                .orElseThrow(() -> header.place()
                        .error(find(headings, Heading::isStrength)
                                        .map(other -> "the column " + other
                                                + " is not the gain of both polarisations together")
                                        .orElse("no column holds the gain")
                                + "; expected one such as Abs(Grlz)[dBi], dB(GainTotal) or gain_dbi"));
        List<Gain> gains = headings.stream()
                .filter(heading -> heading.equals(first) || isSibling(heading, first))
                .map(gain -> new Gain(
                        gain,
                        gain.gainDbi(),
                        angle("theta", find(headings, Heading::isTheta), gain, header),
                        angle("phi", find(headings, Heading::isPhi), gain, header),
                        gain.variable("freq").flatMap(text -> StatedFrequency.of(text, header.place()))))
                .toList();
        return new GridColumns(header, delimiter, headings, gains, find(headings, Heading::isFrequency));
    }

    /** Whether a column holds the same quantity as the first, for other values of HFSS's variables. */
    private static boolean isSibling(Heading heading, Heading first) {
        String quantity = first.name().replaceFirst("total.*|\\).*", "");
        return first.text().contains("='")
                && heading.name().startsWith(quantity)
                && (heading.isGainDb() || heading.isGainRatio());
    }

    private static Optional<Heading> find(List<Heading> headings, Predicate<Heading> wanted) {
        return headings.stream().filter(wanted).findFirst();
    }

    private static Angle angle(String name, Optional<Heading> column, Heading gain, Line header) {
        if (column.isPresent()) {
            Heading heading = column.get();
            return (row, cells) -> heading.degrees(row, cells.get(heading.column()));
        }
        String value = gain.variable(name)
                .orElseThrow(() -> header.place()
                        .error("no column holds " + name + "; a grid needs both theta and phi, over the whole sphere"));
        double degrees = header.number(value.replaceFirst("deg$", ""), name + " in degrees", 360);
        return (row, cells) -> degrees;
    }

    /** A row's cells, which must be as many as the header's. */
    private List<String> cells(Line row) {
        int count = headings.size();
        List<String> cells = row.cells(row.text().indexOf(delimiter) < 0 ? Line.BLANKS : delimiter);
        if (cells.size() < count && delimiter != Line.BLANKS) {
            // The last columns may be empty, as long as the row still has their delimiters.
            long written =
                    1 + row.text().chars().filter(sign -> sign == delimiter).count();
            if (written >= count) {
                return Stream.concat(cells.stream(), Stream.generate(() -> ""))
                        .limit(count)
                        .toList();
            }
        }
        if (cells.size() != count) {
            throw row.place()
                    .error("this row has " + cells.size() + " cells, but the header in line "
                            + header.place().line() + " has " + count);
        }
        return cells;
    }
}
