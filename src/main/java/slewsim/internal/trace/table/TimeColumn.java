package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.FRAME_RATE;
import static slewsim.internal.trace.option.TraceOption.TIME_FORMAT;
import static slewsim.internal.trace.option.TraceOption.TIME_UNIT;
import static slewsim.internal.trace.option.TraceOption.TIME_ZONE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.Timestamps;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.TimeFormat;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.Samples;

/** The time of a row, in seconds: from a number with a unit, a frame, a date-time, or a time of day. */
final class TimeColumn {
    /** Counts of this size and more are finer than seconds since 1970, each unit a thousand times the last. */
    private static final double EPOCH_MS = 1e11;

    /** A drop of the time of day that only midnight explains. */
    private static final double MIDNIGHT_S = 20 * 3600;

    private final Table table;
    private final TraceFile file;
    private final TraceOptions options;

    /** The column with the time of day or the count. It is the last of {@link #all}, after any that hold the date. */
    private final Column time;

    private final List<Column> all;
    private final Unit unit;
    private final boolean timeOfDay;
    private final double frameRate;
    private final ToDoubleFunction<Row> seconds;
    private double lastS = Double.NaN;

    /** Settles the unit from the options, the heading and the first rows, in that order. */
    TimeColumn(Table table) {
        this.table = table;
        file = table.file;
        options = file.options();
        all = new ArrayList<>(named(table.columns));
        time = all.get(all.size() - 1);
        String first = table.firstCells(time).stream().findFirst().orElse("");
        boolean single = all.size() == 1;
        Optional<TimeFormat> format = options.get(TIME_FORMAT)
                .or(() -> packedFormat(first).filter(packed -> single && !options.has(TIME_UNIT)));
        boolean lacksDate = single && !options.has(TIME_FORMAT) && Timestamps.isTimeOfDay(first);
        if (lacksDate) {
            dateColumn(table.columns).ifPresent(date -> all.add(0, date));
        }
        timeOfDay = format.map(given -> !given.hasDate()).orElse(lacksDate && all.size() == 1);
        unit = format.isPresent() || !single
                ? Unit.DATETIME
                : options.get(TIME_UNIT).orElseGet(() -> unitOf(first));
        if (unit == Unit.FRAME && !options.has(FRAME_RATE)) {
            throw file.error(time + " counts frames; set trace.frame_rate to their number in a second");
        }
        frameRate = unit == Unit.FRAME ? options.get(FRAME_RATE).orElseThrow() : 1;
        seconds = unit == Unit.DATETIME ? dates(format) : table.quantity(time, unit)::in;
        if (timeOfDay && options.has(TIME_ZONE)) {
            file.warn("trace.time_zone has no effect on times without a date");
        }
    }

    Unit unit() {
        return unit;
    }

    List<Column> columns() {
        return all;
    }

    boolean isMissingIn(Row row) {
        return CellNumbers.isMissing(time.in(row));
    }

    double seconds(Row row) {
        double nowS = seconds.applyAsDouble(row) / frameRate;
        if (timeOfDay && Math.abs(nowS - lastS) > MIDNIGHT_S) {
            throw row.place()
                    .error("the time of day seems to pass midnight; name a column of dates too,"
                            + " as in trace.time=[date,time], and add the date to any trace.time_format");
        }
        lastS = nowS;
        return nowS;
    }

    /** The row's time as written, with a space between its columns. */
    String stamp(Row row) {
        return all.size() == 1
                ? time.in(row)
                : all.stream().map(column -> column.in(row)).collect(Collectors.joining(" "));
    }

    /** Once the table is read and sorted, looks for signs that the time was misjudged, or that a part of it was left out. */
    void check(Columns unused, Collection<Samples> users) {
        if (unit == Unit.S && !options.has(TIME_UNIT) && time.unit().isEmpty()) {
            PackedTimes.check(users, time, file);
        }
        if (timeOfDay || (all.size() == 1 && time.heading().matches("(?i).*\\bsec(ond)?s?"))) {
            unused.first(column -> column.hasWord("date|days?|hours?|hrs?|mins?|minutes?|nsecs?|nanosecs?"))
                    .ifPresent(column -> file.warn("read without " + column
                            + "; if that is part of the time, put the whole time in one column. The parts of a date"
                            + " can also be listed in trace.time, with their form in trace.time_format"));
        }
    }

    /** Where several columns could be the time, it is the only one that says so with its unit, as "flyTime [s]" does. */
    private List<Column> named(Columns columns) {
        List<Column> clocks = columns.isChosen(Role.TIME) ? List.of() : columns.candidates(Role.TIME);
        List<Column> clear = clocks.stream()
                .filter(column -> column.unit().isPresent() && column.heading().matches("(?i).*time\\s*[(\\[].*"))
                .toList();
        if (clocks.size() > 1 && clear.size() == 1) {
            file.warn("took " + clear.get(0) + " of several times; for another, set trace.time");
            return clear;
        }
        return columns.allRequired(Role.TIME);
    }

    private ToDoubleFunction<Row> dates(Optional<TimeFormat> format) {
        Timestamps stamps = new Timestamps(file, "; for another form, set trace.time_format, as in 'yyyyMMdd HHmmss'");
        table.sample.forEach(row -> stamps.learn(stamp(row)));
        ToDoubleBiFunction<String, Place> reader =
                format.map(stamps::reader).orElse((text, place) -> stamps.seconds(text, !timeOfDay, place));
        return row -> reader.applyAsDouble(stamp(row), row.place());
    }

    /** The dates for a time of day: "Local Date" for "Local Time", or else the plain "date" or "day". */
    private Optional<Column> dateColumn(Columns columns) {
        String twin = time.heading().toLowerCase(Locale.ROOT).replace("time", "date");
        return columns.first(column -> !column.equals(time)
                        && !twin.isEmpty()
                        && column.heading().equalsIgnoreCase(twin))
                .or(() -> columns.plain("date"))
                .or(() -> columns.plain("day").filter(day -> !Numbers.isNumber(day.in(table.sample.get(0)))))
                .filter(column -> !column.equals(time));
    }

    /** The form of a time in digits alone, where the heading gives it, or their number: fourteen, from the year to the second. */
    private Optional<TimeFormat> packedFormat(String first) {
        if (time.unit().isEmpty() && first.matches("(19|20)\\d{12}(\\D.*)?")) {
            return Optional.of(new TimeFormat("yyyyMMddHHmmss"));
        }
        boolean named = time.mentions("hhmmss") && first.matches("\\d{1,6}(\\.\\d+)?");
        return named ? Optional.of(new TimeFormat("HHmmss")) : Optional.empty();
    }

    private Unit unitOf(String first) {
        if (first.contains(":") || first.matches("\\d{6,8}[T_ -]\\d{4}.*")) {
            return Unit.DATETIME;
        }
        Optional<Unit> written = time.unit().filter(found -> found.kind() == Unit.Kind.TIME);
        if (written.isPresent() || options.has(FRAME_RATE)) {
            return written.orElse(Unit.FRAME);
        }
        double size = Math.abs(Numbers.withEitherMark(first));
        if (size >= EPOCH_MS) {
            Unit fine = size < 1e3 * EPOCH_MS ? Unit.MS : size < 1e6 * EPOCH_MS ? Unit.US : Unit.NS;
            file.warn("took " + time + " for " + fine + " since 1970, by its size; if not, set trace.time_unit,"
                    + " or trace.time_format for a date in digits");
            return fine;
        }
        // A remark that names a clock leaves its unit seconds.
        if (!time.remark().matches("|utc|gps|unix|posix|epoch|local")) {
            throw file.error(time + " is not in a known unit of time; set trace.time_unit,"
                    + " or trace.time_format for a form such as HHmmss");
        }
        if ((size < 1e6 && time.hasWord("date.*")) || looksLikeDays()) {
            throw file.error(time + " may count a spreadsheet's days; set trace.time_unit to d if so, or else to s");
        }
        return Unit.S;
    }

    /** Whether the first times lie within hours of each other, as days since 1900 in the years 1982 to 2091. */
    private boolean looksLikeDays() {
        DoubleSummaryStatistics times = table.firstCells(time).stream()
                .mapToDouble(Numbers::withEitherMark)
                .filter(Double::isFinite)
                .summaryStatistics();
        double span = times.getMax() - times.getMin();
        return span > 0 && span < 0.25 && times.getMin() > 30_000 && times.getMin() < 70_000;
    }

    @Override
    public String toString() {
        String counted = unit == Unit.FRAME ? Decimal.exact(frameRate) + " frames a second" : unit.toString();
        return "time " + Column.list(all) + " (" + counted + ")";
    }
}
