package slewsim.internal.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import slewsim.internal.input.Place;
import slewsim.internal.report.comparison.ComparisonFigures;
import slewsim.internal.report.comparison.ComparisonPage;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.report.page.Page;
import slewsim.internal.report.replay.SavedReplay;
import slewsim.internal.report.run.RunFigures;
import slewsim.internal.report.run.RunPage;
import slewsim.internal.report.run.SavedRun;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.Comparison;
import slewsim.model.InputException;

/** The page and the figures of a folder of results, be they a run's or a study's. */
public final class Report {
    private static final Pattern FIGURE_FILE = Pattern.compile("(.*)\\.(png|pdf)");

    private Report() {}

    /** Whether a report may write a file of this name. */
    public static boolean writes(String name) {
        Matcher figure = FIGURE_FILE.matcher(name);
        return figure.matches()
                ? RunFigures.NAMES.contains(figure.group(1)) || ComparisonFigures.NAMES.contains(figure.group(1))
                : name.equals(Page.FILE) || name.equals(SavedReplay.FILE);
    }

    /**
     * Writes the page, and then the figures.
     *
     * @param warn told what could not be drawn
     * @return the names of the figures
     * @throws InputException if the folder holds no finished results that this slewsim can read
     */
    public static List<String> draw(Path folder, Consumer<String> warn) {
        Place place = Place.of(folder);
        if (!Files.isDirectory(folder)) {
            throw place.error(Files.exists(folder) ? "not a folder; name the folder of the results" : "no such folder");
        }
        if (Comparison.isIn(folder)) {
            Comparison comparison = Comparison.read(folder);
            new ComparisonPage(comparison).write(folder);
            return save(() -> new ComparisonFigures(comparison).all(warn), folder, warn);
        }
        if (Files.exists(folder.resolve(ResultFolder.INCOMPLETE))) {
            throw place.error("these results are marked " + ResultFolder.INCOMPLETE
                    + ": the run is still going, or it was stopped or failed; only a finished run can be drawn");
        }
        if (!Files.exists(folder.resolve(RunRecording.SUMMARY))) {
            throw place.error("no results here: a run's folder has " + RunRecording.SUMMARY + ", and a study's has "
                    + Comparison.FILE);
        }
        SavedRun run = SavedRun.read(folder);
        new RunPage(run, SavedReplay.read(folder)).write(folder);
        return save(() -> new RunFigures(run).all(), folder, warn);
    }

    private static List<String> save(Supplier<Map<String, Figure>> figures, Path folder, Consumer<String> warn) {
        try {
            Map<String, Figure> named = figures.get();
            named.forEach((name, figure) -> figure.save(folder, name));
            return List.copyOf(named.keySet());
        } catch (LinkageError | InternalError e) {
            // This is how a Java runtime fails that lacks its graphics module, or a native library that the module
            // needs.
            warn.accept(Page.FILE + " is written, but this Java cannot draw the figures (" + e + "); install one with"
                    + " the java.desktop module, such as Debian's openjdk-17-jre, then run: slewsim report " + folder);
            return List.of();
        }
    }
}
