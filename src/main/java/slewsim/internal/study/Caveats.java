package slewsim.internal.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.study.design.Design;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/** Gathers a study's warnings. Of each kind that its runs raise, the first stands for all. */
final class Caveats {
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*");

    /** A kind of warning, and the runs that raised it. */
    private static final class Raised {
        final RunId firstRun;
        final String firstText;
        final Set<String> policies = new LinkedHashSet<>();
        long runs;

        Raised(RunId firstRun, String firstText) {
            this.firstRun = firstRun;
            this.firstText = firstText;
        }
    }

    private Caveats() {}

    static List<String> of(Comparison comparison) {
        List<RunOutcome> runs = comparison.runs();
        String ofAll = " of " + Words.count(runs.size(), "run");
        List<String> warnings = new ArrayList<>();
        if (!comparison.failures().isEmpty()) {
            warnings.add(comparison.failures().size() + ofAll + " failed; the means leave them out, and may be biased");
        }
        if (comparison.design().replications() == 1) {
            warnings.add("one replication gives no intervals, and so no winner");
        }
        warnings.addAll(ofMetric(comparison));
        for (Raised kind : raised(runs, comparison.design())) {
            warnings.add(kind.firstText + " (in " + kind.runs + ofAll + ", first "
                    + comparison.design().describe(kind.firstRun) + others(List.copyOf(kind.policies), comparison)
                    + ")");
        }
        return warnings;
    }

    /** Those that depend on the ranking measure. */
    static List<String> ofMetric(Comparison comparison) {
        List<RunOutcome> runs = comparison.runs();
        String ofAll = " of " + Words.count(runs.size(), "run");
        List<String> warnings = new ArrayList<>();
        long undefined = runs.stream()
                .filter(run -> run.succeeded() && Double.isNaN(run.get(comparison.metric())))
                .count();
        if (undefined > 0) {
            warnings.add(comparison.metric().key() + " is undefined in " + undefined + ofAll
                    + "; the ranking leaves them out");
        }
        double[] values = runs.stream()
                .mapToDouble(run -> run.get(comparison.metric()))
                .filter(Double::isFinite)
                .distinct()
                .limit(2)
                .toArray();
        if (comparison.policies().size() > 1 && values.length == 1 && (values[0] == 0 || values[0] == 1)) {
            warnings.add(comparison.metric().key() + " is " + Decimal.exact(values[0])
                    + " in every run, so it ranks nothing; choose another with --metric");
        }
        survivorship(comparison).ifPresent(warnings::add);
        comparison.crossings().stream()
                .filter(BreakEven::coarse)
                .map(even ->
                        "a break-even may lie anywhere between " + even.factor().key() + "="
                                + even.clearBelow().value(even.factor()) + " and "
                                + even.clearAbove().value(even.factor()) + "; vary the key again in that range")
                .distinct()
                .forEach(warnings::add);
        return warnings;
    }

    private static Collection<Raised> raised(List<RunOutcome> runs, Design design) {
        Map<String, Raised> kinds = new LinkedHashMap<>();
        for (RunOutcome run : runs) {
            Set<Raised> ofRun = new LinkedHashSet<>();
            run.warnings()
                    .forEach(text -> ofRun.add(kinds.computeIfAbsent(kind(text), first -> new Raised(run.id(), text))));
            for (Raised kind : ofRun) {
                kind.runs++;
                kind.policies.add(design.policy(run.id()));
            }
        }
        return kinds.values();
    }

    /** Names the further policies that raised a warning, unless all did. */
    private static String others(List<String> policies, Comparison comparison) {
        return policies.size() == 1 || policies.size() == comparison.policies().size()
                ? ""
                : "; also under " + String.join(", ", policies.subList(1, policies.size()));
    }

    private static Optional<String> survivorship(Comparison comparison) {
        if (!DroppedTasks.bias(comparison)) {
            return Optional.empty();
        }
        return comparison.runs().stream()
                .filter(run -> DroppedTasks.share(run) > 0)
                .max(Comparator.comparingDouble(DroppedTasks::share))
                .map(run -> comparison.metric().key()
                        + " has no penalty for "
                        + (comparison.metric().key().startsWith("deadline") ? "abandoned" : "dropped")
                        + " tasks, which flatters a policy that drops more; "
                        + comparison.design().describe(run.id()) + " drops up to "
                        + Words.percent(DroppedTasks.share(run)));
    }

    /** A warning reads "facts; advice". The facts name users and figures, which differ from run to run. */
    private static String kind(String warning) {
        return NUMBER.matcher(warning.substring(warning.indexOf("; ") + 1)).replaceAll("#");
    }
}
