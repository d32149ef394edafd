package slewsim.internal.trace.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import slewsim.internal.input.Numbers;
import slewsim.internal.trace.option.TraceOptions.Role;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.table.Columns.Column;

/** The columns that tell a table's users apart. Several make one id, with colons between; none means one user. */
record IdColumns(List<Column> columns) {
    private static final String LONE_USER = "0";
    private static final double FULL_TURN_DEG = 360;

    /** Of the columns that are named like ids, leaves out those whose first rows show them to be something else. */
    static IdColumns find(Table table, Columns columns, TimeColumn clock, boolean geographic) {
        if (columns.isChosen(Role.ID)) {
            return new IdColumns(columns.all(Role.ID));
        }
        Optional<Column> course = columns.plain("track")
                .filter(track -> track.heading().letters().equals("track")
                        && isCourse(track, table, columns, clock, geographic));
        Columns rest = columns.only(column -> !course.equals(Optional.of(column)));
        return new IdColumns(rest.all(Role.ID).stream()
                .filter(column -> !numbersRows(column, table.sample(), clock, table.into()))
                .toList());
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    /** The row's id; empty if it lacks one, or a part of one. */
    String in(List<String> cells) {
        if (columns.size() < 2) {
            return isEmpty() ? LONE_USER : SpreadsheetText.id(columns.get(0).in(cells));
        }
        // Data frames write whole numbers as 1.0.
        List<String> parts = columns.stream()
                .map(column -> column.in(cells).replaceFirst("^(\\d+)\\.0$", "$1"))
                .toList();
        return parts.contains("") ? "" : String.join(":", parts);
    }

    /** To navigators, a track is the course over the ground in degrees. To others it is one object's path. */
    private static boolean isCourse(Column track, Table table, Columns columns, TimeColumn clock, boolean geographic) {
        List<List<String>> sample = table.sample();
        RawTrace into = table.into();
        double[] values = track.filledIn(sample)
                .mapToDouble(cell -> Numbers.withEitherMark(cell))
                .distinct()
                .toArray();
        boolean angles = Arrays.stream(values).allMatch(value -> Math.abs(value) <= FULL_TURN_DEG);
        boolean countsUp = values.length > 1
                && values[0] <= 1
                && IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1);
        if (!angles) {
            return false;
        }
        Columns rest = columns.only(column -> !column.equals(track));
        boolean fractions = Arrays.stream(values).anyMatch(value -> value % 1 != 0);
        if (!countsUp && rest.suggests(Role.ID) && (fractions || geographic)) {
            return true;
        }
        boolean speeds = rest.others(List.of()).stream()
                .anyMatch(column -> column.heading().mentions(".*speed|gs|sog|velocity"));
        boolean sideBySide = sample.stream().map(clock::stamp).distinct().count() < 0.8 * sample.size();
        boolean course = !countsUp && (fractions || (!sideBySide && (speeds || (geographic && values.length > 1))));
        boolean doubtful = countsUp ? !sideBySide || (geographic && rest.suggests(Role.ID)) : !sideBySide || geographic;
        if (course) {
            into.warn("took " + track + " for a course in degrees; if it tells users apart, set trace.id to it");
        } else if (values.length > 1 && doubtful) {
            into.warn("took " + track
                    + " for the users' ids; if it is a course in degrees, set trace.id to their column, or to none");
        }
        return course;
    }

    /** Whether a column called "id" only numbers the rows: it counts up, and so does the time. */
    private static boolean numbersRows(Column column, List<List<String>> sample, TimeColumn clock, RawTrace into) {
        boolean counts = sample.size() > 2
                && IntStream.range(1, sample.size())
                        .allMatch(i -> Numbers.orNaN(column.in(sample.get(i)))
                                == Numbers.orNaN(column.in(sample.get(i - 1))) + 1)
                && !clock.stamp(sample.get(0)).equals(clock.stamp(sample.get(sample.size() - 1)))
                && 2 * sample.stream().map(clock::stamp).distinct().count() > sample.size();
        if (counts) {
            into.warn(column + " seems to number the rows, so all were read as one user's; if not, set trace.id");
        }
        return counts;
    }

    @Override
    public String toString() {
        return isEmpty() ? "no id" : "id " + Columns.list(columns);
    }
}
