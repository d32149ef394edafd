package slewsim.internal.report.comparison;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.page.Labels;
import slewsim.internal.report.page.Page;
import slewsim.internal.report.page.PageData;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.store.Json;
import slewsim.internal.study.BreakEven;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.Comparison.Verdict;
import slewsim.internal.study.Difference;
import slewsim.internal.study.DroppedTasks;
import slewsim.internal.study.Estimate;
import slewsim.internal.study.design.Point;
import slewsim.internal.study.run.RunOutcome;

/** Gives a study's page its data. Policies, keys and points go by their places in the lists. */
public final class ComparisonPage {
    /** A study with more means than this over all its metrics shows only the ranking measure. */
    private static final int MOST_MEANS = 80_000;

    private final Comparison study;
    private final SavedSetup setup;
    private final List<FactorAxis> axes;
    private final List<Metric> metrics;
    private final boolean allFit;

    /** Of the study in a folder. It offers the measures that have a value in some run. */
    public ComparisonPage(Comparison study, Path folder) {
        this.study = study;
        this.setup = SavedSetup.read(folder);
        this.axes = FactorAxis.byInterest(study.factors(), setup);
        List<RunOutcome> runs = study.runs();
        List<Metric> all = Stream.concat(
                        Stream.of(study.metric()),
                        study.metrics().stream()
                                .filter(metric -> runs.stream().anyMatch(run -> !Double.isNaN(run.get(metric)))))
                .distinct()
                .sorted(Labels.BY_TOPIC)
                .toList();
        long means = (long) study.points().size() * study.policies().size() * all.size();
        this.allFit = means <= MOST_MEANS;
        this.metrics = allFit ? all : List.of(study.metric());
    }

    public void write(Path folder) {
        int policies = study.policies().size();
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
        new Page("comparison", tab, title, subtitle, warnings).write(folder, json -> {
            json.writeNumberField("replications", replications);
            json.writeNumberField("metric", metrics.indexOf(study.metric()));
            json.writeNumberField("baseline", study.policies().indexOf(study.baseline()));
            Json.objects(json, "policies", Style.distinct(study.policies()).entrySet(), policy -> {
                json.writeStringField("label", policy.getKey());
                json.writeBooleanField("ranked", study.design().ranked().contains(policy.getKey()));
                Json.texts(json, "changes", setup.changes(policy.getKey()));
                PageData.style(json, policy.getValue(), true);
            });
            Json.objects(json, "metrics", metrics, metric -> write(json, study.by(metric)));
            Json.objects(json, "factors", axes, axis -> write(json, axis));
        });
    }

    /** All that the study says when it is ranked by one measure. */
    private void write(JsonGenerator json, Comparison ranking) throws IOException {
        Metric metric = ranking.metric();
        Bounds bounds = Labels.bounds(metric);
        boolean biased = DroppedTasks.bias(ranking);
        json.writeStringField("key", metric.key());
        json.writeStringField("name", Labels.name(metric));
        json.writeStringField("topic", Labels.topic(metric).title);
        Json.texts(json, "warnings", ranking.metricWarnings());
        json.writeStringField("unit", Labels.unit(metric));
        json.writeStringField("better", Spelling.of(metric.better()));
        json.writeBooleanField("biased", biased);
        Json.number(json, "scale", Labels.scale(metric));
        Json.numbers(json, "bounds", bounds.least(), bounds.most());
        Json.objects(json, "points", ranking.points(), point -> write(json, ranking, point, biased));
        Json.objects(json, "breakEvens", ranking.crossings(), crossing -> write(json, crossing));
    }

    /** A point's number is the sum of its values' offsets. */
    private void write(JsonGenerator json, FactorAxis axis) throws IOException {
        Point first = study.points().get(0);
        json.writeStringField("key", axis.factor().key());
        json.writeStringField("title", axis.axis().title(""));
        json.writeStringField("kind", Spelling.of(axis.axis().kind()));
        json.writeStringField("span", axis.span().orElse(null));
        writePolicies(
                json,
                "unchanged",
                study.policies().stream()
                        .filter(policy -> study.isUnchanged(policy, axis.factor()))
                        .toList());
        Json.objects(json, "values", axis.order(), position -> {
            json.writeStringField("name", axis.name(position));
            json.writeNumberField("offset", first.with(axis.factor(), position).index());
            Json.number(json, "x", axis.x(position));
        });
    }

    private void write(JsonGenerator json, Comparison ranking, Point point, boolean biased) throws IOException {
        Verdict verdict = ranking.verdict(point);
        json.writeBooleanField("won", verdict.winner().isPresent());
        writePolicies(json, "leaders", verdict.leaders());
        writePolicies(json, "tied", verdict.tied());
        writePolicies(json, "order", ranking.bestFirst(point));
        if (verdict.runnerUp() != null) {
            json.writeObjectFieldStart("lead");
            json.writeNumberField("over", study.policies().indexOf(verdict.runnerUp()));
            write(json, ranking.lead(point, verdict));
            json.writeEndObject();
        }
        Json.objects(json, "policies", study.policies(), policy -> {
            Estimate mean = ranking.mean(point, policy);
            write(json, "mean", mean);
            write(json, ranking.difference(point, policy));
            if (mean.count() < study.design().replications()) {
                json.writeNumberField("runs", mean.count());
            }
            if (biased) {
                Json.number(json, "dropped", DroppedTasks.share(ranking, point, policy));
            }
        });
    }

    private void write(JsonGenerator json, BreakEven crossing) throws IOException {
        FactorAxis axis = new FactorAxis(crossing.factor(), "");
        json.writeStringField("key", crossing.factor().key());
        json.writeNumberField(
                "line", crossing.below().with(crossing.factor(), 0).index());
        writePolicies(json, "between", List.of(crossing.from(), crossing.to()));
        json.writeBooleanField("changesLead", crossing.changesLead());
        json.writeBooleanField("coarse", crossing.coarse());
        json.writeStringField("text", axis.text(crossing.value()));
        json.writeStringField("interval", Decimal.rounded(crossing.low(), 3) + " to " + axis.text(crossing.high()));
        json.writeStringField("bracket", axis.between(crossing.below(), crossing.above()));
        json.writeStringField("place", axis.place(crossing));
        Json.number(json, "value", crossing.value());
        Json.number(json, "x", axis.x(crossing));
    }

    private void writePolicies(JsonGenerator json, String name, List<String> labels) throws IOException {
        Json.list(json, name, labels, label -> json.writeNumber(study.policies().indexOf(label)));
    }

    private static void write(JsonGenerator json, Difference difference) throws IOException {
        write(json, "difference", difference.absolute());
        Json.number(json, "relative", PageData.shortened(difference.relative().mean(), 6));
    }

    private static void write(JsonGenerator json, String name, Estimate estimate) throws IOException {
        Json.numbers(json, name, estimate.mean(), PageData.shortened(estimate.halfWidth(), 6));
    }
}
