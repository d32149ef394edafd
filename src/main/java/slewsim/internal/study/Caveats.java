package slewsim.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hipparchus.util.FastMath;
import slewsim.internal.results.Words;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;

/** Gathers a study's warnings. Of each kind that its runs raise, the first stands for all. */
final class Caveats {
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*");

    private record Raised(RunId run, String text) {}

    private Caveats() {}

    static List<String> of(Comparison comparison) {
        List<RunOutcome> runs = comparison.runs();
        String ofAll = " of " + Words.count(runs.size(), "run");
        List<String> warnings = new ArrayList<>();
        if (!comparison.failures().isEmpty()) {
            warnings.add(comparison.failures().size() + ofAll + " failed; the means leave them out, and may be biased");
        }
        long undefined = runs.stream()
                .filter(run -> run.succeeded() && Double.isNaN(run.get(comparison.metric())))
                .count();
        if (undefined > 0) {
            warnings.add(comparison.metric().key() + " is undefined in " + undefined + ofAll
                    + "; the ranking leaves them out");
        }
        if (comparison.policies().size() > 1
                && undefined + comparison.failures().size() < runs.size()
                && runs.stream().noneMatch(run -> FastMath.abs(run.get(comparison.metric())) > 0)) {
            warnings.add(comparison.metric().key()
                    + " is 0 in every run, so it ranks nothing; choose another with --metric");
        }
        if (comparison.design().replications() == 1) {
            warnings.add("one replication gives no intervals, and so no winner");
        }
        Map<String, List<Raised>> kinds = runs.stream()
                .flatMap(run -> run.warnings().stream().map(text -> new Raised(run.id(), text)))
                .collect(Collectors.groupingBy(raised -> kind(raised.text()), LinkedHashMap::new, Collectors.toList()));
        for (List<Raised> kind : kinds.values()) {
            warnings.add(kind.get(0).text() + " (in "
                    + kind.stream().map(Raised::run).distinct().count() + ofAll + ", first "
                    + comparison.design().describe(kind.get(0).run()) + ")");
        }
        return warnings;
    }

    /** A warning reads "facts; advice". The facts name users and figures, which differ from run to run. */
    private static String kind(String warning) {
        return NUMBER.matcher(warning.substring(warning.indexOf("; ") + 1)).replaceAll("#");
    }
}
