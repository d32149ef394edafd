package slewsim.internal.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
import slewsim.internal.results.store.Disk;
import slewsim.internal.results.store.FileRecord;
import slewsim.internal.results.store.GuardedFolder;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.RunTables;
import slewsim.internal.study.Comparison;

/** The page and the figures of a folder of results, be they a run's or a study's. */
public final class Report {
    private static final List<String> RUN_SOURCES = List.of(
            RunRecording.SUMMARY,
            RunRecording.LATENCIES,
            RunTables.FRAMES,
            RunTables.USERS,
            RunTables.STATIONS,
            RunTables.HANDOVERS,
            SavedReplay.FILE);

    private Report() {}

    /**
     * Writes the page, and then the figures. They replace the earlier ones only once all are there.
     *
     * @param warn told what could not be drawn, and which files have been changed
     * @return the names of the figures
     * @throws InputException if the folder holds no finished results that this slewsim can read
     */
    public static List<String> draw(Path folder, Consumer<String> warn) {
        boolean study = holdsStudy(folder);
        try (GuardedFolder guarded = new GuardedFolder(folder, warn)) {
            String html;
            Supplier<Map<String, Figure>> figures;
            if (study) {
                Comparison comparison = Comparison.read(folder);
                check(folder, Comparison.SOURCES, warn);
                html = new ComparisonPage(comparison).html(folder);
                figures = () -> new ComparisonFigures(comparison, folder).all(warn);
            } else {
                SavedRun run = SavedRun.read(folder);
                html = new RunPage(run).html(folder);
                check(folder, RUN_SOURCES, warn);
                figures = new RunFigures(run)::all;
            }
            Disk.write(
                    guarded.drafts().resolve(Page.FILE),
                    file -> Files.write(file, html.getBytes(StandardCharsets.UTF_8)));
            List<String> names = save(figures, guarded.drafts(), warn);
            guarded.publishDrawings();
            return names;
        }
    }

    /** Saves figures in a folder, and returns their names. A Java that cannot draw gets a warning, and none. */
    public static List<String> save(Supplier<Map<String, Figure>> figures, Path into, Consumer<String> warn) {
        try {
            Map<String, Figure> named = figures.get();
            named.forEach((name, figure) -> figure.save(into, name));
            return List.copyOf(named.keySet());
        } catch (LinkageError | InternalError e) {
            // This is how a runtime fails that lacks its graphics module, or a native library that the module needs.
            warn.accept("all else is written, but this Java cannot draw the figures (" + e
                    + "); install one with the java.desktop module, such as Debian's default-jre, and draw them again");
            return List.of();
        }
    }

    /** Refuses results whose scenario was altered, or one of whose {@code files} was cut. Other changes are warned of. */
    public static void check(Path folder, List<String> files, Consumer<String> warn) {
        new FileRecord(folder).check(holdsStudy(folder) ? "study.metric" : "users", files, warn);
    }

    /**
     * Whether a folder holds a study, and not a run.
     *
     * @throws InputException if it holds neither a study nor a finished run
     */
    public static boolean holdsStudy(Path folder) {
        Place place = Place.of(folder);
        if (!Files.isDirectory(folder)) {
            throw place.error(Files.exists(folder) ? "not a folder; name the folder of the results" : "no such folder");
        }
        // A study.json that the user has edited outlives its study, when a run takes the folder over.
        if (Comparison.isIn(folder) && !new FileRecord(folder).names().contains(RunRecording.SUMMARY)) {
            return true;
        }
        if (Files.exists(folder.resolve(ResultFolder.INCOMPLETE))) {
            throw place.error(
                    "these results are marked " + ResultFolder.INCOMPLETE
                            + ": the run is still going, or it was stopped or failed; only a finished run can be drawn or loaded");
        }
        if (!Files.exists(folder.resolve(RunRecording.SUMMARY))) {
            throw place.error("no results here: a run's folder has " + RunRecording.SUMMARY + ", and a study's has "
                    + Comparison.FILE);
        }
        return false;
    }
}
