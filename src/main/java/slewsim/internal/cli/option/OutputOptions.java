package slewsim.internal.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.StudyFolder;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.design.StudyReader;

/** The options that say where results go. */
public final class OutputOptions {
    private static final Path DEFAULT_PARENT = Path.of("results");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder for the results. Default: one under results/, which is new unless a study resumes.")
    private @Nullable Path folder;

    @Option(names = "--force", description = "Replace the results that --out already holds.")
    private boolean force;

    @Option(names = "--no-report", description = "Write only the data: no page, figures or replay.")
    private boolean dataOnly;

    public boolean forces() {
        return force;
    }

    public boolean reports() {
        return !dataOnly;
    }

    /** The folder that {@code --out} names. */
    public Optional<Path> named() {
        return Optional.ofNullable(folder);
    }

    /** Claims the folder. {@code stem} is the name of a new one, if none was given. The {@code inputs} are never replaced. */
    public ResultFolder claim(String stem, List<Path> inputs, Terminal terminal) {
        return folder == null
                ? ResultFolder.fresh(DEFAULT_PARENT, stem)
                : ResultFolder.claim(folder, force, inputs, terminal::warn);
    }

    /** The folder for the study of a file, which resumes there unless {@code --force} starts it again. */
    public StudyFolder folderFor(Path file, Study study, List<Path> codeFiles, StudyReader reader, Terminal terminal) {
        StudyFolder fresh =
                new StudyFolder(named().orElse(DEFAULT_PARENT.resolve(stem(file))), study, codeFiles, reader);
        if (folder == null) {
            fresh.fingerprinted();
        }
        return force ? fresh : fresh.asBegun(terminal::warn);
    }

    /** A file's name without its folder and its extensions, and with _ for each sign that a terminal would obey. */
    public static String stem(Path file) {
        return file.getFileName()
                .toString()
                .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "_")
                .replaceFirst("(?<=.)\\..*", "");
    }
}
