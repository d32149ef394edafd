package slewsim.internal.study.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.store.Version;
import slewsim.internal.results.tables.Columns;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.study.Estimate;
import slewsim.internal.study.paper.Drops.Scheme;

/** What the paper's experiments gave, and its tables. Each mean rests on so many {@code drops}. */
public record Findings(int drops, List<Row> rows) {
    /** The name of the convergence table and figure, without an extension. */
    public static final String CONVERGENCE = "paper_convergence";

    /** How many of Algorithm 1's steps they show. */
    public static final int STEPS = 12;

    private static final String MANIFEST = "paper.json";

    /** A value of what an experiment varies, with the drops there. */
    public record Row(Experiment experiment, int value, Drops drops) {}

    /** A row at one scheme, or at one step. */
    private record At<T>(Row row, T at) {}

    /** The files that {@link #save} writes. */
    public static Stream<String> files() {
        return Stream.concat(
                Stream.of(ResultFolder.SCENARIO, MANIFEST, CONVERGENCE + ".csv"),
                Arrays.stream(Experiment.values()).map(experiment -> experiment.stem() + ".csv"));
    }

    public List<Row> of(Experiment experiment) {
        return rows.stream().filter(row -> row.experiment() == experiment).toList();
    }

    /** Writes the tables, with the scenario that the experiments started from. */
    public void save(ResultFolder folder, Scenario base) {
        folder.write(ResultFolder.SCENARIO, YamlWriter.write(base.resolved()));
        for (Experiment experiment : Experiment.values()) {
            Columns<At<Scheme>> rates = new Columns<At<Scheme>>()
                    .number(experiment.column(), one -> one.row.value)
                    .text("scheme", one -> Spelling.of(one.at))
                    .part(one -> one.row.drops.rateBps(one.at), Estimate.columns(Metric.MEAN_RATE.key(), ""))
                    .part(one -> one.row.drops.gain(one.at).relative(), Estimate.columns("gain", "gain_"));
            folder.write(experiment.stem() + ".csv", rates.lines(each(experiment, List.of(Scheme.values()))));
        }
        Columns<At<Integer>> convergence = new Columns<At<Integer>>()
                .number(Experiment.DIRECTIVITY.column(), one -> one.row.value)
                .number("step", At::at)
                .part(one -> one.row.drops.afterStepBps(one.at), Estimate.columns(Metric.MEAN_RATE.key(), ""))
                .number("settled_share", one -> one.row.drops.settledShare(one.at));
        List<Integer> steps = IntStream.rangeClosed(0, STEPS).boxed().toList();
        folder.write(CONVERGENCE + ".csv", convergence.lines(each(Experiment.DIRECTIVITY, steps)));
        Json manifest = Json.versioned().with("slewsim", Version.current()).with("drops", drops);
        folder.write(MANIFEST, manifest.document());
        folder.complete();
    }

    private <T> Stream<At<T>> each(Experiment experiment, List<T> all) {
        return of(experiment).stream().flatMap(row -> all.stream().map(at -> new At<>(row, at)));
    }
}
