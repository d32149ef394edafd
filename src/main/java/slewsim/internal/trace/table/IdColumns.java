package slewsim.internal.trace.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import slewsim.internal.input.Numbers;
import slewsim.internal.trace.option.Role;

/** The columns that tell a table's users apart. Several make one id, with colons between; none means one user. */
record IdColumns(List<Column> columns) {
    private static final String LONE_USER = "0";
    private static final double FULL_TURN_DEG = 360;

    /** Of the columns that are named like ids, leaves out those whose first rows show them to be something else. */
    static IdColumns find(Table table, Columns columns, TimeColumn clock, boolean geographic) {
        if (columns.isChosen(Role.ID)) {
            return new IdColumns(columns.all(Role.ID));
        }
        long times = table.sample.stream().map(clock::stamp).distinct().count();
        boolean sideBySide = times < 0.8 * table.sample.size();
        Columns rest = columns.only(column -> !column.letters().equals("track"));
        boolean course = columns.first(column -> column.letters().equals("track"))
                .filter(track -> isCourse(track, table, rest, sideBySide, geographic))
                .isPresent();
        List<Column> ids = (course ? rest : columns).all(Role.ID);
        if (!ids.isEmpty() && 2 * times > table.sample.size() && numbersRows(ids.get(0), table.sample)) {
            table.file.warn(
                    ids.get(0) + " seems to number the rows, so all were read as one user's; if not, set trace.id");
            return new IdColumns(List.of());
        }
        return new IdColumns(ids);
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    /** The row's id; empty if it lacks one, or a part of one. */
    String in(Row row) {
        if (columns.size() < 2) {
            return isEmpty() ? LONE_USER : SpreadsheetText.id(columns.get(0).in(row));
        }
        // Data frames write whole numbers as 1.0.
        List<String> parts = columns.stream()
                .map(column -> column.in(row).replaceFirst("^(\\d+)\\.0$", "$1"))
                .toList();
        return parts.contains("") ? "" : String.join(":", parts);
    }

    /**
     * To navigators, a track is the course over the ground in degrees. To others it is one object's path.
     *
     * @param sideBySide whether rows often share their time
     */
    private static boolean isCourse(Column track, Table table, Columns rest, boolean sideBySide, boolean geographic) {
        double[] values = table.firstCells(track).stream()
                .mapToDouble(Numbers::withEitherMark)
                .distinct()
                .toArray();
        if (!Arrays.stream(values).allMatch(value -> Math.abs(value) <= FULL_TURN_DEG)) {
            return false;
        }
        boolean countsUp = values.length > 1 && values[0] <= 1 && countsUp(values);
        boolean fractions = Arrays.stream(values).anyMatch(value -> value % 1 != 0);
        if (!countsUp && rest.suggests(Role.ID) && (fractions || geographic)) {
            return true;
        }
        boolean speeds =
                rest.first(column -> column.mentions(".*speed|gs|sog|velocity")).isPresent();
        boolean course = !countsUp && (fractions || (!sideBySide && (speeds || (geographic && values.length > 1))));
        boolean doubtful = !sideBySide || (geographic && (!countsUp || rest.suggests(Role.ID)));
        if (course) {
            table.file.warn("took " + track + " for a course in degrees; if it tells users apart, set trace.id to it");
        } else if (values.length > 1 && doubtful) {
            table.file.warn("took " + track
                    + " for the users' ids; if it is a course in degrees, set trace.id to their column, or to none");
        }
        return course;
    }

    private static boolean numbersRows(Column column, List<Row> sample) {
        return sample.size() > 2
                && countsUp(sample.stream()
                        .map(column::in)
                        .mapToDouble(Numbers::orNaN)
                        .toArray());
    }

    private static boolean countsUp(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1);
    }

    @Override
    public String toString() {
        return isEmpty() ? "no id" : "id " + Column.list(columns);
    }
}
