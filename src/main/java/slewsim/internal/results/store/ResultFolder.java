package slewsim.internal.results.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import slewsim.internal.input.Place;
import slewsim.internal.results.tables.Column;
import slewsim.internal.results.tables.CsvTable;
import slewsim.model.InputException;

/**
 * A folder that results are being written to. Until it is closed, no other process can claim it.
 *
 * <p>An empty folder is written in place, and holds the file {@value #INCOMPLETE} until {@link #complete}, so a run that
 * dies in any way never looks finished. In any other, what is there stays as it is until then.
 */
public final class ResultFolder implements AutoCloseable {
    /** The marker of unfinished results. */
    public static final String INCOMPLETE = "INCOMPLETE";

    /** The scenario that the results came from. */
    public static final String SCENARIO = "scenario.yaml";

    /** The version of the format of result folders that this slewsim writes. */
    public static final int FORMAT = 1;

    private final GuardedFolder folder;
    private final WriteMode mode;

    private ResultFolder(Path path, Consumer<String> warn, Function<GuardedFolder, WriteMode> choice) {
        try {
            Files.createDirectories(path);
        } catch (IOException e) {
            throw unusable(path, e);
        }
        folder = new GuardedFolder(path, warn);
        try {
            Marker.requireOwn(path);
            mode = choice.apply(folder);
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** A new folder under {@code parent}, named {@code stem} or, if that is taken, {@code stem-2} and so on. */
    public static ResultFolder fresh(Path parent, String stem) {
        return empty(createNew(parent, stem));
    }

    /** A folder that must be empty, or not exist yet. */
    public static ResultFolder empty(Path path) {
        return new ResultFolder(path, warning -> {}, folder -> {
            if (!isEmpty(path)) {
                throw Place.of(path)
                        .error("this folder is not empty; name another, or replace its results with --force");
            }
            return new InPlace(folder);
        });
    }

    /** A folder whose results, if it has any, are all to be replaced. {@code warn} is told of files moved aside. */
    public static ResultFolder replacing(Path path, Consumer<String> warn) {
        return new ResultFolder(path, warn, folder -> {
            folder.work.discardReplacement();
            return isEmpty(path) ? new InPlace(folder) : new Replacement(folder, false);
        });
    }

    /** As {@link #replacing}, but it continues what an earlier process left in {@link #replacementIn}. */
    public static ResultFolder resumingReplacement(Path path, Consumer<String> warn) {
        return new ResultFolder(path, warn, folder -> new Replacement(folder, true));
    }

    /** A folder whose results are to be continued. Files that are {@code outdated} go unless they are written again. */
    public static ResultFolder resuming(Path path, Predicate<String> outdated, Consumer<String> warn) {
        return new ResultFolder(path, warn, folder -> new Update(folder, outdated));
    }

    /** Where a replacement is kept until it is complete. */
    public static Path replacementIn(Path path) {
        return WorkFolder.replacementIn(path);
    }

    public Path path() {
        return folder.path;
    }

    /** The folder that holds what an earlier process saved of these results, if any did. */
    public Path progress() {
        return mode.progress();
    }

    /** Refuses now, and not after the work, if a file of the user's has one of these names. */
    public void reserve(Stream<String> names) {
        names.sorted().forEach(folder::requireReplaceable);
    }

    /** Where to write a new file bit by bit. It must be closed before {@link #complete}. */
    public Path file(String name) {
        return mode.create(name);
    }

    /** A file to add to, or to start. What is added is kept even if the results are never completed. */
    public Path append(String name) {
        return mode.append(name);
    }

    /** Writes a small file that resuming needs. It is kept even if the results are never completed. */
    public void checkpoint(String name, String text) {
        mode.checkpoint(name, draft -> Files.writeString(draft, text));
    }

    /** Lets a file be written again although the user has changed it. Their version is moved aside. */
    public void allowChanged(String name) {
        folder.allowChanged(name);
    }

    /** Writes a small file whole or not at all. */
    public void write(String name, String text) {
        mode.write(name, draft -> Files.writeString(draft, text));
    }

    /** Writes a file whole or not at all. Each text ends with a line break. */
    public void write(String name, Stream<String> lines) {
        mode.write(name, draft -> {
            try (WholeLines file = new WholeLines(draft)) {
                lines.forEachOrdered(file::add);
            }
        });
    }

    /** Writes a CSV file whole or not at all. */
    public <T> void write(String name, List<Column<T>> columns, Stream<T> rows) {
        mode.write(name, draft -> {
            try (CsvTable<T> table = new CsvTable<>(draft, columns)) {
                rows.forEachOrdered(table::add);
            }
        });
    }

    /** Puts the results in place of any earlier ones, and marks them as finished. */
    public void complete() {
        mode.commit();
        folder.recordOpened();
        Marker.remove(path());
    }

    /** Whether {@link #complete} changed results of which the earlier page and figures are still there. */
    public boolean leftDrawingsBehind() {
        return mode instanceof Update update
                && update.changed()
                && folder.record.names().stream().anyMatch(Drawings::isOne);
    }

    @Override
    public void close() {
        try (folder) {
            mode.release();
        }
    }

    /** The error for a file that could not be written, with its name. */
    public static UncheckedIOException unwritable(Path file, IOException fault) {
        FileSystemException named =
                new FileSystemException(file.toString(), null, "cannot write: " + Place.describe(fault));
        named.initCause(fault);
        return new UncheckedIOException(named);
    }

    /** Creates {@code stem} under {@code parent} or, if that is taken, {@code stem-2} and so on. */
    static Path createNew(Path parent, String stem) {
        try {
            Files.createDirectories(parent);
            for (int n = 1; ; n++) {
                try {
                    return Files.createDirectory(parent.resolve(n == 1 ? stem : stem + "-" + n));
                } catch (FileAlreadyExistsException taken) {
                    // On to the next name. Creating is the test, so two runs at once cannot pick the same one.
                }
            }
        } catch (IOException e) {
            throw unusable(parent, e);
        }
    }

    /** A process that was killed as it claimed the folder leaves only its marker, its record and drafts. */
    private static boolean isEmpty(Path path) {
        List<String> names = Disk.names(path);
        return names.stream()
                .allMatch(name ->
                        List.of(INCOMPLETE, FileRecord.FILE, WorkFolder.NAME).contains(name)
                                || (name.endsWith(WholeFile.DRAFT) && names.contains(INCOMPLETE)));
    }

    private static InputException unusable(Path path, IOException fault) {
        String cause = fault instanceof FileAlreadyExistsException ? "a file is in the way" : Place.describe(fault);
        return new InputException(path + ": cannot hold results: " + cause, fault);
    }
}
