package slewsim.internal.trace.io;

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
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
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

    private final Optional<ZoneId> zone;
    private final BiConsumer<String, Place> doubts;
    private final Map<Integer, Set<ZoneOffsetTransition>> changesByYear = new HashMap<>();
    private @Nullable Long lastS;

    LocalClock(Optional<ZoneId> zone, BiConsumer<String, Place> doubts) {
        this.zone = zone;
        this.doubts = doubts;
    }

    /** The seconds since 1970 in UTC, of a time that may name its own zone. */
    long epochS(LocalDateTime local, @Nullable ZoneId own, Place place) {
        ZoneId known = own == null ? zone.orElse(null) : own;
        long epochS = known == null ? asUtc(local, place) : in(known, local, place);
        lastS = epochS;
        return epochS;
    }

    /** As {@link #epochS}, for a time without a date. Clocks change in the small hours, at a full hour. */
    long secondsOfDay(LocalTime time, @Nullable ZoneId own, Place place) {
        long nowS = time.atDate(LocalDate.EPOCH)
                .atZone(own == null ? ZoneOffset.UTC : own)
                .toEpochSecond();
        if (own == null
                && lastS != null
                && isAnHourFromTheLast(nowS, lastS)
                && time.getHour() < MORNING_HOUR
                && nowS % CHANGE_S < lastS % CHANGE_S) {
            doubts.accept(
                    "the time jumps by an hour, as where summer time starts or ends; if the clock changed, add a column"
                            + " of dates and set trace.time_zone",
                    place);
        }
        lastS = nowS;
        return nowS;
    }

    boolean hasZone() {
        return zone.isPresent();
    }

    /** Whether the zone's clock changes on a day or, if the zone is unknown, any clock does. */
    boolean changesOn(LocalDate day) {
        Stream<ZoneOffsetTransition> changes = zone.isPresent()
                ? changesIn(day.getYear(), zone.get())
                : changesByYear.computeIfAbsent(day.getYear(), LocalClock::changesIn).stream();
        return changes.anyMatch(
                change -> change.getDateTimeBefore().toLocalDate().equals(day));
    }

    /** The seconds since 1970 in UTC, at a local time in {@code zoneId}. Of two, the one nearer to the last row. */
    private long in(ZoneId zoneId, LocalDateTime local, Place place) {
        if (zoneId instanceof ZoneOffset offset) {
            return local.toEpochSecond(offset);
        }
        List<ZoneOffset> offsets = zoneId.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw place.error("clocks in " + zoneId + " skipped the time " + local + "; check trace.time_zone");
        }
        long firstS = local.toEpochSecond(offsets.get(0));
        if (offsets.size() == 1) {
            return firstS;
        }
        doubts.accept("times in the hour that the clock repeats were each placed nearest to the row before", place);
        long secondS = local.toEpochSecond(offsets.get(1));
        return lastS != null && Math.abs(secondS - lastS) < Math.abs(firstS - lastS) ? secondS : firstS;
    }

    private long asUtc(LocalDateTime local, Place place) {
        long nowS = local.toEpochSecond(ZoneOffset.UTC);
        if (lastS != null && isAnHourFromTheLast(nowS, lastS)) {
            long beforeS = lastS;
            if (changesByYear.computeIfAbsent(local.getYear(), LocalClock::changesIn).stream()
                    .anyMatch(change -> spans(change, beforeS, nowS) || spans(change, nowS, beforeS))) {
                doubts.accept(
                        "the time jumps by an hour where summer time starts or ends; set trace.time_zone to the"
                                + " clock's zone, such as Europe/Vienna, or to UTC if it did not change",
                        place);
            }
        }
        return nowS;
    }

    private static boolean isAnHourFromTheLast(long nowS, long lastS) {
        return Math.abs(Math.abs(nowS - lastS) - CHANGE_S) < NEAR_S;
    }

    /** Whether one local time comes shortly before a change, and the other shortly after. */
    private static boolean spans(ZoneOffsetTransition change, long beforeS, long afterS) {
        long untilS = change.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC) - beforeS;
        long sinceS = afterS - change.getDateTimeAfter().toEpochSecond(ZoneOffset.UTC);
        return untilS > 0 && sinceS >= 0 && untilS + sinceS < NEAR_S;
    }

    private static Set<ZoneOffsetTransition> changesIn(int year) {
        return ZoneId.getAvailableZoneIds().stream()
                .flatMap(name -> changesIn(year, ZoneId.of(name)))
                .collect(Collectors.toSet());
    }

    private static Stream<ZoneOffsetTransition> changesIn(int year, ZoneId zoneId) {
        Instant start = LocalDate.of(year - 1, 12, 30).atStartOfDay().toInstant(ZoneOffset.UTC);
        return Stream.iterate(
                zoneId.getRules().nextTransition(start),
                change -> change != null && change.getDateTimeBefore().getYear() <= year,
                change -> zoneId.getRules().nextTransition(change.getInstant()));
    }
}
