package slewsim.internal.report.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.input.Spelling;
import slewsim.internal.report.page.Labels;
import slewsim.internal.report.page.Page;
import slewsim.internal.report.replay.SavedReplay;
import slewsim.internal.report.run.Tallies.Quantity;
import slewsim.internal.report.run.Tallies.Tally;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.store.Json;

/** Gives a run's page its data. */
public record RunPage(SavedRun run) {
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

    public String html(Path folder) {
        Summary summary = run.summary;
        String users = Words.count(run.users.count(), "user");
        String stations = run.stations
                .map(all -> Words.count(all.count(), "station") + ", ")
                .orElse("");
        String warmup = " Totals leave out " + Words.count(summary.warmupFrames(), "frame") + " of warm-up.";
        String subtitle = Words.count(run.frames.frames, "frame") + " of " + Words.quantity(run.frameS, "s") + ", "
                + stations + users + "." + (summary.warmupFrames() == 0 ? "" : warmup);
        String policies = String.join(" and ", run.policies);
        String result = summary.values().containsKey(Metric.IN_TIME_SHARE)
                ? Words.percent(summary.get(Metric.IN_TIME_SHARE)) + " in time"
                : Labels.value(Metric.MEAN_RATE, summary.get(Metric.MEAN_RATE));
        // Results that were saved by an earlier version lack some of them.
        Stream<Metric> headline = Stream.of(summary.hasTasks() ? HEADLINE_WITH_TASKS : HEADLINE, HEADLINE_OF_NETWORKS)
                .flatMap(List::stream)
                .filter(summary.values()::containsKey);
        Stream<Metric> figures = summary.values().keySet().stream().sorted(Labels.BY_TOPIC);
        Json data = new Json()
                .with("frames", run.frames.frames)
                .with("warmupFrames", summary.warmupFrames())
                .with("frameS", run.frameS)
                .with("headline", headline.map(Metric::key))
                .with("figures", figures.map(this::json))
                .withIf(!run.latencies.isEmpty(), "latencies", latencies())
                .with("gap", gap())
                .with("overTime", overTime(run.frames))
                .with("userCount", run.users.count())
                .with("userStep", run.users.step)
                .with("users", run.users.listed().stream().map(RunPage::user))
                .with("network", run.stations.map(RunPage::network))
                .with("replay", SavedReplay.read(folder).orElse(null));
        String tab = policies + ", " + users + ", " + result;
        return new Page("run", tab, "A run of " + policies, subtitle, summary.warnings()).html(folder, data);
    }

    /** Latencies that differ only by rounding are one step on the page. */
    private Json latencies() {
        return new Json()
                .with("seconds", run.latencies.stream().map(point -> Json.brief(point.x(), 7)))
                .with("shares", run.latencies.stream().map(point -> point.y()))
                .with("colour", FrameSeries.DARK.hex());
    }

    private static Json user(Tally user) {
        return new Json()
                .with("id", user.id)
                .with("frames", user.frames)
                .with("servedFrames", (long) user.sum(Quantity.SERVED))
                .with("meanRate", user.mean(Quantity.USER_RATE))
                .with(
                        "rate",
                        Optional.ofNullable(user.overTime.get(Quantity.USER_RATE))
                                .map(Series::toJson));
    }

    private static Json network(Tallies stations) {
        return new Json()
                .with("step", stations.step)
                .with("stations", stations.listed().stream().map(RunPage::station));
    }

    private static Json station(Tally station) {
        Json json = new Json().with("id", station.id);
        for (Quantity quantity : Tallies.OF_STATIONS) {
            Optional<Json> course =
                    Optional.ofNullable(station.overTime.get(quantity)).map(series -> series.means(quantity::shown));
            json.with(
                    Spelling.of(quantity),
                    new Json().with("mean", station.mean(quantity)).with("overTime", course));
        }
        return json;
    }

    private Json json(Metric metric) {
        return new Json()
                .with("key", metric.key())
                .with("label", Labels.name(metric))
                .with("text", Labels.value(metric, run.summary.get(metric)))
                .with("unit", metric.unit())
                .with("topic", metric.topic().title)
                .with("value", run.summary.get(metric));
    }

    private Json gap() {
        Stream<Json> parts = run.gap().stream()
                .map(part -> new Json()
                        .with("name", part.name())
                        .with("meaning", part.meaning())
                        .with("rate", part.rateBps()));
        return new Json()
                .with("ideal", run.summary.get(Metric.IDEAL_RATE))
                .with("delivered", run.summary.get(Metric.MEAN_RATE))
                .with("parts", parts);
    }

    private Json overTime(FrameSeries frames) {
        Stream<Json> lanes = frames.lanes().stream()
                .map(lane -> new Json()
                        .with("label", lane.label())
                        .with("colour", lane.style().hex())
                        .with(lane.series().shares(frames.frames).means(share -> share)));
        Stream<Json> charts = frames.charts().stream()
                .map(chart -> new Json()
                        .with("key", chart.file())
                        .with("name", chart.axis().quantity())
                        .with("unit", chart.axis().unit())
                        .with("caveat", run.caveat(chart))
                        .with("curves", chart.lines().stream().map(RunPage::curve)));
        return new Json().with("step", frames.step).with("lanes", lanes).with("charts", charts);
    }

    private static Json curve(FrameSeries.Line line) {
        return new Json()
                .with("label", line.label())
                .with("style", line.style().toJson(false))
                .with(line.series().toJson());
    }
}
