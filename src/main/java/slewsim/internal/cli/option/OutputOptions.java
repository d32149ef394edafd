package slewsim.internal.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import slewsim.internal.input.Place;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.StudyRecording;
import slewsim.internal.study.paper.Findings;

/** The options that say where results go. */
public final class OutputOptions {
    private static final Path DEFAULT_PARENT = Path.of("results");

    /** A folder with one of these files holds slewsim's results. */
    private static final List<String> MARKS =
            List.of(ResultFolder.INCOMPLETE, RunRecording.SUMMARY, Comparison.FILE, Findings.MANIFEST);

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 60,
            description =
                    "The folder for the results. Default: one under results/, which is new unless a study resumes.")
    private @Nullable Path folder;

    @Option(names = "--force", order = 61, description = "Replace the results that --out already holds.")
    private boolean force;

    private final List<Path> inputs = new ArrayList<>();

    /** Names the files that the command reads, which {@code --force} must not delete. */
    public OutputOptions reading(@Nullable Path scenario, List<Path> dataFiles) {
        if (scenario != null) {
            inputs.add(scenario);
        }
        inputs.addAll(dataFiles);
        return this;
    }

    /**
     * Claims the folder.
     *
     * @param stem the name of a new folder, if none was given
     * @param stale which file names are earlier results, for {@code --force} to delete
     */
    public ResultFolder claim(String stem, Predicate<String> stale) {
        if (folder == null) {
            return ResultFolder.fresh(DEFAULT_PARENT, stem);
        }
        return named(folder, stale);
    }

    /**
     * Claims the folder for work that can be resumed. With {@code --force} it starts again.
     *
     * @param name of the folder under results/ if none was given: the same each time for the same work
     * @param resumes whether a folder holds this very work
     */
    public ResultFolder resume(String name, Predicate<String> stale, Predicate<Path> resumes) {
        Path path = folder == null ? DEFAULT_PARENT.resolve(name) : folder;
        return !force && resumes.test(path) ? ResultFolder.resumed(path) : named(path, stale);
    }

    private ResultFolder named(Path path, Predicate<String> stale) {
        if (!force) {
            return ResultFolder.named(path, false, stale);
        }
        // A study's files must not outlive it, or the folder would still pass for that study's.
        Predicate<String> replaced = Comparison.isIn(path) ? stale.or(StudyRecording::writes) : stale;
        refuseToLoseWork(path, replaced);
        return ResultFolder.named(path, true, replaced);
    }

    /** A scenario that slewsim saved may go, even if it is being read: the new results bring it back. */
    private void refuseToLoseWork(Path path, Predicate<String> replaced) {
        Path scenario = path.resolve(ResultFolder.SCENARIO);
        if (Files.exists(scenario) && MARKS.stream().map(path::resolve).noneMatch(Files::exists)) {
            throw Place.of(scenario)
                    .error(
                            "--force would replace this file, which slewsim did not write; rename it, or name another folder");
        }
        for (Path input : inputs) {
            Path real = real(input);
            String name = real.getFileName().toString();
            if (!name.equals(ResultFolder.SCENARIO)
                    && replaced.test(name)
                    && real.equals(real(path).resolve(name))) {
                throw Place.of(input)
                        .error(
                                "--force would delete this input, which has the name of a result; rename it, or name another folder");
            }
        }
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path.toAbsolutePath();
        }
    }

    /** A file's name without its folder and its extensions. */
    public static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("(?<=.)\\..*", "");
    }
}
