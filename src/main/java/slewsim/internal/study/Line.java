package slewsim.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Point;

/** The points that differ only by one key's number, in ascending order, and the break-evens along them. */
final class Line {
    private final Comparison comparison;
    private final Factor factor;
    private final List<Point> points;
    private final List<List<String>> leaders;
    private final boolean logarithmic;

    private Line(Comparison comparison, Factor factor, Point through) {
        this.comparison = comparison;
        this.factor = factor;
        this.points = factor.ascending().stream()
                .map(position -> through.with(factor, position))
                .toList();
        this.leaders = points.stream()
                .map(point -> comparison.verdict(point).leaders())
                .toList();
        this.logarithmic = factor.logarithmic();
    }

    /** Every line along every factor that has two numbers or more. */
    static Stream<Line> all(Comparison comparison) {
        return comparison.factors().stream()
                .filter(factor -> factor.ascending().size() > 1)
                .flatMap(factor -> comparison.points().stream()
                        .filter(point -> point.position(factor) == 0)
                        .map(point -> new Line(comparison, factor, point)));
    }

    /** The changes of lead, and the other crossings with the baseline, in ascending order. */
    List<BreakEven> crossings() {
        List<BreakEven> changes = changesOfLead();
        Stream<BreakEven> others = comparison.policies().stream()
                .flatMap(policy -> withBaseline(policy).stream())
                .filter(crossing -> changes.stream().noneMatch(crossing::coincides));
        return Stream.concat(changes.stream(), others)
                .sorted(Comparator.comparingDouble(BreakEven::value))
                .toList();
    }

    /** Wherever one of the two clearly beats the other, having been clearly beaten at the last point that was clear. */
    private List<BreakEven> withBaseline(String policy) {
        List<BreakEven> found = new ArrayList<>();
        String baseline = comparison.baseline();
        String ahead = null;
        int since = 0;
        for (int now = 0; now < points.size(); now++) {
            boolean wins = comparison.beats(points.get(now), policy, baseline);
            if (wins || comparison.beats(points.get(now), baseline, policy)) {
                String better = wins ? policy : baseline;
                if (ahead != null && !ahead.equals(better)) {
                    found.add(between(ahead, better, since, now, false));
                }
                ahead = better;
                since = now;
            }
        }
        return found;
    }

    /**
     * The lead changes where a policy drops out of the leaders, clearly beaten by one that it had clearly beaten while
     * it led. So neither noise nor the end of a tie changes it.
     */
    private List<BreakEven> changesOfLead() {
        List<BreakEven> found = new ArrayList<>();
        int since = 0;
        for (int now = 1; now < points.size(); now++) {
            Optional<BreakEven> next = overtaking(
                    now, found.isEmpty() ? "" : found.get(found.size() - 1).to(), since);
            if (next.isPresent()) {
                found.add(next.get());
                since = now;
            }
        }
        return found;
    }

    /** {@code holder} took the lead at {@code since}, and does not take it again from each policy that it had passed. */
    private Optional<BreakEven> overtaking(int now, String holder, int since) {
        for (String from : leaders.get(now - 1)) {
            for (String to : leaders.get(now)) {
                if (leaders.get(now).contains(from) || !comparison.beats(points.get(now), to, from)) {
                    continue;
                }
                int earliest = to.equals(holder) ? since : 0;
                for (int then = now - 1; then >= earliest && leaders.get(then).contains(from); then--) {
                    if (comparison.beats(points.get(then), from, to) && !outdone(from, then, to, now)) {
                        return Optional.of(between(from, to, then, now, true));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a third policy has the better mean at one end and no worse a one at the other: then these two vie for second place. */
    private boolean outdone(String from, int then, String to, int now) {
        return comparison.design().ranked().stream().anyMatch(third -> {
            double before = leadBeyondTie(points.get(then), third, from);
            double after = leadBeyondTie(points.get(now), third, to);
            return before >= 0 && after >= 0 && before + after > 0;
        });
    }

    private double leadBeyondTie(Point point, String policy, String other) {
        double lead = lead(point, policy, other).mean();
        return comparison.isTie(point, other, lead) ? 0 : lead;
    }

    /** How much better than another a policy does. */
    private Estimate lead(Point point, String policy, String other) {
        boolean higher = comparison.metric().better() == Metric.Better.HIGHER;
        return comparison
                .difference(point, higher ? policy : other, higher ? other : policy)
                .absolute();
    }

    private BreakEven between(String from, String to, int first, int last, boolean changesLead) {
        List<Step> steps = points.subList(first, last + 1).stream()
                .map(point -> new Step(point, lead(point, from, to)))
                .filter(step -> step.lead().count() >= 2)
                .toList();
        int after = firstBehind(steps, Estimate::mean);
        return new BreakEven(
                factor,
                steps.get(after - 1).point(),
                steps.get(after).point(),
                from,
                to,
                zero(steps, Estimate::mean),
                zero(steps, Estimate::low),
                zero(steps, Estimate::high),
                changesLead);
    }

    /** A point, and how far the policy that is overtaken is ahead there. */
    private record Step(Point point, Estimate lead) {}

    /** The lead's whole interval is above 0 at the first step and below it at the last, so there is one. */
    private static int firstBehind(List<Step> steps, ToDoubleFunction<Estimate> edge) {
        return IntStream.range(1, steps.size())
                .filter(i -> edge.applyAsDouble(steps.get(i).lead()) < 0)
                .findFirst()
                .orElseThrow();
    }

    private double zero(List<Step> steps, ToDoubleFunction<Estimate> edge) {
        int after = firstBehind(steps, edge);
        double ahead = edge.applyAsDouble(steps.get(after - 1).lead());
        double share = ahead / (ahead - edge.applyAsDouble(steps.get(after).lead()));
        double left = factor.number(steps.get(after - 1).point().position(factor));
        double right = factor.number(steps.get(after).point().position(factor));
        return logarithmic ? left * FastMath.pow(right / left, share) : left + share * (right - left);
    }
}
