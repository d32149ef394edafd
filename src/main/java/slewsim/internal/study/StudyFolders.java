package slewsim.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.results.store.FileRecord;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.scenario.FormerDefaults;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.design.StudyReader;
import slewsim.internal.study.run.DataFiles;
import slewsim.internal.study.run.RunExecutor;
import slewsim.model.InputException;

/** Recognises the folders that hold a study, whichever build of slewsim began it there. */
public final class StudyFolders {
    private static final int FINGERPRINT_LENGTH = 8;

    private final Study study;
    private final List<Path> pluginFiles;
    private final StudyReader reader;
    private final Manifest manifest;

    /**
     * For one study.
     *
     * @param pluginFiles hold the code of the policies that are not built in
     * @param reader the one that read the study
     */
    public StudyFolders(Study study, List<Path> pluginFiles, StudyReader reader) {
        this.study = study;
        this.pluginFiles = List.copyOf(pluginFiles);
        this.reader = reader;
        this.manifest = Manifest.of(study, pluginFiles);
    }

    /** The folder under {@code parent} that this build gives to this study, and to no other. */
    public Path own(Path parent, String stem) {
        return parent.resolve(stem + "-" + manifest.fingerprint().substring(0, FINGERPRINT_LENGTH));
    }

    public Study study() {
        return study;
    }

    /** Its {@link #own} folder or, if there is none yet, one in which another build left the study unfinished. */
    public Path find(Path parent, String stem) {
        return candidates(parent, stem).stream()
                .filter(this::isToBeContinued)
                .findFirst()
                .orElse(own(parent, stem));
    }

    /** As {@link #asBegunIn(Path, Consumer)}, for the folder that {@link #find} would give. */
    public StudyFolders asBegunUnder(Path parent, String stem, Consumer<String> warn) {
        return asBegun(candidates(parent, stem), StudyFolders::isToBeContinued, warn);
    }

    /** This study or, if a folder holds it with the defaults of an earlier release, the study that has those. */
    public StudyFolders asBegunIn(Path folder, Consumer<String> warn) {
        return asBegun(List.of(folder), StudyFolders::holds, warn);
    }

    private StudyFolders asBegun(List<Path> folders, BiPredicate<StudyFolders, Path> continues, Consumer<String> warn) {
        List<Path> earlier =
                folders.stream().filter(StudyFolders::hasFormerDefaults).toList();
        if (earlier.isEmpty() || folders.stream().anyMatch(folder -> continues.test(this, folder))) {
            return this;
        }
        StudyFolders former = new StudyFolders(
                reader.read(FormerDefaults.marked(study.document()), study.settings()), pluginFiles, reader);
        Optional<Path> begun = earlier.stream()
                .filter(folder -> continues.test(former, folder))
                .findFirst();
        begun.ifPresent(
                folder -> warn.accept("an earlier slewsim began " + folder + ", so it keeps that one's defaults,"
                        + " which its " + ResultFolder.SCENARIO + " shows; --force starts again with today's"));
        return begun.isPresent() ? former : this;
    }

    private static boolean hasFormerDefaults(Path folder) {
        try {
            return Comparison.isIn(folder) && FormerDefaults.holdIn(Yaml.read(folder.resolve(ResultFolder.SCENARIO)));
        } catch (InputException damaged) {
            return false; // Resuming reports it, if it is the folder to resume.
        }
    }

    /** The folders that other builds may have given to this study; none once it has its own. */
    private List<Path> candidates(Path parent, String stem) {
        if (Files.exists(own(parent, stem)) || !Files.isDirectory(parent)) {
            return List.of();
        }
        Pattern named = Pattern.compile(Pattern.quote(stem) + "-\\p{XDigit}{" + FINGERPRINT_LENGTH + "}");
        try (Stream<Path> folders = Files.list(parent)) {
            return folders.filter(folder ->
                            named.matcher(folder.getFileName().toString()).matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Place.of(parent).unreadable(e);
        }
    }

    /**
     * Claims a folder that holds this study, finished or not; empty if it holds no study.
     *
     * @throws InputException if it holds another study
     */
    public Optional<ResultFolder> resume(Path folder, Consumer<String> warn) {
        if (holds(ResultFolder.replacementIn(folder))) {
            return Optional.of(ResultFolder.resumingReplacement(folder, warn));
        }
        if (!Comparison.isIn(folder)) {
            return Optional.empty();
        }
        Optional<String> change = change(folder);
        if (change.isPresent()) {
            throw Place.of(folder)
                    .error("cannot resume this study: " + change.get()
                            + "; name another folder, or start again with --force. To go on with it as it was, compare its "
                            + ResultFolder.SCENARIO);
        }
        return Optional.of(ResultFolder.resuming(folder, Tables.FILES::contains, warn));
    }

    /** What runs the study into a folder that is new, being replaced, or from {@link #resume}. */
    public StudyRecording recording(ResultFolder folder, RunExecutor executor) {
        return new StudyRecording(study, pluginFiles, manifest, folder, executor);
    }

    /** A folder that this build has taken over keeps its old name, so it must be found again once it is finished. */
    private boolean isToBeContinued(Path folder) {
        try {
            return holds(ResultFolder.replacementIn(folder))
                    || (holds(folder)
                            && (Files.exists(folder.resolve(ResultFolder.INCOMPLETE))
                                    || manifest.hasBuildOf(Manifest.read(folder.resolve(Comparison.FILE)))));
        } catch (InputException damaged) {
            return false; // The user did not name it, so it must not stop the study.
        }
    }

    private boolean holds(Path folder) {
        return Comparison.isIn(folder) && change(folder).isEmpty();
    }

    /** Why a folder's runs are not this study's; empty if they are. */
    private Optional<String> change(Path folder) {
        Manifest earlier = Manifest.read(folder.resolve(Comparison.FILE));
        return manifest.changeSince(earlier).or(() -> {
            if (manifest.provenance().scenario().equals(earlier.provenance().scenario())) {
                return Optional.empty();
            }
            return manifest.hasBuildOf(earlier) ? Optional.of("its scenario was different") : changedScenario(folder);
        });
    }

    /** Reads the scenario that another build saved, so that both have this build's keys and defaults. */
    private Optional<String> changedScenario(Path folder) {
        String doubt = "another build of slewsim began it, and its scenario cannot be compared with this one";
        if (FileRecord.of(folder).isScenarioAltered()) {
            return Optional.of(doubt + " (" + ResultFolder.SCENARIO + " has been changed since)");
        }
        try {
            Node saved = DataFiles.rebind(Yaml.read(folder.resolve(ResultFolder.SCENARIO)), study.dataFiles());
            return Provenance.hashScenarios(reader.read(saved, List.of()))
                            .equals(manifest.provenance().scenario())
                    ? Optional.empty()
                    : Optional.of("its scenario was different");
        } catch (InputException e) {
            return Optional.of(doubt + " (" + e.getMessage() + ")");
        }
    }
}
