package slewsim.internal.trace;

import static slewsim.internal.trace.option.TraceOption.DIMENSIONS;
import static slewsim.internal.trace.option.TraceOption.FLAT_EARTH;
import static slewsim.internal.trace.option.TraceOption.FRAME_RATE;
import static slewsim.internal.trace.option.TraceOption.GEO;
import static slewsim.internal.trace.option.TraceOption.HEIGHT_M;
import static slewsim.internal.trace.option.TraceOption.MAX_GAP_S;
import static slewsim.internal.trace.option.TraceOption.ORIGIN;
import static slewsim.internal.trace.option.TraceOption.PRESENCE;
import static slewsim.internal.trace.option.TraceOption.SCALE_M;
import static slewsim.internal.trace.option.TraceOption.TIME_ZONE;

import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Route;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Origin;
import slewsim.internal.trace.option.TraceOption;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Format;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.sample.Samples;

/** Turns a file's samples into a trace: the steps that are the same for every format. */
final class TraceBuilder {
    /** Coordinates this large come from a map projection, whose heights count from sea level. */
    private static final double PROJECTED_M = 1e5;

    /** A gap is worth a warning if it is this many times the usual step, and longer than {@link #SHORT_GAP_S}. */
    private static final double LONG_STEPS = 10;

    private static final double SHORT_GAP_S = 5;

    private final TraceFile file;
    private final RawTrace raw;
    private final Format format;
    private final TraceOptions options;
    private final Collection<Samples> users;

    TraceBuilder(TraceFile file, RawTrace raw, Format format) {
        this.file = file;
        this.raw = raw;
        this.format = format;
        options = file.options();
        users = raw.users().values();
    }

    Trace trace() {
        users.forEach(Samples::sort);
        if (raw.is(Trait.GEOGRAPHIC)) {
            dropSamplesWithoutFix();
        }
        users.removeIf(user -> user.size() == 0);
        if (users.isEmpty()) {
            throw file.error("read as " + format + ", it holds no position with a time");
        }
        if (raw.is(Trait.DATED)) {
            double firstS = startS();
            users.forEach(user ->
                    user.changeTimes(timeS -> Math.rint((timeS - firstS) * Nanos.PER_SECOND) / Nanos.PER_SECOND));
        }
        settleGaps();
        Optional<Origin> origin = raw.is(Trait.GEOGRAPHIC) ? Optional.of(origin()) : Optional.empty();
        boolean hasHeights = fillHeights(origin.map(Origin::altitudeM).orElse(0.0));
        origin.ifPresent(this::project);
        if (origin.isEmpty()) {
            options.get(SCALE_M).ifPresent(m -> move(at -> new Vector3D(at.getX() * m, at.getY() * m, at.getZ())));
        }
        warnOfUnusedOptions();
        file.fact("samples", Long.toString(sampleCount()));
        double endS = users.stream().mapToDouble(Samples::endS).max().orElseThrow();
        boolean fromGround = !hasHeights
                || origin.filter(given -> given.altitudeM() != 0).isPresent()
                || (!raw.is(Trait.ABOVE_SEA)
                        && (origin.isPresent() || firstPosition().getNormInf() < PROJECTED_M));
        return new Trace(
                file.place(),
                format,
                movers(endS),
                startS(),
                endS,
                fromGround,
                raw.is(Trait.CANONICAL),
                origin,
                file.facts(),
                file.warnings());
    }

    private List<Mover> movers(double endS) {
        double earliestS = Math.min(0, startS());
        Stream<Mover> movers = raw.users().entrySet().stream()
                .map(user -> new Mover(user.getKey(), route(user.getValue(), earliestS, endS)));
        return (raw.is(Trait.CANONICAL)
                        ? movers
                        : movers.sorted(Comparator.comparing(Mover::id, TraceBuilder::compareIds)))
                .toList();
    }

    /** A BonnMotion node is there before its first waypoint too. */
    private Route route(Samples user, double earliestS, double endS) {
        boolean stays = format.usersStay()
                ? !options.is(PRESENCE, TraceOption.Presence.LISTED)
                : raw.is(Trait.OPEN_ENDED) && user.endS() == endS && !user.leavesAfter(user.size() - 1);
        Route route = user.route(stays);
        if (format != Format.BONNMOTION || !stays || user.timeS(0) <= earliestS) {
            return route;
        }
        Leg waiting = new Leg(earliestS, user.timeS(0), user.position(0), user.position(0));
        return () -> Stream.concat(Stream.of(waiting), route.legs()).iterator();
    }

    /** Makes users absent in long gaps where that is known, and else says that they cross them. */
    private void settleGaps() {
        if (options.has(MAX_GAP_S)) {
            users.forEach(user -> user.leaveInGapsOver(options.get(MAX_GAP_S).get()));
            return;
        }
        if (format.usersStay() || raw.is(Trait.CANONICAL)) {
            return;
        }
        double usualS = Samples.usualStepS(users);
        if (raw.is(Trait.EVERY_STEP)) {
            users.forEach(user -> user.leaveInGapsOver(1.5 * usualS));
            return;
        }
        double longS = Math.max(SHORT_GAP_S, LONG_STEPS * usualS);
        DoubleSummaryStatistics gapsS = users.stream()
                .flatMapToDouble(Samples::stepsS)
                .filter(stepS -> stepS > longS)
                .summaryStatistics();
        if (gapsS.getCount() > 0) {
            file.warn("users cross gaps of up to " + Decimal.rounded(gapsS.getMax(), 3)
                    + " s in a straight line, where samples are mostly "
                    + Decimal.rounded(usualS, 3) + " s apart (" + gapsS.getCount()
                    + "); set trace.max_gap_s to the longest gap in which a user is still present");
        }
    }

    private long sampleCount() {
        return users.stream().mapToLong(Samples::size).sum();
    }

    private double startS() {
        return users.stream().mapToDouble(user -> user.timeS(0)).min().orElseThrow();
    }

    /** The earliest sample's position, whatever the order of the file's rows. */
    private Vector3D firstPosition() {
        double startS = startS();
        return raw.users().entrySet().stream()
                .filter(user -> user.getValue().timeS(0) == startS)
                .min(Map.Entry.comparingByKey(TraceBuilder::compareIds))
                .map(user -> user.getValue().position(0))
                .orElseThrow();
    }

    /** Receivers log 0° N, 0° E until they have a fix. It is a real place only for a trace that stays near it. */
    private void dropSamplesWithoutFix() {
        if (raw.positions().allMatch(at -> FastMath.hypot(at.getX(), at.getY()) < 1)) {
            return;
        }
        long before = sampleCount();
        Predicate<Vector3D> fixed = at -> at.getX() != 0 || at.getY() != 0;
        raw.users().replaceAll((id, user) -> user.positions().allMatch(fixed) ? user : user.only(fixed));
        long dropped = before - sampleCount();
        if (dropped > 0) {
            file.warn("samples at latitude 0 and longitude 0 were passed over, as having no fix (" + dropped + ")");
        }
    }

    private void move(UnaryOperator<Vector3D> change) {
        users.forEach(user -> user.changePositions(change));
    }

    private Origin origin() {
        Vector3D first = firstPosition();
        return options.get(ORIGIN).orElseGet(() -> new Origin(first.getY(), first.getX(), 0));
    }

    private void project(Origin origin) {
        file.fact("origin", origin + " (latitude, longitude, altitude); x is east, y north and z up");
        UnaryOperator<Vector3D> projection = origin.projection();
        boolean flat = options.is(FLAT_EARTH, true);
        move(point -> {
            Vector3D atM = projection.apply(point);
            return flat ? new Vector3D(atM.getX(), atM.getY(), point.getZ() - origin.altitudeM()) : atM;
        });
    }

    /** Returns whether the file has heights. Flat formats often write z = 0 for none, so in metres all zeros count as none. */
    private boolean fillHeights(double groundM) {
        boolean geographic = raw.is(Trait.GEOGRAPHIC);
        boolean hasHeights = raw.positions().anyMatch(at -> !Double.isNaN(at.getZ()) && (geographic || at.getZ() != 0));
        double heightM = groundM + options.get(HEIGHT_M).orElse(0.0);
        if (!hasHeights) {
            move(at -> new Vector3D(at.getX(), at.getY(), heightM));
            return false;
        }
        long filled =
                users.stream().mapToLong(user -> user.fillHeights(heightM)).sum();
        if (filled > 0) {
            file.warn("samples without a height took their neighbours', or else trace.height_m (" + filled + ")");
        } else if (options.has(HEIGHT_M)) {
            file.warn("trace.height_m has no effect, since the file has heights; trace.offset_m raises them");
        }
        return true;
    }

    private void warnOfUnusedOptions() {
        boolean geographic = raw.is(Trait.GEOGRAPHIC);
        usedOnlyIf(geographic, ORIGIN);
        usedOnlyIf(options.is(GEO, geographic), GEO);
        usedOnlyIf(!geographic, SCALE_M);
        usedOnlyIf(raw.is(Trait.FRAMED), FRAME_RATE);
        usedOnlyIf(format == Format.BONNMOTION || format == Format.NS2, DIMENSIONS);
        usedOnlyIf(format.usersStay(), PRESENCE);
        usedOnlyIf(raw.is(Trait.DATED), TIME_ZONE);
        if (options.speakOfTable() && format != Format.CSV) {
            file.warn("the options for CSV have no effect on a file read as " + format);
        }
    }

    private void usedOnlyIf(boolean used, TraceOption<?> option) {
        if (!used && options.has(option)) {
            file.warn("trace." + option.key() + " has no effect on this file");
        }
    }

    /** Users are in this order whatever the order of the rows. A run of digits is one number: car2 comes before car10. */
    private static int compareIds(String a, String b) {
        int same = 0;
        while (same < a.length() && same < b.length() && a.charAt(same) == b.charAt(same)) {
            same++;
        }
        int longer = digitsFrom(a, same) - digitsFrom(b, same);
        return longer != 0 ? longer : a.compareTo(b);
    }

    private static int digitsFrom(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
