package slewsim.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import slewsim.internal.input.Place;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.Journal.Outcomes;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.run.RunExecutor;
import slewsim.internal.study.run.RunExecutor.Batch;
import slewsim.internal.study.run.RunExecutor.RunSpec;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;
import slewsim.model.InputException;

/** Runs a study into a folder, or takes it up where an earlier attempt stopped. {@link StudyFolders} makes one. */
public final class StudyRecording {
    /** Follows the runs that are left to do. */
    @FunctionalInterface
    public interface Watcher {
        /** Must call {@code work} once, with what to tell about each run after it is saved. */
        void watch(int saved, int left, Consumer<Consumer<RunOutcome>> work);

        /** Must call {@code work} once. It does some of another build's runs again, to see that the results are the same. */
        default void watchRepeats(String otherVersion, int runs, Consumer<Consumer<RunOutcome>> work) {
            work.accept(outcome -> {});
        }

        /** Another build's runs cannot stand beside this one's, so all are done again. */
        default void startsAgain(String why) {}

        /** Must return what {@code work} gives. It reads or writes the study's files, which takes a while if they are large. */
        default <T> T watchFiles(String task, Supplier<T> work) {
            return work.get();
        }
    }

    /** The files that a study is read back from. */
    public static final List<String> SOURCES = List.of(Comparison.FILE, Journal.FILE);

    /** The table that only some studies have. */
    private static final String FAILURES = "failures.csv";

    private final Study study;
    private final List<Path> pluginFiles;
    private final Manifest own;
    private final ResultFolder folder;
    private final RunExecutor executor;

    StudyRecording(Study study, List<Path> pluginFiles, Manifest own, ResultFolder folder, RunExecutor executor) {
        this.study = study;
        this.pluginFiles = pluginFiles;
        this.own = own;
        this.folder = folder;
        this.executor = executor;
    }

    /**
     * Does the runs that the folder lacks, those that failed included, and writes the tables.
     *
     * @throws InputException if another build finished all of it, with runs that do not belong in one table with this build's
     */
    public Comparison run(Watcher watcher) {
        boolean resumed = Comparison.isIn(folder.progress());
        if (resumed) {
            SOURCES.forEach(folder::allowChanged);
        }
        folder.reserve(Stream.of(List.of(ResultFolder.SCENARIO), SOURCES, Tables.FILES)
                .flatMap(Collection::stream)
                .filter(name -> !name.equals(FAILURES)));
        Manifest manifest =
                resumed ? takeOver(Manifest.read(folder.progress().resolve(Comparison.FILE)), watcher) : own;
        // The manifest comes before the journal, so that no run is ever saved without the record of where it came from.
        folder.write(ResultFolder.SCENARIO, YamlWriter.write(study.saved()));
        folder.write(Comparison.FILE, manifest.toJson());
        Supplier<Journal> opening = () -> Journal.open(folder.append(Journal.FILE));
        Outcomes outcomes;
        try (Journal journal = resumed ? watcher.watchFiles("reading saved runs", opening) : opening.get()) {
            fill(journal, manifest, watcher);
            outcomes = journal.outcomes();
        }
        return watcher.watchFiles("writing tables", () -> conclude(outcomes, manifest));
    }

    /** The journal gets each run once and in order: the same however the runs were shared out or interrupted. */
    private Comparison conclude(Outcomes outcomes, Manifest manifest) {
        Comparison comparison = new Comparison(study.design(), outcomes.all(), manifest.warnings());
        new Tables(comparison, folder).write(study);
        folder.write(Journal.FILE, outcomes.all().stream().map(OutcomeJson::write));
        folder.complete();
        return comparison;
    }

    /** Checks that the saved runs can stand beside new ones, and gives the manifest for all of them. */
    private Manifest takeOver(Manifest earlier, Watcher watcher) {
        boolean otherBuild = !own.hasBuildOf(earlier);
        Path journal = folder.progress().resolve(Journal.FILE);
        List<RunOutcome> sample = otherBuild && Files.exists(journal)
                ? RepeatCheck.sample(watcher.watchFiles("reading saved runs", () -> Journal.read(journal))
                        .all())
                : List.of();
        Manifest manifest = otherBuild && sample.isEmpty() ? own : own.continuing(earlier);
        if (!own.metrics().containsAll(earlier.metrics())) {
            throw refusal("a newer slewsim saved its runs, with metrics that this one would lose");
        }
        Optional<String> misfit = manifest.measures(study.design().metric())
                ? repeat(sample, earlier.provenance().build(), watcher)
                : Optional.of("an earlier slewsim saved its runs, without "
                        + study.design().metric().key());
        if (misfit.isPresent()) {
            setAside(earlier, misfit.get(), watcher);
            manifest = own;
        }
        if (otherBuild || misfit.isPresent()) {
            // From here on the journal may hold this build's runs, even if the study stays unfinished.
            folder.checkpoint(Comparison.FILE, manifest.with(earlier.design()).toJson());
        }
        return manifest;
    }

    /** Empties the journal into a file of its own. Finished results may be published, so they stay unless more is asked. */
    private void setAside(Manifest earlier, String cause, Watcher watcher) {
        if (!Files.exists(folder.progress().resolve(ResultFolder.INCOMPLETE))
                && study.design().replications() <= earlier.design().replications()) {
            throw refusal(cause);
        }
        folder.markUnfinished();
        Path journal = folder.append(Journal.FILE);
        Path aside = folder.append("runs-" + earlier.fingerprint().substring(0, 8) + ".jsonl");
        try {
            if (Files.size(journal) > 0) {
                Files.copy(journal, aside, StandardCopyOption.REPLACE_EXISTING);
                Files.write(journal, new byte[0]);
            }
        } catch (IOException e) {
            throw ResultFolder.unwritable(aside, e);
        }
        watcher.startsAgain(
                cause + ". So that no table mixes the two, all runs are done again, with the saved scenario;"
                        + " the earlier ones are in " + aside);
    }

    /** Does some of another build's runs again, and says how one differs. */
    private Optional<String> repeat(List<RunOutcome> sample, Provenance.Build build, Watcher watcher) {
        if (sample.isEmpty()) {
            return Optional.empty();
        }
        Map<RunId, RunOutcome> repeated = new HashMap<>();
        List<RunId> runs = sample.stream().map(RunOutcome::id).toList();
        watcher.watchRepeats(
                build.version(),
                runs.size(),
                told -> execute(runs, told.andThen(outcome -> repeated.put(outcome.id(), outcome))));
        return sample.stream()
                .flatMap(saved -> RepeatCheck.difference(saved, Objects.requireNonNull(repeated.get(saved.id())))
                        .map(difference -> "another build of slewsim (" + build.version()
                                + ") saved its runs, and this one gives other results: "
                                + study.design().describe(saved.id()) + ", replication "
                                + saved.id().replication() + ", " + difference)
                        .stream())
                .findFirst();
    }

    private InputException refusal(String cause) {
        return Place.of(folder.path())
                .error("cannot resume this study: " + cause + ". The saved runs are kept as they are. To do them all"
                        + " again with this slewsim, name another folder with --out, or give --force");
    }

    private void fill(Journal journal, Manifest manifest, Watcher watcher) {
        List<RunId> runs = study.design().runs();
        List<RunId> left = runs.stream()
                .filter(run -> !journal.outcomes().hasSucceeded(run))
                .toList();
        watcher.watch(
                runs.size() - left.size(),
                left.size(),
                told -> execute(left, outcome -> {
                    // A metric that only the new runs had would be a mean over fewer replications than its row says.
                    journal.add(outcome.retaining(manifest::measures));
                    told.accept(outcome);
                }));
        if (!runs.stream().allMatch(journal.outcomes()::has)) {
            throw new IllegalStateException("some runs never ended; run the same command again to do them");
        }
    }

    private void execute(List<RunId> runs, Consumer<RunOutcome> ended) {
        if (!runs.isEmpty()) {
            List<RunSpec> specs = runs.stream()
                    .map(run -> new RunSpec(run, study.cell(run).text()))
                    .toList();
            executor.execute(new Batch(specs, study.dataFiles(), pluginFiles), ended);
        }
    }
}
