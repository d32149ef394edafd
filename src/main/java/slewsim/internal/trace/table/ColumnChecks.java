package slewsim.internal.trace.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import slewsim.internal.trace.option.TableOptions.Role;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.table.Columns.Column;

/** Once a table is read and sorted, looks for signs that a column was misjudged or wrongly left out. */
record ColumnChecks(Columns columns, List<Column> unused, RawTrace into) {
    /** Deeper than the noise of something that stands on the ground. */
    private static final double UNDERGROUND_M = 2;

    void check(TimeColumn clock) {
        if (clock.unitIsAssumed()) {
            String doubt = Columns.list(clock.columns())
                    + " may hold times of day as hhmmss; set trace.time_format to HHmmss if so, or else trace.time_unit to s";
            if (PackedTimes.areLikely(into.users().values())) {
                throw into.place().error(doubt);
            }
            if (PackedTimes.mayBeWholeMinutes(into.users().values())) {
                into.warn(doubt);
            }
        }
        if (clock.mayBePart()) {
            Columns.mentioning(unused, "date|days?|hours?|hrs?|mins?|minutes?|nsecs?|nanosecs?")
                    .ifPresent(column -> into.warn("read without " + column
                            + "; if that is part of the time, put the whole time in one column. The parts of a date"
                            + " can also be listed in trace.time, with their form in trace.time_format"));
        }
    }

    void check(PositionColumns position) {
        if (!position.hasHeight() && !columns.isChosen(Role.Z) && !columns.isChosen(Role.ALT)) {
            Columns.mentioning(
                            unused,
                            "z|down|ascent|alt.*|.*altitude|elev.*"
                                    + (columns.plain("width").isEmpty() ? "|height" : ""))
                    .or(() -> columns.plain("h").filter(unused::contains))
                    .or(() -> columns.plain("d").filter(d -> position.namesDirections() && unused.contains(d)))
                    .ifPresent(column ->
                            into.warn("read without heights; if " + column + " holds them, set trace.z to it"));
        }
        if (position.heightIsAssumedUp() && !into.is(Trait.CANONICAL) && liesUnderground()) {
            String down = position.namesDirections()
                    ? "z points down, set trace.axes to " + position.initialsInThePlane() + "d"
                    : "x, y and z are north, east and down, as autopilots log them, set trace.axes to ned";
            into.warn("z lies below 0, so users are underground; if " + down + ". If z is up, set it to "
                    + position.initialsInThePlane() + "u");
        }
        if (position.isGeographic()) {
            unused.stream()
                    .filter(column -> AngleColumn.HEMISPHERE
                            .matcher(column.heading().letters())
                            .matches())
                    .findFirst()
                    .ifPresent(column -> into.warn("read without " + column
                            + ", which does not hold N and S, or E and W; south and west need a minus sign"));
        }
    }

    private boolean liesUnderground() {
        DoubleSummaryStatistics heightsM = new DoubleSummaryStatistics();
        into.users().values().forEach(user -> user.heightsM().forEach(heightsM));
        double depthM = -heightsM.getMin();
        return heightsM.getMax() < depthM / 3 && (depthM > UNDERGROUND_M || heightsM.getAverage() < -UNDERGROUND_M / 4);
    }
}
