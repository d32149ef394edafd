package slewsim.internal.trace.table;

import static slewsim.internal.trace.option.TraceOption.DATE_ORDER;
import static slewsim.internal.trace.option.TraceOption.FRAME_RATE;
import static slewsim.internal.trace.option.TraceOption.TIME_FORMAT;
import static slewsim.internal.trace.option.TraceOption.TIME_UNIT;
import static slewsim.internal.trace.option.TraceOption.TIME_ZONE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.Timestamps;
import slewsim.internal.trace.option.TimeFormat;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Role;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.table.Columns.Column;

/** The time of a row, in seconds: from a number with a unit, a frame, a date-time, or a time of day. */
final class TimeColumn {
    /** Counts of this size and more are finer than seconds since 1970, each unit a thousand times the last. */
    private static final double EPOCH_MS = 1e11;

    /** A drop of the time of day that only midnight explains. */
    private static final double MIDNIGHT_S = 20 * 3600;

    /** Remarks in a heading that name a clock, and leave its unit seconds. */
    private static final Pattern SECONDS_REMARK = Pattern.compile("|utc|gps|unix|posix|epoch|local");

    /** A date and time as fourteen digits, from the year to the second. */
    private static final Pattern PACKED_DATE = Pattern.compile("(19|20)\\d{12}(\\D.*)?");

    private static final String FORMAT_ADVICE = "; for another form, set trace.time_format, as in 'yyyyMMdd HHmmss'";

    /** The column with the time of day or the count, after any that hold the date. */
    private final Column time;

    private final List<Column> all;
    private final CellNumbers numbers;
    private final RawTrace into;
    private final Unit unit;
    private final boolean unitIsAssumed;
    private final boolean timeOfDay;
    private final ToDoubleBiFunction<String, Place> dates;
    private final double frameRate;
    private double lastS = Double.NaN;

    /** Settles the unit from the options, the heading and the first rows, in that order. */
    TimeColumn(Table table, Columns columns) {
        numbers = table.numbers();
        into = table.into();
        List<List<String>> sample = table.sample();
        TraceOptions options = columns.options();
        Optional<Column> clearest = columns.clearestClock();
        clearest.ifPresent(column -> into.warn("took " + column + " of several times; for another, set trace.time"));
        List<Column> named = clearest.map(List::of).orElseGet(() -> columns.all(Role.TIME));
        time = named.isEmpty() ? columns.required(Role.TIME) : named.get(named.size() - 1);
        String first = time.filledIn(sample).findFirst().orElse("");
        boolean lacksDate = named.size() == 1 && !options.has(TIME_FORMAT) && Timestamps.isTimeOfDay(first);
        all = Stream.concat(lacksDate ? dateOf(time, columns, sample.get(0)).stream() : Stream.empty(), named.stream())
                .toList();
        Optional<TimeFormat> format = options.get(TIME_FORMAT)
                .or(() -> packedFormat(time.heading(), first)
                        .filter(packed -> !options.has(TIME_UNIT) && named.size() < 2));
        timeOfDay = format.map(given -> !given.hasDate()).orElse(lacksDate && all.size() == 1);
        Timestamps stamps =
                new Timestamps(options.get(DATE_ORDER), into.options().get(TIME_ZONE), FORMAT_ADVICE, into::count);
        sample.forEach(cells -> stamps.learn(stamp(cells)));
        dates = format.map(stamps::reader).orElse(timeOfDay ? stamps::secondsOfDay : stamps::seconds);
        unit = format.isPresent() || named.size() > 1
                ? Unit.DATETIME
                : options.get(TIME_UNIT).orElseGet(() -> unitOf(first, sample));
        unitIsAssumed = unit == Unit.S
                && !options.has(TIME_UNIT)
                && time.heading().unit().isEmpty();
        frameRate = unit != Unit.FRAME
                ? 1
                : into.options()
                        .get(FRAME_RATE)
                        .orElseThrow(() -> into.place()
                                .error(time + " counts frames; set trace.frame_rate to their number in a second"));
        if (unit == Unit.FRAME || unit == Unit.DATETIME) {
            into.mark(unit == Unit.FRAME ? Trait.FRAMED : Trait.DATED);
        } else {
            table.learnNumbers(List.of(time));
        }
        if (timeOfDay && into.options().has(TIME_ZONE)) {
            into.warn("trace.time_zone has no effect on times without a date");
        }
    }

    Unit unit() {
        return unit;
    }

    List<Column> columns() {
        return all;
    }

    /** Once the table is read and sorted, looks for signs that the time was misjudged, or that a part of it was left out. */
    void check(List<Column> unused) {
        if (unitIsAssumed) {
            String doubt = Columns.list(all)
                    + " may hold times of day as hhmmss; set trace.time_format to HHmmss if so, or else trace.time_unit to s";
            if (PackedTimes.areLikely(into.users().values())) {
                throw into.place().error(doubt);
            }
            if (PackedTimes.mayBeWholeMinutes(into.users().values())) {
                into.warn(doubt);
            }
        }
        if (timeOfDay || (all.size() == 1 && time.heading().text().matches("(?i).*\\bsec(ond)?s?"))) {
            Columns.mentioning(unused, "date|days?|hours?|hrs?|mins?|minutes?|nsecs?|nanosecs?")
                    .ifPresent(column -> into.warn("read without " + column
                            + "; if that is part of the time, put the whole time in one column. The parts of a date"
                            + " can also be listed in trace.time, with their form in trace.time_format"));
        }
    }

    boolean isMissingIn(List<String> cells) {
        return CellNumbers.isMissing(time.in(cells));
    }

    double seconds(List<String> cells, Place place) {
        if (unit != Unit.DATETIME) {
            return unit.convert(numbers.parse(time.in(cells), time, place)) / frameRate;
        }
        double seconds = dates.applyAsDouble(stamp(cells), place);
        if (timeOfDay && Math.abs(seconds - lastS) > MIDNIGHT_S) {
            throw place.error(
                    "the time of day seems to pass midnight; name a column of dates too, as in trace.time=[date,time], and add the date to any trace.time_format");
        }
        lastS = seconds;
        return seconds;
    }

    /** The row's time as written, with a space between its columns. */
    String stamp(List<String> cells) {
        return Column.join(all, " ", cells);
    }

    /** The dates for a time of day: "Local Date" for "Local Time", or else the plain "date" or "day". */
    private static Optional<Column> dateOf(Column time, Columns columns, List<String> row) {
        String twin = time.heading().text().toLowerCase(Locale.ROOT).replace("time", "date");
        return columns.others(List.of(time)).stream()
                .filter(column -> column.heading().text().equalsIgnoreCase(twin))
                .findFirst()
                .or(() -> columns.plain("date"))
                .or(() -> columns.plain("day").filter(day -> !Numbers.isNumber(day.in(row))))
                .filter(column -> !column.equals(time));
    }

    /** The form of a time in digits alone, where their number or the heading gives it. */
    private static Optional<TimeFormat> packedFormat(Heading heading, String first) {
        if (heading.unit().isEmpty() && PACKED_DATE.matcher(first).matches()) {
            return Optional.of(new TimeFormat("yyyyMMddHHmmss"));
        }
        boolean named = heading.mentions("hhmmss") && first.matches("\\d{1,6}(\\.\\d+)?");
        return named ? Optional.of(new TimeFormat("HHmmss")) : Optional.empty();
    }

    private Unit unitOf(String first, List<List<String>> sample) {
        if (first.contains(":") || first.matches("\\d{6,8}[T_ -]\\d{4}.*")) {
            return Unit.DATETIME;
        }
        Optional<Unit> written = time.heading().unit().filter(unit -> unit.kind() == Unit.Kind.TIME);
        if (written.isPresent()) {
            return written.get();
        }
        if (into.options().has(FRAME_RATE)) {
            return Unit.FRAME;
        }
        double size = Math.abs(Numbers.withEitherMark(first));
        if (size >= EPOCH_MS) {
            Unit unit = size < 1e3 * EPOCH_MS ? Unit.MS : size < 1e6 * EPOCH_MS ? Unit.US : Unit.NS;
            into.warn(
                    "took " + time + " for " + unit
                            + " since 1970, by its size; if not, set trace.time_unit, or trace.time_format for a date in digits");
            return unit;
        }
        if (!SECONDS_REMARK.matcher(time.heading().remark()).matches()) {
            throw into.place()
                    .error(
                            time
                                    + " is not in a known unit of time; set trace.time_unit, or trace.time_format for a form such as HHmmss");
        }
        boolean namesDates = time.heading().words().stream().anyMatch(word -> word.startsWith("date"));
        if ((size < 1e6 && namesDates) || looksLikeDays(sample)) {
            throw into.place()
                    .error(time + " may count a spreadsheet's days; set trace.time_unit to d if so, or else to s");
        }
        return Unit.S;
    }

    /** Whether the first times lie within hours of each other, as days since 1900 in the years 1982 to 2091. */
    private boolean looksLikeDays(List<List<String>> sample) {
        double[] times = sample.stream()
                .mapToDouble(cells -> Numbers.withEitherMark(time.in(cells)))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        return times.length > 1 && times[0] > 30_000 && times[0] < 70_000 && times[times.length - 1] - times[0] < 0.25;
    }

    @Override
    public String toString() {
        return "time " + Columns.list(columns()) + " ("
                + (unit == Unit.FRAME ? Decimal.exact(frameRate) + " frames a second" : unit) + ")";
    }
}
