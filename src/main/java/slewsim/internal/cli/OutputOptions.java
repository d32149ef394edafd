package slewsim.internal.cli;

import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import slewsim.internal.results.ResultFolder;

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
        return folder == null ? ResultFolder.fresh(DEFAULT_PARENT, stem) : ResultFolder.named(folder, force, stale);
    }

    /** A file's name without its folder and its extensions. */
    static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("(?<=.)\\..*", "");
    }
}
