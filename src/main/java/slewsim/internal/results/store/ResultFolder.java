package slewsim.internal.results.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import slewsim.internal.input.Place;
import slewsim.internal.results.tables.Column;
import slewsim.internal.results.tables.CsvTable;
import slewsim.model.InputException;

/**
 * A folder that results are being written to.
 *
 * <p>It holds the file {@value #INCOMPLETE} from the moment it is claimed until {@link #complete}, so a run that dies
 * in any way never looks finished. Until it is closed, no other process can claim it.
 */
public final class ResultFolder implements AutoCloseable {
    /** The marker of unfinished results. */
    public static final String INCOMPLETE = "INCOMPLETE";

    /** The scenario that the results came from. */
    public static final String SCENARIO = "scenario.yaml";

    /** The version of the format of result folders that this slewsim writes. */
    public static final int FORMAT = 1;

    private final Path path;
    private final FolderLock claim;

    private ResultFolder(Path path) {
        this.path = path;
        this.claim = FolderLock.of(file(INCOMPLETE));
    }

    /** A new folder under {@code parent}, named {@code stem} or, if that is taken, {@code stem-2} and so on. */
    public static ResultFolder fresh(Path parent, String stem) {
        try {
            Files.createDirectories(parent);
            for (int n = 1; ; n++) {
                try {
                    return new ResultFolder(Files.createDirectory(parent.resolve(n == 1 ? stem : stem + "-" + n)));
                } catch (FileAlreadyExistsException taken) {
                    // On to the next name. Creating is the test, so two runs at once cannot pick the same one.
                }
            }
        } catch (IOException e) {
            throw unusable(parent, e);
        }
    }

    /**
     * The folder that the user named.
     *
     * @param force whether it may hold files already
     * @param stale which file names are earlier results, to be deleted under {@code force}; other files stay
     */
    public static ResultFolder named(Path path, boolean force, Predicate<String> stale) {
        try {
            Files.createDirectories(path);
            // A process that was killed as it claimed the folder leaves only the marker and drafts: nothing to lose.
            if (!force && !names(path).stream().allMatch(name -> name.equals(INCOMPLETE) || isDraft(name, stale))) {
                throw Place.of(path)
                        .error("this folder is not empty; name another, or replace its results with --force");
            }
        } catch (IOException e) {
            throw unusable(path, e);
        }
        ResultFolder folder = new ResultFolder(path);
        try {
            folder.delete(stale);
            return folder;
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** A folder whose results are to be continued. They stay, and are marked as unfinished again. */
    public static ResultFolder resumed(Path path) {
        return new ResultFolder(path);
    }

    public Path path() {
        return path;
    }

    public Path file(String name) {
        return path.resolve(name);
    }

    /** Writes a small file whole or not at all. */
    public void write(String name, String text) {
        WholeFile.replace(file(name), draft -> Files.writeString(draft, text));
    }

    /** Writes a CSV file whole or not at all. */
    public <T> void write(String name, List<Column<T>> columns, Stream<T> rows) {
        WholeFile.replace(file(name), draft -> {
            try (CsvTable<T> table = new CsvTable<>(draft, columns)) {
                rows.forEachOrdered(table::add);
            }
        });
    }

    /** Deletes the files with such names, and any drafts of them. */
    public void delete(Predicate<String> stale) {
        try {
            for (String name : names(path)) {
                if ((stale.test(name) || isDraft(name, stale)) && Files.isRegularFile(file(name))) {
                    Files.delete(file(name));
                }
            }
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    /** Marks the results as finished. */
    public void complete() {
        try {
            Files.delete(file(INCOMPLETE));
        } catch (IOException e) {
            throw unwritable(file(INCOMPLETE), e);
        }
    }

    @Override
    public void close() {
        claim.close();
    }

    /** The error for a file that could not be written, with its name. */
    public static UncheckedIOException unwritable(Path file, IOException fault) {
        FileSystemException named =
                new FileSystemException(file.toString(), null, "cannot write: " + Place.describe(fault));
        named.initCause(fault);
        return new UncheckedIOException(named);
    }

    private static boolean isDraft(String name, Predicate<String> stale) {
        return name.endsWith(WholeFile.DRAFT)
                && stale.test(name.substring(0, name.length() - WholeFile.DRAFT.length()));
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    private static InputException unusable(Path path, IOException fault) {
        String cause = fault instanceof FileAlreadyExistsException ? "a file is in the way" : Place.describe(fault);
        return new InputException(path + ": cannot hold results: " + cause, fault);
    }
}
