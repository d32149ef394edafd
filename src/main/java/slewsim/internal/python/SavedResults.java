package slewsim.internal.python;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import slewsim.internal.input.Place;
import slewsim.internal.report.Report;
import slewsim.internal.report.comparison.ComparisonFigures;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.report.run.RunFigures;
import slewsim.internal.report.run.SavedRun;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.store.Disk;
import slewsim.internal.results.store.FileRecord;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.design.Factor;

/** Checks and draws a folder of results. Python reads the tables itself. */
public final class SavedResults {
    /**
     * What a folder holds.
     *
     * @param metric what a study ranks by; empty for a run
     * @param varied a study's varied keys
     * @param warnings what to know before trusting the results
     */
    public record Contents(boolean isStudy, String metric, List<String> varied, List<String> warnings) {}

    private SavedResults() {}

    /** Fails unless the folder holds finished, whole results in a format that this slewsim reads. */
    public static Job<Contents> open(String name) {
        return new Job<>(job -> {
            Path folder = Path.of(name);
            if (Report.holdsStudy(folder)) {
                if (Files.exists(folder.resolve(ResultFolder.INCOMPLETE))) {
                    throw Place.of(folder).error("this study is unfinished, and has no tables yet; compare resumes it");
                }
                Comparison study = Comparison.read(folder);
                Report.check(folder, dataFiles(folder), job::warn);
                List<String> varied = study.factors().stream().map(Factor::key).toList();
                return new Contents(true, study.metric().key(), varied, study.warnings());
            }
            Summary summary = Summary.read(folder.resolve(RunRecording.SUMMARY));
            Report.check(folder, dataFiles(folder), job::warn);
            return new Contents(false, "", List.of(), summary.warnings());
        });
    }

    /** Draws the figures into another folder, and leaves the results as they are. Its result is their names. */
    public static Job<List<String>> drawFigures(String name, String into) {
        return new Job<>(
                job -> Report.save(() -> figures(Path.of(name), Path.of(into), job), Path.of(into), job::warn));
    }

    /** Does what {@code slewsim report} does. Its result is the names of the figures. */
    public static Job<List<String>> drawReport(String name) {
        return new Job<>(job -> Report.draw(Path.of(name), job::warn));
    }

    /** A folder's figures. The job counts them as they arrive, each as a PNG and a PDF. */
    private static Map<String, Figure> figures(Path folder, Path into, Job<?> job) {
        Map<String, Figure> figures = Report.holdsStudy(folder)
                ? new ComparisonFigures(Comparison.read(folder), folder).all(job::warn)
                : new RunFigures(SavedRun.read(folder)).all();
        job.follow(() -> Disk.names(into).size() / 2.0, figures.size());
        return figures;
    }

    private static List<String> dataFiles(Path folder) {
        return new FileRecord(folder)
                .names().stream()
                        .filter(name -> name.matches(".*\\.(csv|jsonl?)"))
                        .toList();
    }
}
