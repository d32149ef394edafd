package slewsim.internal.report.comparison;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.page.Labels;
import slewsim.internal.report.page.Page;
import slewsim.internal.report.page.PageData;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.store.Json;
import slewsim.internal.study.BreakEven;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.Difference;
import slewsim.internal.study.Estimate;
import slewsim.internal.study.Verdict;
import slewsim.internal.study.design.Point;

/** Gives a study's page its data. Policies, keys and points go by their places in the lists. */
public final class ComparisonPage {
    /** A study with more means than this over all its metrics shows only the ranking measure. */
    private static final int MOST_MEANS = 80_000;

    private final Comparison study;
    private final List<Metric> metrics;

    public ComparisonPage(Comparison study) {
        this.study = study;
        List<Metric> all = Stream.concat(Stream.of(study.metric()), study.metrics().stream())
                .distinct()
                .toList();
        long means = (long) study.points().size() * study.policies().size() * all.size();
        this.metrics = means <= MOST_MEANS ? all : List.of(study.metric());
    }

    public void write(Path folder) {
        int policies = study.policies().size();
        String title = policies == 1 ? "A study of " + study.baseline() : "A comparison of " + policies + " policies";
        String subtitle = "Ranked by " + study.metric().label() + ", "
                + Spelling.of(study.metric().better())
                + " being better, over " + Words.count(study.design().replications(), "replication")
                + (study.factors().isEmpty()
                        ? ""
                        : " at each of " + Words.count(study.points().size(), "point"))
                + ". In a replication, every policy meets the same users and fading. Intervals are 95%.";
        new Page("comparison", title, subtitle, study.warnings()).write(folder, json -> {
            json.writeNumberField("baseline", study.policies().indexOf(study.baseline()));
            PageData.objects(json, "policies", Style.distinct(study.policies()).entrySet(), policy -> {
                json.writeStringField("label", policy.getKey());
                json.writeBooleanField("ranked", study.design().ranked().contains(policy.getKey()));
                PageData.style(json, policy.getValue(), true);
            });
            PageData.objects(json, "metrics", metrics, metric -> {
                json.writeStringField("name", Labels.name(metric));
                json.writeStringField("unit", Labels.unit(metric));
                Json.number(json, "scale", Labels.scale(metric));
            });
            PageData.objects(json, "factors", FactorAxis.byInterest(study.factors()), axis -> write(json, axis));
            PageData.objects(json, "points", study.points(), point -> write(json, point));
            PageData.objects(json, "breakEvens", study.breakEvens(), crossing -> write(json, crossing));
        });
    }

    /** A point's number is the sum of its values' offsets. */
    private void write(JsonGenerator json, FactorAxis axis) throws IOException {
        Point first = study.points().get(0);
        json.writeStringField("key", axis.factor().key());
        json.writeStringField("title", axis.axis().title(""));
        json.writeStringField("kind", Spelling.of(axis.axis().kind()));
        PageData.objects(json, "values", axis.order(), position -> {
            json.writeStringField("name", axis.name(position));
            json.writeNumberField("offset", first.with(axis.factor(), position).index());
            Json.number(json, "x", axis.x(position));
        });
    }

    private void write(JsonGenerator json, Point point) throws IOException {
        Verdict verdict = study.verdict(point);
        json.writeBooleanField("won", verdict.winner().isPresent());
        writePolicies(json, "leaders", verdict.leaders());
        writePolicies(json, "order", ComparisonFigures.ranked(study, point));
        PageData.objects(json, "policies", study.policies(), policy -> {
            Difference difference = study.difference(point, policy);
            PageData.list(json, "means", metrics, metric -> write(json, study.mean(point, policy, metric)));
            json.writeFieldName("difference");
            write(json, difference.absolute());
            json.writeFieldName("relative");
            write(json, difference.relative());
        });
    }

    private void write(JsonGenerator json, BreakEven crossing) throws IOException {
        FactorAxis axis = new FactorAxis(crossing.factor());
        json.writeStringField("key", crossing.factor().key());
        json.writeNumberField(
                "line", crossing.below().with(crossing.factor(), 0).index());
        writePolicies(json, "between", List.of(crossing.from(), crossing.to()));
        json.writeStringField("text", axis.text(crossing.value()));
        json.writeStringField("interval", Decimal.rounded(crossing.low(), 3) + " to " + axis.text(crossing.high()));
        json.writeStringField("bracket", axis.bracket(crossing));
        Json.number(json, "value", crossing.value());
        Json.number(json, "x", axis.x(crossing));
    }

    private void writePolicies(JsonGenerator json, String name, List<String> labels) throws IOException {
        PageData.list(
                json, name, labels, label -> json.writeNumber(study.policies().indexOf(label)));
    }

    private static void write(JsonGenerator json, Estimate estimate) throws IOException {
        PageData.numbers(json, estimate.mean(), estimate.halfWidth());
    }
}
