package slewsim.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import slewsim.internal.input.Place;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.run.Batch;
import slewsim.internal.study.run.RunExecutor;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;
import slewsim.internal.study.run.RunSpec;
import slewsim.model.InputException;

/** Runs a study into a folder, or takes it up where an earlier attempt stopped. */
public final class StudyRecording {
    /** Follows the runs that are left to do. */
    @FunctionalInterface
    public interface Watcher {
        /** Must call {@code work} once, with what to tell about each run after it is saved. */
        void watch(int saved, int left, Consumer<Consumer<RunOutcome>> work);
    }

    private static final int FINGERPRINT_LENGTH = 8;

    private final Study study;
    private final List<Path> pluginFiles;
    private final Manifest manifest;

    /** {@code pluginFiles} hold the code of the policies that are not built in. */
    public StudyRecording(Study study, List<Path> pluginFiles) {
        this.study = study;
        this.pluginFiles = List.copyOf(pluginFiles);
        this.manifest = new Manifest(study.design(), Provenance.of(study, pluginFiles), study.warnings());
    }

    /** Whether a study may write a file of this name, apart from its report. */
    public static boolean writes(String name) {
        return Tables.FILES.contains(name)
                || Set.of(Comparison.FILE, Journal.FILE, ResultFolder.SCENARIO).contains(name);
    }

    /** A short name that two studies share just if one can resume the other. */
    public String fingerprint() {
        return manifest.fingerprint().substring(0, FINGERPRINT_LENGTH);
    }

    /**
     * Whether a folder holds this study, finished or not. It changes nothing there.
     *
     * @throws InputException if the folder holds another study
     */
    public boolean resumes(Path folder) {
        if (!Comparison.isIn(folder)) {
            return false;
        }
        Optional<String> change = manifest.changeSince(Manifest.read(folder.resolve(Comparison.FILE)));
        if (change.isPresent()) {
            throw Place.of(folder)
                    .error("cannot resume this study: " + change.get()
                            + "; name another folder, or start again with --force");
        }
        return true;
    }

    /**
     * Does the runs that the folder lacks, those that failed included, and writes the tables.
     *
     * @param folder one that is empty, or that this study {@link #resumes}
     * @param drawn which file names are drawn from the tables; these files are deleted with the old tables
     */
    public Comparison run(ResultFolder folder, Predicate<String> drawn, RunExecutor executor, Watcher watcher) {
        // The manifest comes before the journal, so that no run is ever saved without the record of where it came from.
        folder.write(Comparison.FILE, manifest.toJson());
        Comparison comparison;
        String sorted;
        try (Journal journal = Journal.open(folder.path())) {
            folder.delete(drawn.or(Tables.FILES::contains));
            folder.write(ResultFolder.SCENARIO, YamlWriter.write(study.saved()));
            fill(journal, executor, watcher);
            comparison = new Comparison(study.design(), journal.outcomes(), study.warnings());
            new Tables(comparison, folder).write(study);
            sorted = journal.sorted();
        }
        folder.write(Journal.FILE, sorted);
        folder.complete();
        return comparison;
    }

    private void fill(Journal journal, RunExecutor executor, Watcher watcher) {
        List<RunId> runs = study.design().runs();
        List<RunSpec> left = runs.stream()
                .filter(run -> !journal.hasSucceeded(run))
                .map(run -> new RunSpec(run, study.cell(run).text()))
                .toList();
        watcher.watch(runs.size() - left.size(), left.size(), told -> {
            if (!left.isEmpty()) {
                executor.execute(new Batch(left, study.dataFiles(), pluginFiles), outcome -> {
                    journal.add(outcome);
                    told.accept(outcome);
                });
            }
        });
        if (!runs.stream().allMatch(journal::has)) {
            throw new IllegalStateException("some runs never ended; run the same command again to do them");
        }
    }
}
