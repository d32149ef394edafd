package slewsim.internal.study;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/** Tells whether this build has the model of the one that saved a study's runs, by doing a few of them again. */
final class RepeatCheck {
    /** Sums that are taken in another order differ by far less, and no interval is as narrow. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private RepeatCheck() {}

    /** Of runs that are in order, the first, middle and last of each policy, which span the values and the replications. */
    static List<RunId> sample(Collection<RunOutcome> saved) {
        return saved.stream()
                .filter(RunOutcome::succeeded)
                .map(RunOutcome::id)
                .collect(Collectors.groupingBy(RunId::policy, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(runs -> Stream.of(runs.get(0), runs.get(runs.size() / 2), runs.get(runs.size() - 1)))
                .distinct()
                .toList();
    }

    /** How a run's repetition differs from it, in words; empty if it does not. New metrics make no difference. */
    static Optional<String> difference(RunOutcome saved, RunOutcome repeated) {
        if (!repeated.succeeded()) {
            return Optional.of("now fails (" + repeated.failure() + ")");
        }
        for (Metric metric : saved.values().keySet()) {
            double then = saved.get(metric);
            double now = repeated.get(metric);
            double tolerance = RELATIVE_TOLERANCE * metric.scale(then, saved.get(Metric.MEAN_RATE));
            if (Double.isFinite(then) ? !(Math.abs(then - now) <= tolerance) : Double.isFinite(now)) {
                return Optional.of("had " + metric.key() + " " + text(then) + ", and now has " + text(now));
            }
        }
        return Optional.empty();
    }

    private static String text(double value) {
        return Double.isFinite(value) ? Decimal.exact(value) : "none";
    }
}
