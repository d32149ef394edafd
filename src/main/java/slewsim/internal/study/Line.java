package slewsim.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Point;

/** The points that differ only by one key's number, in ascending order, and the break-evens along them. */
record Line(Comparison comparison, Factor factor, List<Point> points, List<List<String>> leaders) {
    /** Those along every factor that has two numbers or more, at each combination of the others. */
    static List<BreakEven> crossings(Comparison comparison) {
        List<BreakEven> found = new ArrayList<>();
        for (Factor factor : comparison.factors()) {
            List<Integer> ascending = factor.ascending();
            for (Point start : comparison.points()) {
                if (ascending.size() > 1 && start.position(factor) == 0) {
                    List<Point> points = ascending.stream()
                            .map(position -> start.with(factor, position))
                            .toList();
                    List<List<String>> leaders = points.stream()
                            .map(comparison::verdict)
                            .map(Comparison.Verdict::leaders)
                            .toList();
                    found.addAll(new Line(comparison, factor, points, leaders).crossings());
                }
            }
        }
        return List.copyOf(found);
    }

    /** The changes of lead, and the other crossings with the baseline, in ascending order. */
    private List<BreakEven> crossings() {
        List<BreakEven> found = changesOfLead();
        for (String policy : comparison.policies()) {
            List<BreakEven> others = withBaseline(policy);
            others.removeIf(crossing -> found.stream().anyMatch(crossing::coincides));
            found.addAll(others);
        }
        found.sort(Comparator.comparingDouble(BreakEven::value));
        return found;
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
        double lead = comparison.advantage(point, policy, other).mean();
        return comparison.isTie(point, other, lead) ? 0 : lead;
    }

    private BreakEven between(String from, String to, int first, int last, boolean changesLead) {
        List<Step> steps = points.subList(first, last + 1).stream()
                .map(point -> new Step(point, comparison.advantage(point, from, to)))
                .filter(step -> step.lead().count() >= 2)
                .toList();
        int after = firstBehind(steps, Estimate::mean);
        double value = zero(steps, Estimate::mean);
        double low = zero(steps, Estimate::low);
        double high = zero(steps, Estimate::high);
        return new BreakEven(
                factor, steps.get(after - 1).point, steps.get(after).point, from, to, value, low, high, changesLead);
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
        return factor.logarithmic() ? left * FastMath.pow(right / left, share) : left + share * (right - left);
    }
}
