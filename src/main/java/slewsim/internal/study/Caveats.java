package slewsim.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.study.run.RunOutcome;

/** A study's warnings. */
public final class Caveats {
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*");

    /** A policy can lower these, as it can its latency and its queues, by letting tasks go. */
    private static final Set<Metric> FLATTERED =
            Set.of(Metric.TASKS_PENDING, Metric.DEVICE_ENERGY, Metric.BITS_PER_JOULE);

    /** These count the tasks that miss a deadline, but not those that leave with their users. */
    private static final Set<Metric> OF_MISSES = Set.of(Metric.DEADLINE_MISSES, Metric.DEADLINE_MISS_SHARE);

    private Caveats() {}

    static List<String> of(Comparison study) {
        List<String> warnings = new ArrayList<>();
        if (!study.failures().isEmpty()) {
            warnings.add(
                    study.failures().size() + ofAll(study) + " failed; the means leave them out, and may be biased");
        }
        if (study.design().replications() == 1) {
            warnings.add("one replication gives no intervals, and so no winner");
        }
        warnings.addAll(ofMetric(study));
        Map<String, List<RunOutcome>> raised = new LinkedHashMap<>();
        for (RunOutcome run : study.runs()) {
            run.warnings().stream()
                    .map(Caveats::kind)
                    .distinct()
                    .forEach(kind -> raised.computeIfAbsent(kind, first -> new ArrayList<>())
                            .add(run));
        }
        raised.forEach((kind, runs) -> warnings.add(ofRuns(study, kind, runs)));
        return warnings;
    }

    /** Those that depend on the ranking measure. */
    static List<String> ofMetric(Comparison study) {
        Metric metric = study.metric();
        List<String> warnings = new ArrayList<>();
        double[] values = study.runs().stream()
                .filter(RunOutcome::succeeded)
                .mapToDouble(run -> run.get(metric))
                .toArray();
        long undefined = Arrays.stream(values).filter(Double::isNaN).count();
        if (undefined > 0) {
            warnings.add(
                    metric.key() + " is undefined in " + undefined + ofAll(study) + "; the ranking leaves them out");
        }
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double most = range.getMax();
        if (study.policies().size() > 1 && range.getMin() == most && (most == 0 || most == 1)) {
            warnings.add(metric.key() + " is " + Decimal.exact(most)
                    + " in every run, so it ranks nothing; choose another with --metric");
        }
        if (favoursDropping(study)) {
            RunOutcome worst = Collections.max(study.runs(), Comparator.comparingDouble(Caveats::droppedShare));
            warnings.add(metric.key() + " has no penalty for " + (OF_MISSES.contains(metric) ? "abandoned" : "dropped")
                    + " tasks, which flatters a policy that drops more; "
                    + study.design().describe(worst.id())
                    + " drops up to " + Words.percent(droppedShare(worst)));
        }
        study.crossings().stream()
                .filter(BreakEven::coarse)
                .map(even ->
                        "a break-even may lie anywhere between " + even.factor().key() + "="
                                + even.clearBelow().value(even.factor()) + " and "
                                + even.clearAbove().value(even.factor())
                                + "; vary the key again in that range")
                .distinct()
                .forEach(warnings::add);
        return warnings;
    }

    /** Whether dropping tasks can improve the ranking measure, and some were dropped so. */
    public static boolean favoursDropping(Comparison study) {
        Metric metric = study.metric();
        boolean flattered = metric.topic() == Metric.Topic.QUEUES || FLATTERED.contains(metric);
        return study.runs().stream()
                .anyMatch(run -> OF_MISSES.contains(metric)
                        ? run.get(Metric.TASKS_DROPPED) > run.get(Metric.DEADLINE_MISSES)
                        : flattered && droppedShare(run) > 0);
    }

    private static double droppedShare(RunOutcome run) {
        return run.get(Metric.TASKS_DROPPED) > 0 ? run.get(Metric.TASKS_DROPPED) / run.get(Metric.TASKS_ARRIVED) : 0;
    }

    /** The first warning of a kind stands for all. It names the further policies that raised it, unless all did. */
    private static String ofRuns(Comparison study, String kind, List<RunOutcome> runs) {
        String text = runs.get(0).warnings().stream()
                .filter(warning -> kind(warning).equals(kind))
                .findFirst()
                .orElseThrow();
        List<String> others = runs.stream()
                .map(run -> study.design().policy(run.id()))
                .distinct()
                .skip(1)
                .toList();
        boolean some = !others.isEmpty() && others.size() < study.policies().size() - 1;
        return text + " (in " + runs.size() + ofAll(study) + ", first "
                + study.design().describe(runs.get(0).id()) + (some ? "; also under " + String.join(", ", others) : "")
                + ")";
    }

    private static String ofAll(Comparison study) {
        return " of " + Words.count(study.runs().size(), "run");
    }

    /** A warning reads "facts; advice". The facts name users and figures, which differ from run to run. */
    private static String kind(String warning) {
        return NUMBER.matcher(warning.substring(warning.indexOf("; ") + 1)).replaceAll("#");
    }
}
