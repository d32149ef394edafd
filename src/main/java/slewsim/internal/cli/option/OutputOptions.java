package slewsim.internal.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.input.Place;
import slewsim.internal.results.store.FileRecord;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.StudyFolders;

/** The options that say where results go. */
public final class OutputOptions {
    private static final Path DEFAULT_PARENT = Path.of("results");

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

    /** The folder that {@code --out} names. */
    public Optional<Path> named() {
        return Optional.ofNullable(folder);
    }

    /** Claims the folder. {@code stem} is the name of a new one, if none was given. */
    public ResultFolder claim(String stem, Terminal terminal) {
        return folder == null ? ResultFolder.fresh(DEFAULT_PARENT, stem) : claim(folder, terminal);
    }

    /** The study with the defaults that it was begun with, if it is to be resumed. */
    public StudyFolders asBegun(StudyFolders study, String stem, Terminal terminal) {
        if (force) {
            return study;
        }
        return folder == null
                ? study.asBegunUnder(DEFAULT_PARENT, stem, terminal::warn)
                : study.asBegunIn(folder, terminal::warn);
    }

    /**
     * Claims the folder for a study, which resumes there unless {@code --force} starts it again.
     *
     * @param stem how the name of its folder starts, if none was given
     */
    public ResultFolder claim(StudyFolders study, String stem, Terminal terminal) {
        if (force) {
            return claim(named().orElseGet(() -> study.own(DEFAULT_PARENT, stem)), terminal);
        }
        Path path = named().orElseGet(() -> study.find(DEFAULT_PARENT, stem));
        return study.resume(path, terminal::warn).orElseGet(() -> ResultFolder.empty(path));
    }

    private ResultFolder claim(Path path, Terminal terminal) {
        if (!force) {
            return ResultFolder.empty(path);
        }
        inputs.forEach(input -> refuseToReplace(input, path));
        return ResultFolder.replacing(path, terminal::warn);
    }

    /** A scenario that slewsim saved may go, even if it is being read: the new results bring it back. */
    public static void refuseToReplace(Path input, Path results) {
        Path real = real(input);
        String name = real.getFileName().toString();
        if (!name.equals(ResultFolder.SCENARIO)
                && Files.exists(real)
                && real.equals(real(results).resolve(name))
                && FileRecord.of(results).owner(name) != FileRecord.Owner.USER) {
            throw Place.of(input)
                    .error("--force would delete this input, which is one of the earlier results; rename it, or name"
                            + " another folder");
        }
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path.toAbsolutePath();
        }
    }

    /** A file's name without its folder and its extensions, and with _ for each sign that a terminal would obey. */
    public static String stem(Path file) {
        return file.getFileName()
                .toString()
                .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "_")
                .replaceFirst("(?<=.)\\..*", "");
    }
}
