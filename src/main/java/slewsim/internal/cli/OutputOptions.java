package slewsim.internal.cli;

import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import slewsim.internal.results.ResultFolder;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.StudyRecording;

/** The options that say where results go. */
final class OutputOptions {
    private static final Path DEFAULT_PARENT = Path.of("results");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 60,
            description = "The folder for the results. Default: a new one under results/.")
    private @Nullable Path folder;

    @Option(names = "--force", order = 61, description = "Replace the results that --out already holds.")
    private boolean force;

    /**
     * Claims the folder.
     *
     * @param stem the name of a new folder, if none was given
     * @param stale which file names are earlier results, for {@code --force} to delete
     */
    ResultFolder claim(String stem, Predicate<String> stale) {
        if (folder == null) {
            return ResultFolder.fresh(DEFAULT_PARENT, stem);
        }
        // A study's files must not outlive it, or the folder would still pass for that study's.
        return ResultFolder.named(folder, force, Comparison.isIn(folder) ? stale.or(StudyRecording::writes) : stale);
    }

    /**
     * Claims the folder for work that can be resumed. With {@code --force} it starts again.
     *
     * @param name of the folder under results/ if none was given: the same each time for the same work
     * @param resumes whether a folder holds this very work
     */
    ResultFolder resume(String name, Predicate<String> stale, Predicate<Path> resumes) {
        Path path = folder == null ? DEFAULT_PARENT.resolve(name) : folder;
        return !force && resumes.test(path) ? ResultFolder.resumed(path) : ResultFolder.named(path, force, stale);
    }

    /** A file's name without its folder and its extensions. */
    static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("(?<=.)\\..*", "");
    }
}
