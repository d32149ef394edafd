package slewsim.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import slewsim.internal.input.Place;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.Disk;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.run.RunExecutor;
import slewsim.internal.study.run.RunExecutor.Batch;
import slewsim.internal.study.run.RunExecutor.RunSpec;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;
import slewsim.model.InputException;

/** Runs a study into a folder that is new or being replaced, or takes it up where an earlier attempt stopped. */
record StudyRecording(
        Study study,
        List<Path> codeFiles,
        Manifest own,
        ResultFolder folder,
        RunExecutor executor,
        StudyListener listener) {
    Comparison run() {
        boolean resumed = Comparison.isIn(folder.progress());
        if (resumed) {
            Comparison.SOURCES.forEach(folder::allowChanged);
            listener.filesStarted("reading saved runs");
        }
        folder.reserve(Stream.of(ResultFolder.SCENARIO, Comparison.FILE, Journal.FILE));
        folder.reserve(Tables.FILES.stream().filter(name -> !name.equals(Tables.FAILURES)));
        boolean saved = resumed && Files.exists(folder.progress().resolve(Journal.FILE));
        Map<RunId, RunOutcome> outcomes = saved ? Journal.read(folder.progress()) : new TreeMap<>();
        Manifest manifest = resumed ? takeOver(Manifest.read(folder.progress()), outcomes) : own;
        // The manifest comes before the journal, so that no run is ever saved without the record of where it came from.
        folder.write(ResultFolder.SCENARIO, YamlWriter.write(study.saved()));
        folder.write(Comparison.FILE, manifest.toJson());
        fill(outcomes, manifest);

        listener.filesStarted("writing tables");
        Comparison comparison = new Comparison(study.design(), outcomes.values(), manifest.warnings());
        new Tables(comparison, study.design(), folder)
                .write(run -> study.cell(run).seed());
        // The journal gets each run once and in order: the same however the runs were shared out or interrupted.
        folder.write(Journal.FILE, outcomes.values().stream().map(Journal::line));
        folder.complete();
        return comparison;
    }

    /** Keeps the saved runs only if they can stand beside new ones, and gives the manifest for all of them. */
    private Manifest takeOver(Manifest earlier, Map<RunId, RunOutcome> saved) {
        boolean otherBuild = !own.build().equals(earlier.build());
        List<RunId> sample = otherBuild ? RepeatCheck.sample(saved.values()) : List.of();
        Manifest manifest = otherBuild && sample.isEmpty() ? own : own.continuing(earlier);
        if (!own.metrics().containsAll(earlier.metrics())) {
            throw refusal("a newer slewsim saved its runs, with metrics that this one would lose");
        }
        Metric metric = study.design().metric();
        Optional<String> misfit = manifest.measures(metric)
                ? repeat(sample, saved, earlier.build().name())
                : Optional.of("an earlier slewsim saved its runs, without " + metric.key());
        if (misfit.isPresent()) {
            setAside(earlier, misfit.get());
            saved.clear();
            manifest = own;
        }
        if (otherBuild || misfit.isPresent()) {
            // From here on the journal may hold this build's runs, even if the study stays unfinished.
            folder.checkpoint(Comparison.FILE, manifest.with(earlier.design()).toJson());
        }
        return manifest;
    }

    /** Empties the journal into a file of its own. Finished results may be published, so they stay unless more is asked. */
    private void setAside(Manifest earlier, String cause) {
        if (!Files.exists(folder.progress().resolve(ResultFolder.INCOMPLETE))
                && study.design().replications() <= earlier.design().replications()) {
            throw refusal(cause);
        }
        folder.markUnfinished();
        Path journal = folder.append(Journal.FILE);
        Path aside = folder.append("runs-" + earlier.fingerprint() + ".jsonl");
        Disk.write(aside, copy -> {
            if (Files.size(journal) > 0) {
                Files.copy(journal, copy, StandardCopyOption.REPLACE_EXISTING);
                Files.write(journal, new byte[0]);
            }
        });
        listener.warn(cause + ". So that no table mixes the two, all runs are done again, with the saved scenario;"
                + " the earlier ones are in " + aside);
    }

    /** Does some of another build's runs again, and says how one differs. */
    private Optional<String> repeat(List<RunId> sample, Map<RunId, RunOutcome> saved, String version) {
        if (!sample.isEmpty()) {
            listener.repeatsStarted(version, sample.size());
        }
        Map<RunId, String> differences = new HashMap<>();
        execute(
                sample,
                run -> RepeatCheck.difference(Objects.requireNonNull(saved.get(run.id())), run)
                        .ifPresent(how -> differences.put(run.id(), how)));
        String intro = "another build of slewsim (" + version + ") saved its runs, and this one gives other results: ";
        return sample.stream()
                .filter(differences::containsKey)
                .findFirst()
                .map(run -> intro + study.design().name(run) + ", " + differences.get(run));
    }

    private InputException refusal(String cause) {
        return Place.of(folder.path())
                .error("cannot resume this study: " + cause + ". The saved runs are kept as they are. To do them all"
                        + " again with this slewsim, name another folder with --out, or give --force");
    }

    private void fill(Map<RunId, RunOutcome> outcomes, Manifest manifest) {
        List<RunId> runs = study.design().runs();
        List<RunId> left = runs.stream()
                .filter(run -> !outcomes.containsKey(run) || !outcomes.get(run).succeeded())
                .toList();
        try (Journal journal = new Journal(folder.append(Journal.FILE))) {
            listener.runsStarted(runs.size() - left.size(), left.size());
            execute(left, ended -> {
                // A metric that only the new runs had would be a mean over fewer replications than its row says.
                RunOutcome outcome = ended.retaining(manifest::measures);
                journal.add(outcome);
                outcomes.put(outcome.id(), outcome);
            });
        }
        if (!outcomes.keySet().containsAll(runs)) {
            throw new IllegalStateException("some runs never ended; run the same command again to do them");
        }
    }

    private void execute(List<RunId> runs, Consumer<RunOutcome> ended) {
        if (!runs.isEmpty()) {
            List<RunSpec> specs = runs.stream()
                    .map(run -> new RunSpec(run, study.cell(run).text()))
                    .toList();
            executor.execute(new Batch(specs, study.dataFiles(), codeFiles), ended.andThen(listener::runEnded));
        }
    }
}
