package slewsim.internal.results.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import slewsim.internal.results.store.FileRecord.Status;

/**
 * The page and figures of finished results, while they are drawn. They replace the earlier ones only once all are
 * there. They can always be drawn again, so one whose name the user has taken is left out, with a warning.
 */
public final class Drawings implements AutoCloseable {
    private static final Pattern FIGURE = Pattern.compile(".*\\.(png|pdf)");

    private final GuardedFolder folder;
    private final Consumer<String> warn;

    /** Locks a folder of results. */
    public Drawings(Path results, Consumer<String> warn) {
        this.folder = new GuardedFolder(results, warn);
        this.warn = warn;
    }

    /** Whether a file of this name is a page or a figure. */
    static boolean isOne(String name) {
        return name.endsWith(".html") || FIGURE.matcher(name).matches();
    }

    /** The folder to draw into. It has a copy of the scenario, which a page shows. */
    public Path drafts() {
        Path copy = folder.work.drafts().resolve(ResultFolder.SCENARIO);
        Disk.write(
                copy,
                to -> Files.copy(folder.path.resolve(ResultFolder.SCENARIO), to, StandardCopyOption.REPLACE_EXISTING));
        return folder.work.drafts();
    }

    /** Moves what was drawn into the results. If there are figures among it, slewsim's other figures are outdated. */
    public void publish() {
        Path drafts = folder.work.drafts();
        List<String> drawn = Disk.names(drafts).stream()
                .filter(name -> !name.equals(ResultFolder.SCENARIO))
                .toList();
        for (String name : drawn) {
            Status status = folder.record.status(name);
            if (status.isUsers()) {
                warn.accept(folder.path.resolve(name) + ", which " + status.reason()
                        + ", is left as it is; to have it drawn, rename or delete it");
            } else {
                folder.install(drafts.resolve(name), name);
            }
        }
        if (drawn.stream().anyMatch(FIGURE.asMatchPredicate())) {
            folder.record.names().stream()
                    .filter(FIGURE.asMatchPredicate())
                    .filter(name -> !drawn.contains(name) && folder.record.status(name) == Status.OWN)
                    .forEach(folder::remove);
        }
    }

    @Override
    public void close() {
        folder.close();
    }
}
