package slewsim.internal.trace.option;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import slewsim.internal.input.Value;

/** How dates or times of day are written, in the letters of {@link DateTimeFormatter}. Seconds may have decimals. */
public record TimeFormat(String pattern) {
    /** Any moment will do whose fields cannot be mistaken for each other. */
    private static final ZonedDateTime PROBE = ZonedDateTime.of(2024, 5, 31, 14, 20, 0, 0, ZoneId.of("Europe/Paris"));

    /** Without AM or PM, people who write hh mean the hours up to 24. */
    static TimeFormat read(Value value) {
        String written = value.text();
        TimeFormat format = new TimeFormat(written.contains("a") ? written : written.replace("hh", "HH"));
        if (format.pattern.matches(".*[Hh]\\W?M.*") || !format.keeps(PROBE)) {
            throw value.expected(
                    "a pattern such as HHmmss or 'dd/MM/yyyy HH:mm:ss', where MM is the month and mm the minute");
        }
        return format;
    }

    public DateTimeFormatter formatter() {
        DateTimeFormatterBuilder builder =
                new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
        if (pattern.endsWith("ss")) {
            builder.appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true);
        }
        return builder.parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
    }

    public boolean hasDate() {
        return pattern.replaceAll("'[^']*'", "").matches(".*[yYuMLdD].*");
    }

    public boolean hasShortYear() {
        return !pattern.matches(".*(yyy|uuu).*");
    }

    /** A cell with the zeros that a spreadsheet took from its start: 93000 is 09:30:00. */
    public String padded(String cell) {
        int digits = cell.contains(".") ? cell.indexOf('.') : cell.length();
        return pattern.equals("HHmmss") ? "0".repeat(Math.max(0, pattern.length() - digits)) + cell : cell;
    }

    private boolean keeps(ZonedDateTime moment) {
        try {
            TemporalAccessor read = formatter().parse(formatter().format(moment));
            return moment.toLocalTime().equals(read.query(TemporalQueries.localTime()))
                    && (!hasDate() || moment.toLocalDate().equals(read.query(TemporalQueries.localDate())));
        } catch (IllegalArgumentException | DateTimeException e) {
            return false;
        }
    }
}
