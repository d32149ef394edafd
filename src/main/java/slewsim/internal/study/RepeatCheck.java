package slewsim.internal.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.study.run.RunOutcome;

/** Tells whether this build has the model of the one that saved a study's runs, by doing a few of them again. */
final class RepeatCheck {
    /** Sums that are taken in another order differ by far less, and no interval is as narrow. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private RepeatCheck() {}

    /** The first, middle and last run of each policy, which span the varied values and the replications. */
    static List<RunOutcome> sample(Collection<RunOutcome> saved) {
        Map<Integer, List<RunOutcome>> byPolicy = saved.stream()
                .filter(RunOutcome::succeeded)
                .sorted(Comparator.comparing(RunOutcome::id))
                .collect(Collectors.groupingBy(run -> run.id().policy(), TreeMap::new, Collectors.toList()));
        return byPolicy.values().stream()
                .flatMap(runs -> Stream.of(0, runs.size() / 2, runs.size() - 1)
                        .distinct()
                        .map(runs::get))
                .toList();
    }

    /** How a run's repetition differs from it, in words; empty if it does not. New metrics make no difference. */
    static Optional<String> difference(RunOutcome saved, RunOutcome repeated) {
        if (!repeated.succeeded()) {
            return Optional.of("now fails (" + repeated.failure() + ")");
        }
        return saved.values().keySet().stream()
                .filter(metric -> !agree(
                        saved.get(metric),
                        repeated.get(metric),
                        metric.scale(saved.get(metric), saved.get(Metric.MEAN_RATE))))
                .findFirst()
                .map(metric -> "had " + metric.key() + " " + text(saved.get(metric)) + ", and now has "
                        + text(repeated.get(metric)));
    }

    private static boolean agree(double saved, double repeated, double scale) {
        return Double.isFinite(saved)
                ? Math.abs(saved - repeated) <= RELATIVE_TOLERANCE * scale
                : !Double.isFinite(repeated);
    }

    private static String text(double value) {
        return Double.isFinite(value) ? Decimal.exact(value) : "none";
    }
}
