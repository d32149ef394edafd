package slewsim.internal.report.comparison;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Yaml;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.page.Labels;
import slewsim.internal.report.page.Page;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.BreakEven;
import slewsim.internal.study.Caveats;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.Comparison.Verdict;
import slewsim.internal.study.Difference;
import slewsim.internal.study.Estimate;
import slewsim.internal.study.design.FlowYaml;
import slewsim.internal.study.design.Point;

/** Gives a study's page its data. Policies, keys and points go by their places in the lists. */
public record ComparisonPage(Comparison study) {
    /** A study with more means than this over all its metrics shows only the ranking measure. */
    private static final int MOST_MEANS = 80_000;

    /** Of the study in a folder. It offers the measures that have a value in some run. */
    public String html(Path folder) {
        Node scenario = Yaml.read(folder.resolve(ResultFolder.SCENARIO));
        List<Metric> all = Stream.of(Metric.values())
                .filter(metric -> metric == study.metric()
                        || study.runs().stream().anyMatch(run -> !Double.isNaN(run.get(metric))))
                .sorted(Labels.BY_TOPIC)
                .toList();
        int policies = study.policies().size();
        boolean allFit = (long) study.points().size() * policies * all.size() <= MOST_MEANS;
        List<Metric> metrics = allFit ? all : List.of(study.metric());
        String title = policies == 1 ? "A study of " + study.baseline() : "A comparison of " + policies + " policies";
        int replications = study.design().replications();
        String subtitle = Words.count(replications, "replication")
                + (study.factors().isEmpty()
                        ? ""
                        : " at each of " + Words.count(study.points().size(), "point"))
                + ". In a replication, every policy meets the same users, and the same fading where its array is the same."
                + (replications == 1 ? "" : " Intervals are 95%.")
                + " The saved files rank by " + study.metric().label() + "."
                + (allFit ? "" : " The other measures are too many for a page; see summary.csv.");
        String tab = String.join(", ", study.policies())
                + study.factors().stream().map(factor -> " · " + factor.key()).collect(Collectors.joining());
        List<String> warnings = new ArrayList<>(study.warnings());
        warnings.removeAll(study.metricWarnings());
        Stream<Json> arms = Style.distinct(study.policies()).entrySet().stream()
                .map(policy -> new Json()
                        .with("label", policy.getKey())
                        .with("ranked", study.design().ranked().contains(policy.getKey()))
                        .with("changes", changes(scenario, policy.getKey()))
                        .with("style", policy.getValue().toJson(true)));
        Json data = new Json()
                .with("replications", replications)
                .with("metric", metrics.indexOf(study.metric()))
                .with("baseline", study.policies().indexOf(study.baseline()))
                .with("policies", arms)
                .with("metrics", metrics.stream().map(study::by).map(this::json))
                .with(
                        "factors",
                        FactorAxis.byInterest(study.factors(), scenario).stream()
                                .map(this::json));
        return new Page("comparison", tab, title, subtitle, warnings).html(folder, data);
    }

    /** What an arm's {@code set} changes in the scenario, such as "array.columns = 6". */
    private static Stream<String> changes(Node scenario, String label) {
        return scenario.at("study.policies").stream()
                .flatMap(arms -> arms.items().stream())
                .filter(arm -> arm.child("label").map(Node::text).equals(Optional.of(label)))
                .flatMap(arm -> arm.child("set").orElse(Node.Mapping.EMPTY).entries().entrySet().stream())
                .map(change -> change.getKey() + " = " + FlowYaml.write(change.getValue()));
    }

    /** All that the study says when it is ranked by one measure. */
    private Json json(Comparison ranking) {
        Metric metric = ranking.metric();
        Bounds bounds = Labels.bounds(metric);
        boolean biased = Caveats.favoursDropping(ranking);
        return new Json()
                .with("key", metric.key())
                .with("name", Labels.name(metric))
                .with("topic", metric.topic().title)
                .with("warnings", ranking.metricWarnings())
                .with("unit", Labels.unit(metric))
                .with("better", metric.better())
                .with("biased", biased)
                .with("scale", Labels.scale(metric))
                .with("bounds", List.of(bounds.least(), bounds.most()))
                .with("points", ranking.points().stream().map(point -> json(ranking, point, biased)))
                .with("breakEvens", ranking.crossings().stream().map(this::json));
    }

    /** A point's number is the sum of its values' offsets. */
    private Json json(FactorAxis axis) {
        Point first = study.points().get(0);
        Stream<Json> values = axis.order().stream()
                .map(position -> new Json()
                        .with("name", axis.name(position))
                        .with("offset", first.with(axis.factor(), position).index())
                        .with("x", axis.x(position)));
        Stream<String> unchanged = study.policies().stream().filter(policy -> study.isUnchanged(policy, axis.factor()));
        return new Json()
                .with("key", axis.factor().key())
                .with("title", axis.axis().title(""))
                .with("kind", axis.axis().kind())
                .with("span", axis.span().orElse(null))
                .with("unchanged", places(unchanged.toList()))
                .with("values", values);
    }

    private Json json(Comparison ranking, Point point, boolean biased) {
        Verdict verdict = ranking.verdict(point);
        Optional<Json> lead = Optional.ofNullable(verdict.runnerUp())
                .map(second -> new Json()
                        .with("over", study.policies().indexOf(second))
                        .with(json(ranking.lead(point, verdict))));
        Stream<Json> policies = study.policies().stream().map(policy -> {
            Estimate mean = ranking.mean(point, policy);
            return new Json()
                    .with("mean", json(mean))
                    .with(json(ranking.difference(point, policy)))
                    .withIf(mean.count() < study.design().replications(), "runs", mean.count())
                    .with("dropped", biased ? ranking.droppedShare(point, policy) : Optional.empty());
        });
        return new Json()
                .with("won", verdict.winner().isPresent())
                .with("leaders", places(verdict.leaders()))
                .with("tied", places(verdict.tied()))
                .with("order", places(ranking.bestFirst(point)))
                .with("lead", lead)
                .with("policies", policies);
    }

    private Json json(BreakEven crossing) {
        FactorAxis axis = new FactorAxis(crossing.factor(), "");
        return new Json()
                .with("key", crossing.factor().key())
                .with("line", crossing.below().with(crossing.factor(), 0).index())
                .with("between", places(List.of(crossing.from(), crossing.to())))
                .with("changesLead", crossing.changesLead())
                .with("coarse", crossing.coarse())
                .with("text", axis.text(crossing.value()))
                .with("interval", Decimal.rounded(crossing.low(), 3) + " to " + axis.text(crossing.high()))
                .with("bracket", axis.between(crossing.below(), crossing.above()))
                .with("place", axis.place(crossing))
                .with("value", crossing.value())
                .with("x", axis.x(crossing));
    }

    private static Json json(Difference difference) {
        return new Json()
                .with("difference", json(difference.absolute()))
                .with("relative", Json.brief(difference.relative().mean(), 6));
    }

    private static List<Double> json(Estimate estimate) {
        return List.of(estimate.mean(), Json.brief(estimate.halfWidth(), 6));
    }

    private Stream<Integer> places(List<String> labels) {
        return labels.stream().map(study.policies()::indexOf);
    }
}
