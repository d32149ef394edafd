package slewsim.internal.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.RangeFilter;
import slewsim.internal.mobility.Route;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.Limits;
import slewsim.model.InputException;

/**
 * Which part of a trace to replay, where, and how fast.
 *
 * @param startS on the file's clock, as {@code endS} is
 * @param ids the users to keep, where * stands for any text; all, if there are none
 * @param coverageM how far from the nearest station, seen from above, a user is still present
 */
public record Replay(
        Optional<Double> startS,
        Optional<Double> endS,
        double speedup,
        List<Value> ids,
        Vector3D offsetM,
        double coverageM) {
    private static final Range TIME_S = Range.of(-Limits.TIME_S, Limits.TIME_S);
    private static final Range COVERAGE_M = Range.of(1e-3, 1e9).orInfinite();

    /** Reads these options from the keys of a {@code trace} section. */
    public static Replay read(Section keys) {
        return new Replay(
                keys.optional("start_s").map(value -> value.number(TIME_S)),
                keys.optional("end_s").map(value -> value.number(TIME_S)),
                keys.number("speedup", 1, Range.of(1e-6, 1e6)),
                keys.optional("ids").map(Replay::ids).orElse(List.of()),
                new Vector3D(keys.numbers("offset_m", new double[3], Range.COORDINATE)),
                keys.number("coverage_m", Double.POSITIVE_INFINITY, COVERAGE_M));
    }

    /** The same users at any time. */
    public Replay atAnyTime() {
        return new Replay(Optional.empty(), Optional.empty(), speedup, ids, offsetM, coverageM);
    }

    public Replay lifted(double liftM) {
        return new Replay(startS, endS, speedup, ids, offsetM.add(liftM, Vector3D.PLUS_K), coverageM);
    }

    /**
     * Applies these options.
     *
     * @throws InputException if they leave nobody
     */
    public Selection select(Trace trace, Vector3D... stationsM) {
        double fromS = startS.orElse(trace.startS());
        double toS = endS.orElse(Math.max(fromS, trace.endS()));
        String span =
                "the trace runs from " + Decimal.exact(trace.startS()) + " s to " + Decimal.exact(trace.endS()) + " s";
        if (endS.isPresent() && toS <= fromS) {
            throw trace.place().error("trace.end_s must be after the start, " + Decimal.exact(fromS) + " s; " + span);
        }
        List<Mover> left = wanted(trace)
                .filter(mover -> !route(mover.route(), stationsM).isEmpty())
                .toList();
        if (left.isEmpty()) {
            throw trace.place()
                    .error("no user is left within trace.start_s, end_s and coverage_m; " + span
                            + ", and coverage counts from x = " + Decimal.exact(stationsM[0].getX()) + ", y = "
                            + Decimal.exact(stationsM[0].getY())
                            + (stationsM.length > 1 ? " and the other stations" : ""));
        }
        return new Selection(
                trace, Mover.changed(left, route -> route(route, stationsM)), fromS, toS, speedup, offsetM.getZ());
    }

    private Route route(Route whole, Vector3D[] stationsM) {
        Route route = startS.isEmpty() && endS.isEmpty()
                ? whole
                : whole.during(startS.orElse(Double.NEGATIVE_INFINITY), endS.orElse(Double.POSITIVE_INFINITY));
        if (!offsetM.equals(Vector3D.ZERO)) {
            route = route.moved(offsetM);
        }
        return Double.isInfinite(coverageM) ? route : new RangeFilter(List.of(stationsM), coverageM).clip(route);
    }

    private Stream<Mover> wanted(Trace trace) {
        if (ids.isEmpty()) {
            return trace.movers().stream();
        }
        Set<String> names = trace.movers().stream().map(Mover::id).collect(Collectors.toSet());
        Set<String> kept = new HashSet<>();
        for (Value id : ids) {
            List<String> matching = names.contains(id.text())
                    ? List.of(id.text())
                    : names.stream().filter(wildcard(id.text())).toList();
            if (matching.isEmpty()) {
                String first =
                        "; the first is " + Spelling.quote(trace.movers().get(0).id());
                throw id.error("no user of " + trace.place() + " is called " + Spelling.quote(id.text()) + first);
            }
            kept.addAll(matching);
        }
        return trace.movers().stream().filter(mover -> kept.contains(mover.id()));
    }

    /** Each part between two stars is taken where it first fits, so that no pattern is slow. */
    private static Predicate<String> wildcard(String id) {
        Stream<String> parts = Stream.of(id.split("\\*", -1)).map(Pattern::quote);
        return Pattern.compile(parts.collect(Collectors.joining(")(?>.*?", "(?s)(", "\\z)")))
                .asMatchPredicate();
    }

    private static List<Value> ids(Value value) {
        List<Value> ids = value.oneOrMany();
        if (ids.isEmpty()) {
            throw value.expected("at least one id");
        }
        return ids;
    }
}
