package slewsim.internal.report.run;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.report.page.Labels;
import slewsim.internal.report.page.Page;
import slewsim.internal.report.page.PageData;
import slewsim.internal.report.replay.SavedReplay;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.store.Json;

/** Gives a run's page its data. */
public final class RunPage {
    private static final List<Metric> HEADLINE = List.of(
            Metric.MEAN_RATE,
            Metric.IDEAL_SHARE,
            Metric.DYNAMIC_SHARE,
            Metric.RESOLVES,
            Metric.TURNING_SHARE,
            Metric.JAIN_INDEX);
    private static final List<Metric> HEADLINE_WITH_TASKS = List.of(
            Metric.IN_TIME_SHARE,
            Metric.TASKS_COMPLETED,
            Metric.GOODPUT,
            Metric.LATENCY_P95,
            Metric.SERVER_UTILISATION,
            Metric.DEVICE_ENERGY);
    private static final List<Metric> HEADLINE_OF_NETWORKS =
            List.of(Metric.HANDOVERS, Metric.PING_PONGS, Metric.INTERFERENCE_LOSS);

    private final SavedRun run;
    private final Optional<SavedReplay> replay;

    public RunPage(SavedRun run, Optional<SavedReplay> replay) {
        this.run = run;
        this.replay = replay;
    }

    public void write(Path folder) {
        Summary summary = run.summary;
        String subtitle = Words.count(run.frames.frames(), "frame") + " of " + Words.quantity(run.frameS, "s") + ", "
                + run.network
                        .map(network -> Words.count(network.stations().all().size(), "station") + ", ")
                        .orElse("")
                + Words.count(run.users.count(), "user") + "."
                + (summary.warmupFrames() == 0
                        ? ""
                        : " Totals leave out " + Words.count(summary.warmupFrames(), "frame") + " of warm-up.");
        String policies = String.join(" and ", run.policies());
        String tab = policies + ", " + Words.count(run.users.count(), "user") + ", "
                + (summary.values().containsKey(Metric.IN_TIME_SHARE)
                        ? Words.percent(summary.get(Metric.IN_TIME_SHARE)) + " in time"
                        : Labels.value(Metric.MEAN_RATE, summary.get(Metric.MEAN_RATE)));
        new Page("run", tab, "A run of " + policies, subtitle, summary.warnings()).write(folder, json -> {
            json.writeNumberField("frames", run.frames.frames());
            json.writeNumberField("warmupFrames", summary.warmupFrames());
            Json.number(json, "frameS", run.frameS);
            writeFigures(json, summary);
            if (run.latencies.isPresent()) {
                run.latencies.get().write(json);
            }
            writeGap(json);
            writeOverTime(json, run.frames);
            writeUsers(json, run.users);
            if (run.network.isPresent()) {
                writeStations(json, run.network.get().stations());
            }
            json.writeFieldName("replay");
            json.writeRawValue(replay.map(SavedReplay::json).orElse("null"));
        });
    }

    /** Results that were saved by an earlier version lack some of them. */
    private static List<Metric> headline(Summary summary) {
        return Stream.of(summary.hasTasks() ? HEADLINE_WITH_TASKS : HEADLINE, HEADLINE_OF_NETWORKS)
                .flatMap(List::stream)
                .filter(summary.values()::containsKey)
                .toList();
    }

    private static void writeFigures(JsonGenerator json, Summary summary) throws IOException {
        Json.texts(json, "headline", headline(summary).stream().map(Metric::key).toList());
        Json.objects(
                json,
                "figures",
                summary.values().keySet().stream().sorted(Labels.BY_TOPIC).toList(),
                metric -> {
                    json.writeStringField("key", metric.key());
                    json.writeStringField("label", Labels.name(metric));
                    json.writeStringField("text", Labels.value(metric, summary.get(metric)));
                    json.writeStringField("unit", metric.unit());
                    json.writeStringField("topic", Labels.topic(metric).title);
                    Json.number(json, "value", summary.get(metric));
                });
    }

    private void writeGap(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("gap");
        Json.number(json, "ideal", run.summary.get(Metric.IDEAL_RATE));
        Json.number(json, "delivered", run.summary.get(Metric.MEAN_RATE));
        Json.objects(json, "parts", run.gap(), part -> {
            json.writeStringField("name", part.name());
            json.writeStringField("meaning", part.meaning());
            Json.number(json, "rate", part.rateBps());
        });
        json.writeEndObject();
    }

    private void writeOverTime(JsonGenerator json, FrameSeries frames) throws IOException {
        json.writeObjectFieldStart("overTime");
        json.writeNumberField("step", frames.step());
        Json.objects(json, "lanes", run.lanes(), lane -> {
            json.writeStringField("label", lane.label());
            json.writeStringField("colour", lane.style().hex());
            lane.series().shares(frames.frames()).write(json, false);
        });
        Json.objects(json, "charts", frames.charts(), chart -> {
            json.writeStringField("key", chart.file());
            json.writeStringField("name", chart.axis().quantity());
            json.writeStringField("unit", chart.axis().unit());
            json.writeStringField("caveat", run.caveat(chart));
            Json.objects(json, "curves", chart.lines(), line -> {
                json.writeStringField("label", line.label());
                PageData.style(json, line.style(), false);
                line.series().write(json, true);
            });
        });
        json.writeEndObject();
    }

    private static void writeStations(JsonGenerator json, StationSeries stations) throws IOException {
        json.writeObjectFieldStart("network");
        json.writeNumberField("step", stations.step());
        Json.objects(json, "stations", stations.all(), station -> {
            json.writeStringField("id", station.id);
            for (StationSeries.Quantity quantity : StationSeries.Quantity.values()) {
                json.writeObjectFieldStart(quantity.key);
                Json.number(json, "mean", station.mean(quantity));
                Series series = station.overTime.get(quantity);
                if (series != null) {
                    json.writeObjectFieldStart("overTime");
                    series.writeMeans(json, quantity::shown);
                    json.writeEndObject();
                }
                json.writeEndObject();
            }
        });
        json.writeEndObject();
    }

    private void writeUsers(JsonGenerator json, UserSeries users) throws IOException {
        json.writeNumberField("userCount", users.count());
        json.writeNumberField("userStep", users.step());
        Json.objects(json, "users", users.listed(), user -> {
            json.writeStringField("id", user.id);
            json.writeNumberField("frames", user.frames);
            json.writeNumberField("servedFrames", user.servedFrames);
            Json.number(json, "meanRate", user.meanRateBps());
            if (user.rate != null) {
                json.writeObjectFieldStart("rate");
                user.rate.write(json, true);
                json.writeEndObject();
            }
        });
    }
}
