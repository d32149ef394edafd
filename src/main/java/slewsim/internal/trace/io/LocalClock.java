package slewsim.internal.trace.io;

import static slewsim.internal.trace.option.TraceOption.TIME_ZONE;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;

/**
 * Turns the local times of a file's rows, in their order, into UTC. Without a zone they are taken as UTC already, and a
 * step that looks like the start or end of summer time is pointed out.
 */
final class LocalClock {
    /** Rows that are this near in true time are taken to follow each other. */
    private static final long NEAR_S = 600;

    /** Nearly all clocks change by an hour. */
    private static final long CHANGE_S = 3600;

    private static final int MORNING_HOUR = 5;

    private final TraceFile file;
    private final Optional<ZoneId> zone;
    private final Map<Integer, List<ZoneOffsetTransition>> changesByYear = new HashMap<>();
    private @Nullable Long firstS;
    private double lastS = Double.NaN;

    LocalClock(TraceFile file) {
        this.file = file;
        zone = file.options().get(TIME_ZONE);
    }

    /** The seconds since the first row's time, of one that may name its own zone. One without a date has no other zone. */
    long sinceFirstS(@Nullable LocalDate date, LocalTime time, @Nullable ZoneId own, Place place) {
        LocalDateTime local = time.atDate(date == null ? LocalDate.EPOCH : date);
        ZoneId known = own == null && date != null ? zone.orElse(null) : own;
        long nowS = known == null ? local.toEpochSecond(ZoneOffset.UTC) : in(known, local, place);
        if (known == null && Math.abs(Math.abs(nowS - lastS) - CHANGE_S) < NEAR_S) {
            // Clocks change in the small hours, at a full hour.
            if (date == null && time.getHour() < MORNING_HOUR && nowS % CHANGE_S < lastS % CHANGE_S) {
                file.count(
                        "the time jumps by an hour, as where summer time starts or ends; if the clock changed, add a column of dates and set trace.time_zone",
                        place);
            } else if (date != null && changes(date).anyMatch(change -> spans(change, (double) nowS))) {
                file.count(
                        "the time jumps by an hour where summer time starts or ends; set trace.time_zone to the clock's zone, such as Europe/Vienna, or to UTC if it did not change",
                        place);
            }
        }
        lastS = (double) nowS;
        firstS = firstS == null ? nowS : firstS;
        return nowS - firstS;
    }

    /** Whether the zone's clock changes on a day or, if the zone is unknown, any clock does. */
    boolean changesOn(LocalDate day) {
        return changes(day)
                .anyMatch(change -> day.equals(change.getDateTimeBefore().toLocalDate()));
    }

    /** The seconds since 1970 in UTC, at a local time in {@code zoneId}. Of two, the one nearer to the last row. */
    private long in(ZoneId zoneId, LocalDateTime local, Place place) {
        List<ZoneOffset> offsets = zoneId instanceof ZoneOffset fixed
                ? List.of(fixed)
                : zoneId.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw place.error("clocks in " + zoneId + " skipped the time " + local + "; check trace.time_zone");
        }
        if (offsets.size() > 1) {
            file.count("times in the hour that the clock repeats were each placed nearest to the row before", place);
        }
        long earlyS = local.toEpochSecond(offsets.get(0));
        long lateS = local.toEpochSecond(offsets.get(offsets.size() - 1));
        return Math.abs(lateS - lastS) < Math.abs(earlyS - lastS) ? lateS : earlyS;
    }

    /** Whether one of this local time and the last comes shortly before a change, and the other shortly after. */
    private boolean spans(ZoneOffsetTransition change, double nowS) {
        double beforeS = (double) change.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC);
        double afterS = (double) change.getDateTimeAfter().toEpochSecond(ZoneOffset.UTC);
        BiPredicate<Double, Double> across =
                (fromS, toS) -> fromS < beforeS && toS >= afterS && beforeS - fromS + toS - afterS < NEAR_S;
        return across.test(lastS, nowS) || across.test(nowS, lastS);
    }

    /** Those in a day's year: of the zone or, if that is unknown, of all zones. */
    private Stream<ZoneOffsetTransition> changes(LocalDate day) {
        return changesByYear.computeIfAbsent(day.getYear(), this::changesIn).stream();
    }

    private List<ZoneOffsetTransition> changesIn(int year) {
        Instant start = LocalDate.of(year - 1, 12, 30).atStartOfDay().toInstant(ZoneOffset.UTC);
        Stream<ZoneId> zones = zone.isPresent()
                ? zone.stream()
                : ZoneId.getAvailableZoneIds().stream().map(ZoneId::of);
        return zones.flatMap(one -> Stream.iterate(
                        one.getRules().nextTransition(start),
                        change -> change != null && change.getDateTimeBefore().getYear() <= year,
                        change -> one.getRules().nextTransition(change.getInstant())))
                .distinct()
                .toList();
    }
}
