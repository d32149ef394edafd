package slewsim.internal.trace.io;

import static slewsim.internal.trace.option.TraceOption.DATE_ORDER;
import static slewsim.internal.trace.option.TraceOption.TIME_ZONE;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.option.TimeFormat;
import slewsim.internal.trace.option.TraceOption.DateOrder;
import slewsim.model.InputException;

/** Dates with times, as seconds after the first one read, so that fractions keep their precision. */
public final class Timestamps {

    /** The first year that two digits can mean, as in POSIX. */
    private static final int FIRST_SHORT_YEAR = 1969;

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final String CLOCK =
            "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,18}))?)?"
                    + " ?(?<half>[ap]m)? ?(?<utc>z|utc|gmt)?(?<zone>[-+]\\d\\d(?::?\\d\\d)?)?";
    private static final String DATE =
            "(?<date>(?<a>\\d{1,4}|[a-z]{3,9})(?<sign>[-/. ])(?<b>\\d\\d?|[a-z]{3,9})(?:[-/. ]|, )(?<c>\\d{1,4}))";
    private static final Pattern TIME = Pattern.compile("(?i)" + CLOCK);
    private static final Pattern DATE_TIME = Pattern.compile("(?i)" + DATE + "(?:,? ++|[t_])" + CLOCK);
    private static final Pattern DURATION =
            Pattern.compile("(?:(\\d{1,6}):)?(\\d{1,6}):([0-5]\\d):([0-5]\\d(?:\\.\\d++)?)");

    private final LocalClock clock;
    private final boolean hasZone;
    private final String advice;
    private @Nullable DateOrder order;

    /** A date that was read while day and month could be either way, which is harmless only if it is the only one. */
    private @Nullable Guess guessed;

    private record Guess(String text, LocalDate date) {}

    /** Starts on a file. {@code advice} ends the message for a text that is no date. */
    public Timestamps(TraceFile file, String advice) {
        this.advice = advice;
        clock = new LocalClock(file);
        hasZone = file.options().has(TIME_ZONE);
        order = file.options().get(DATE_ORDER).orElse(null);
    }

    /** The seconds in a number, in {@code H:MM:SS} or in {@code D:HH:MM:SS}, or else NaN. */
    public static double duration(String text) {
        Matcher parts = DURATION.matcher(text);
        if (!parts.matches()) {
            return Numbers.orNaN(text);
        }
        double hours = 24.0 * whole(parts.group(1)) + whole(parts.group(2));
        return 3600 * hours + 60 * whole(parts.group(3)) + Double.parseDouble(parts.group(4));
    }

    public static boolean isTimeOfDay(String text) {
        return TIME.matcher(text).matches();
    }

    /** Takes the order of day and month from {@code text}, if it is still unknown and the text tells. */
    public void learn(String text) {
        Matcher parts = DATE_TIME.matcher(text);
        if (order == null && parts.matches() && isOpen(parts)) {
            if (whole(parts.group("a")) > 12 || parts.group("sign").equals(".")) {
                order = DateOrder.DMY;
            } else if (whole(parts.group("b")) > 12) {
                order = DateOrder.MDY;
            }
        }
    }

    /** A reader of the dates or times of day that are written in one format. */
    public ToDoubleBiFunction<String, Place> reader(TimeFormat format) {
        DateTimeFormatter formatter = format.formatter();
        boolean shortYear = format.hasShortYear();
        return (text, place) -> {
            try {
                TemporalAccessor read = formatter.parse(format.padded(text));
                LocalDate date = read.query(TemporalQueries.localDate());
                if (date != null && shortYear) {
                    date = date.withYear(fullYear(date.getYear() % 100));
                }
                LocalTime time = LocalTime.from(read);
                return clock.sinceFirstS(date, time, read.query(TemporalQueries.zone()), place)
                        + time.get(ChronoField.NANO_OF_SECOND) / 1e9;
            } catch (DateTimeException e) {
                throw place.expected("a time as in trace.time_format, " + format.pattern(), text);
            }
        };
    }

    /** Reads a date with a time or, unless it is {@code dated}, a time of day to the second. */
    public double seconds(String text, boolean dated, Place place) {
        Matcher parts = (dated ? DATE_TIME : TIME).matcher(text);
        if (!parts.matches() || (!dated && parts.group("second") == null)) {
            String form = dated ? "a date and time such as 2024-05-31 14:20:00.5" : "a time as hours:minutes:seconds";
            throw place.error("expected " + form + ", found " + Spelling.quote(text) + advice);
        }
        try {
            int hour = whole(parts.group("hour"));
            String half = parts.group("half");
            if (half != null && hour <= 12) {
                hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
            }
            String offset = parts.group("zone") == null && parts.group("utc") != null ? "Z" : parts.group("zone");
            ZoneId zone = offset == null ? null : ZoneOffset.of(offset);
            LocalTime time = LocalTime.of(hour, whole(parts.group("minute")), whole(parts.group("second")));
            String fraction = parts.group("fraction");
            return clock.sinceFirstS(dated ? date(parts, place) : null, time, zone, place)
                    + (fraction == null ? 0 : Double.parseDouble("." + fraction));
        } catch (DateTimeException | NumberFormatException e) {
            throw place.error("there is no such date or time as " + Spelling.quote(text));
        }
    }

    private static int fullYear(int twoDigits) {
        return FIRST_SHORT_YEAR + Math.floorMod(twoDigits - FIRST_SHORT_YEAR, 100);
    }

    private LocalDate date(Matcher parts, Place place) {
        String a = parts.group("a");
        String b = parts.group("b");
        int c = whole(parts.group("c"));
        if (a.length() == 4 && isDigits(a)) {
            return LocalDate.of(whole(a), month(b), c);
        }
        int year = c < 100 ? fullYear(c) : c;
        if (isOpen(parts) && order == null) {
            return onlyDate(parts, year, place);
        }
        boolean monthFirst = isOpen(parts) ? order == DateOrder.MDY : !isDigits(a);
        return monthFirst ? LocalDate.of(year, month(a), whole(b)) : LocalDate.of(year, month(b), whole(a));
    }

    /** The order of day and month does not matter in a file with one date, unless a clock changes on it. */
    private LocalDate onlyDate(Matcher parts, int year, Place place) {
        String text = parts.group("date");
        if (guessed == null) {
            int a = whole(parts.group("a"));
            int b = whole(parts.group("b"));
            LocalDate dayFirst = LocalDate.of(year, b, a);
            LocalDate monthFirst = a > 12 ? dayFirst : LocalDate.of(year, a, b);
            boolean open = !dayFirst.equals(monthFirst) && parts.group("zone") == null && parts.group("utc") == null;
            boolean changes = open && clock.changesOn(monthFirst);
            if (open && hasZone && (changes || clock.changesOn(dayFirst))) {
                throw eitherOrder(text, place);
            }
            // On the day of a change, the clock can point out the jump.
            guessed = new Guess(text, changes ? monthFirst : dayFirst);
        }
        if (!guessed.text().equals(text)) {
            throw eitherOrder(text, place);
        }
        return guessed.date();
    }

    private static InputException eitherOrder(String date, Place place) {
        return place.error("in " + Spelling.quote(date)
                + " the day or the month may come first; set trace.date_order to dmy or mdy");
    }

    /** Whether the date starts with two short numbers, which its form alone does not tell apart. */
    private static boolean isOpen(Matcher parts) {
        return parts.group("a").length() <= 2 && isDigits(parts.group("b"));
    }

    private static int month(String text) {
        return isDigits(text)
                ? whole(text)
                : 1 + MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT));
    }

    private static boolean isDigits(String part) {
        return Character.isDigit(part.charAt(0));
    }

    private static int whole(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
