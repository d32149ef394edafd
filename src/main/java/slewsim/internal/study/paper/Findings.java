package slewsim.internal.study.paper;

import java.util.ArrayList;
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
import slewsim.internal.results.tables.Column;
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

    private record Solved(Row row, Scheme scheme) {}

    private record Stepped(Row row, int step) {}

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
            saveRates(folder, experiment);
        }
        saveConvergence(folder);
        folder.write(
                MANIFEST,
                Json.versioned()
                        .with("slewsim", Version.current())
                        .with("drops", drops)
                        .document());
        folder.complete();
    }

    private void saveRates(ResultFolder folder, Experiment experiment) {
        List<Column<Solved>> columns = new ArrayList<>();
        columns.add(Column.number(experiment.column(), solved -> solved.row().value()));
        columns.add(Column.text("scheme", solved -> Spelling.of(solved.scheme())));
        columns.addAll(Estimate.columns(
                Metric.MEAN_RATE.key(), "", solved -> solved.row().drops().rateBps(solved.scheme())));
        columns.addAll(Estimate.columns(
                "gain",
                "gain_",
                solved -> solved.row().drops().gain(solved.scheme()).relative()));
        folder.write(
                experiment.stem() + ".csv",
                columns,
                of(experiment).stream()
                        .flatMap(row -> Arrays.stream(Scheme.values()).map(scheme -> new Solved(row, scheme))));
    }

    private void saveConvergence(ResultFolder folder) {
        List<Column<Stepped>> columns = new ArrayList<>();
        columns.add(Column.number(
                Experiment.DIRECTIVITY.column(), stepped -> stepped.row().value()));
        columns.add(Column.number("step", Stepped::step));
        columns.addAll(Estimate.columns(
                Metric.MEAN_RATE.key(), "", stepped -> stepped.row().drops().afterStepBps(stepped.step())));
        columns.add(
                Column.number("settled_share", stepped -> stepped.row().drops().settledShare(stepped.step())));
        folder.write(
                CONVERGENCE + ".csv",
                columns,
                of(Experiment.DIRECTIVITY).stream()
                        .flatMap(row -> IntStream.rangeClosed(0, STEPS).mapToObj(step -> new Stepped(row, step))));
    }
}
