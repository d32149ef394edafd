package slewsim.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.results.store.Disk;
import slewsim.internal.results.store.FileRecord;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.scenario.DataFiles;
import slewsim.internal.scenario.FormerDefaults;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.design.StudyReader;
import slewsim.internal.study.run.RunExecutor;
import slewsim.model.InputException;

/** The folder that a study is to run into. It recognises one that holds the study, whichever build of slewsim began it there. */
public final class StudyFolder {
    /**
     * A study that has run.
     *
     * @param drawingsOutdated whether the folder's page and figures show earlier results
     */
    public record Finished(Comparison comparison, boolean drawingsOutdated) {}

    private static final String FINGERPRINT = "-\\p{XDigit}{8}";

    private final Study study;
    private final List<Path> codeFiles;
    private final StudyReader reader;
    private final Manifest manifest;
    private Path path;
    private boolean named = true;

    /**
     * For one study.
     *
     * @param codeFiles hold the code of the policies that are not built in
     * @param reader the one that read the study
     */
    public StudyFolder(Path path, Study study, List<Path> codeFiles, StudyReader reader) {
        this.path = path;
        this.study = study;
        this.codeFiles = List.copyOf(codeFiles);
        this.reader = reader;
        this.manifest = Manifest.of(study, codeFiles);
    }

    /** Adds to its name what this build gives to this study, and to no other. */
    public StudyFolder fingerprinted() {
        path = path.resolveSibling(path.getFileName() + "-" + manifest.fingerprint());
        named = false;
        return this;
    }

    public Path path() {
        return path;
    }

    public Study study() {
        return study;
    }

    /**
     * The study as it was begun, if it was: with the defaults of an earlier release if it had those, and under the
     * fingerprint that another build gave it.
     */
    public StudyFolder asBegun(Consumer<String> warn) {
        List<Path> folders = named ? List.of(path) : namesakes();
        List<Path> earlier =
                folders.stream().filter(StudyFolder::hasFormerDefaults).toList();
        if (movesToOneOf(folders) || earlier.isEmpty()) {
            return this;
        }
        StudyFolder former = new StudyFolder(
                path, reader.read(FormerDefaults.marked(study.document()), study.settings()), codeFiles, reader);
        former.named = named;
        if (!former.movesToOneOf(earlier)) {
            return this;
        }
        warn.accept("an earlier slewsim began " + former.path + ", so it keeps that one's defaults, which its "
                + ResultFolder.SCENARIO + " shows; --force starts again with today's");
        return former;
    }

    /**
     * Does the runs that the folder lacks, those that failed included, or with {@code force} all of them. Then it writes the tables.
     *
     * @param inputs the files that it was read from, beside its data
     * @throws InputException if the folder holds another study, or anything else
     */
    public Finished run(boolean force, List<Path> inputs, RunExecutor executor, StudyListener listener) {
        List<Path> read =
                Stream.concat(inputs.stream(), study.dataFiles().stream()).toList();
        try (ResultFolder folder =
                force ? ResultFolder.claim(path, true, read, listener::warn) : resume(listener::warn)) {
            Comparison comparison = new StudyRecording(study, codeFiles, manifest, folder, executor, listener).run();
            return new Finished(comparison, folder.leftDrawingsBehind());
        }
    }

    private ResultFolder resume(Consumer<String> warn) {
        if (holds(ResultFolder.replacementIn(path))) {
            return ResultFolder.resumingReplacement(path, warn);
        }
        if (!Comparison.isIn(path)) {
            return ResultFolder.empty(path);
        }
        change(path).ifPresent(change -> {
            throw Place.of(path)
                    .error("cannot resume this study: " + change
                            + "; name another folder, or start again with --force. To go on with it as it was, compare its "
                            + ResultFolder.SCENARIO);
        });
        return ResultFolder.resuming(path, Tables.FILES::contains, warn);
    }

    private boolean movesToOneOf(List<Path> folders) {
        Optional<Path> begun = folders.stream()
                .filter(named ? this::holds : this::isToBeContinued)
                .findFirst();
        path = begun.orElse(path);
        return begun.isPresent();
    }

    /** The folders that other builds may have given to this study; none once it has its own. */
    private List<Path> namesakes() {
        Path parent = path.resolveSibling("");
        if (Files.exists(path) || !Files.isDirectory(parent)) {
            return List.of();
        }
        String pattern = Pattern.quote(path.getFileName().toString().replaceFirst(FINGERPRINT + "$", "")) + FINGERPRINT;
        return Disk.names(parent).stream()
                .filter(name -> name.matches(pattern))
                .map(parent::resolve)
                .toList();
    }

    private static boolean hasFormerDefaults(Path folder) {
        try {
            return Comparison.isIn(folder) && FormerDefaults.holdIn(Yaml.read(folder.resolve(ResultFolder.SCENARIO)));
        } catch (InputException damaged) {
            return false; // Resuming reports it, if it is the folder to resume.
        }
    }

    /** A folder that this build has taken over keeps its old name, so it must be found again once it is finished. */
    private boolean isToBeContinued(Path folder) {
        try {
            return holds(ResultFolder.replacementIn(folder))
                    || (holds(folder)
                            && (Files.exists(folder.resolve(ResultFolder.INCOMPLETE))
                                    || manifest.build()
                                            .equals(Manifest.read(folder).build())));
        } catch (InputException damaged) {
            return false; // The user did not name it, so it must not stop the study.
        }
    }

    private boolean holds(Path folder) {
        return Comparison.isIn(folder) && change(folder).isEmpty();
    }

    /** Why a folder's runs are not this study's; empty if they are. */
    private Optional<String> change(Path folder) {
        Manifest earlier = Manifest.read(folder);
        Optional<String> change = manifest.changeSince(earlier);
        if (change.isPresent()
                || manifest.inputs().scenario().equals(earlier.inputs().scenario())) {
            return change;
        }
        Optional<String> different = Optional.of("its scenario was different");
        if (manifest.build().equals(earlier.build())) {
            return different;
        }
        // Another build may fill in other keys. Reading what it saved gives both this build's keys and defaults.
        String doubt = "another build of slewsim began it, and its scenario cannot be compared with this one";
        if (new FileRecord(folder).isScenarioAltered()) {
            return Optional.of(doubt + " (" + ResultFolder.SCENARIO + " has been changed since)");
        }
        try {
            Node saved = DataFiles.rebind(Yaml.read(folder.resolve(ResultFolder.SCENARIO)), study.dataFiles());
            return reader.read(saved, List.of()).statesTheSameAs(study) ? Optional.empty() : different;
        } catch (InputException e) {
            return Optional.of(doubt + " (" + e.getMessage() + ")");
        }
    }
}
