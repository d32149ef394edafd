package slewsim.internal.results.store;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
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

    /** How new files reach the folder. */
    private enum Mode {
        /** At once, since it had nothing to lose. A failure leaves the rows so far to be read. */
        IN_PLACE,
        /** Until the end its results are only added to, so finished ones stay finished. */
        UPDATE,
        /** They are written beside the old ones, and the two are exchanged once the new ones are whole. */
        REPLACE
    }

    private final GuardedFolder folder;
    private final Mode mode;
    private final Predicate<String> outdated;
    private final Set<String> reserved = new HashSet<>();
    private final Set<String> staged = new LinkedHashSet<>();
    private boolean replacementIsWorthKeeping;
    private boolean changed;

    /** {@code choice} is told whether the folder has nothing to lose. */
    private ResultFolder(
            Path path,
            Consumer<String> warn,
            Predicate<String> outdated,
            BiFunction<WorkFolder, Boolean, Mode> choice) {
        this.outdated = outdated;
        boolean claimedBefore = Disk.exists(path.resolve(WorkFolder.NAME)) || Disk.exists(path.resolve(INCOMPLETE));
        try {
            Files.createDirectories(path);
        } catch (IOException e) {
            throw unusable(path, e);
        }
        folder = new GuardedFolder(path, warn);
        try {
            folder.marker();
            // A process that was killed at its start leaves its scenario at most, whatever the user has put beside it.
            boolean blank = claimedBefore
                    ? folder.record.names().stream().allMatch(SCENARIO::equals)
                    : List.of(FileRecord.FILE, WorkFolder.NAME).containsAll(Disk.names(path));
            mode = choice.apply(folder.work, blank);
            if (mode == Mode.IN_PLACE) {
                folder.mark(true);
            }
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
        return new ResultFolder(path, warning -> {}, name -> false, (work, blank) -> {
            if (!blank) {
                throw Place.of(path)
                        .error("this folder is not empty; name another, or replace its results with --force");
            }
            return Mode.IN_PLACE;
        });
    }

    /** A folder whose results, if it has any, are all to be replaced. {@code warn} is told of files moved aside. */
    public static ResultFolder replacing(Path path, Consumer<String> warn) {
        return new ResultFolder(path, warn, name -> true, (work, blank) -> {
            work.discardReplacement();
            return blank ? Mode.IN_PLACE : Mode.REPLACE;
        });
    }

    /** As {@link #replacing}, but only with {@code force}, and never at the cost of one of the {@code inputs}. */
    public static ResultFolder claim(Path path, boolean force, List<Path> inputs, Consumer<String> warn) {
        if (!force) {
            return empty(path);
        }
        for (Path input : inputs) {
            String name = Files.exists(input)
                    ? Disk.reading(input, input::toRealPath).getFileName().toString()
                    : SCENARIO;
            Path result = path.resolve(name);
            // A scenario that slewsim saved may go, even if it is being read: the new results bring it back.
            if (!name.equals(SCENARIO)
                    && Files.exists(result)
                    && Disk.reading(input, () -> Files.isSameFile(input, result))
                    && !new FileRecord(path).status(name).isUsers()) {
                throw Place.of(input)
                        .error(
                                "--force would delete this input, which is one of the earlier results; rename it, or name another folder");
            }
        }
        return replacing(path, warn);
    }

    /** As {@link #replacing}, but it continues what an earlier process left in {@link #replacementIn}. */
    public static ResultFolder resumingReplacement(Path path, Consumer<String> warn) {
        ResultFolder resumed = new ResultFolder(path, warn, name -> true, (work, blank) -> Mode.REPLACE);
        resumed.replacementIsWorthKeeping = true;
        return resumed;
    }

    /** A folder whose results are to be continued. Files that are {@code outdated} go unless they are written again. */
    public static ResultFolder resuming(Path path, Predicate<String> outdated, Consumer<String> warn) {
        return new ResultFolder(path, warn, outdated, (work, blank) -> Mode.UPDATE);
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
        return mode == Mode.REPLACE ? replacementIn(path()) : path();
    }

    /** Refuses now, and not after the work, if a file of the user's has one of these names. They are next checked when all is written. */
    public void reserve(Stream<String> names) {
        names.sorted().filter(reserved::add).forEach(folder::requireReplaceable);
    }

    /** Where to write a new file bit by bit. It must be closed before {@link #complete}. */
    public Path file(String name) {
        return mode == Mode.IN_PLACE ? folder.open(name) : stage(name);
    }

    /** A file to add to, or to start. What is added is kept even if the results are never completed. */
    public Path append(String name) {
        if (mode != Mode.REPLACE) {
            return folder.open(name);
        }
        Path file = stage(name);
        replacementIsWorthKeeping = true;
        return file;
    }

    /** Writes a small file that resuming needs. It is kept even if the results are never completed. */
    public void checkpoint(String name, String text) {
        write(name, mode != Mode.REPLACE, draft -> Files.writeString(draft, text));
    }

    /** To be called before results that are being continued lose anything. A replacement leaves them whole. */
    public void markUnfinished() {
        if (mode == Mode.UPDATE) {
            folder.mark(true);
        }
    }

    /** Lets a file be written again although the user has changed it. Their version is moved aside. */
    public void allowChanged(String name) {
        folder.allowChanged(name);
    }

    /** Writes a small file whole or not at all. */
    public void write(String name, String text) {
        write(name, mode == Mode.IN_PLACE, draft -> Files.writeString(draft, text));
    }

    /** Writes a file whole or not at all. Each text ends with a line break. */
    public void write(String name, Stream<String> lines) {
        write(name, mode == Mode.IN_PLACE, draft -> {
            try (WholeLines file = new WholeLines(draft)) {
                lines.forEachOrdered(file::add);
            }
        });
    }

    /** Writes a CSV file whole or not at all. */
    public <T> void write(String name, List<Column<T>> columns, Stream<T> rows) {
        write(name, mode == Mode.IN_PLACE, draft -> {
            try (CsvTable<T> table = new CsvTable<>(draft, columns)) {
                rows.forEachOrdered(table::add);
            }
        });
    }

    private void write(String name, boolean atOnce, Disk.Writing content) {
        if (atOnce) {
            Path draft = folder.work.drafts().resolve(name);
            Disk.replace(draft, content);
            folder.install(draft, name);
        } else {
            Disk.replace(stage(name), content);
        }
    }

    private Path stage(String name) {
        reserve(Stream.of(name));
        staged.add(name);
        return staging().resolve(name);
    }

    private Path staging() {
        return mode == Mode.REPLACE ? Disk.createFolder(progress()) : folder.work.drafts();
    }

    /** Puts the results in place of any earlier ones, and marks them as finished. */
    public void complete() {
        if (mode != Mode.IN_PLACE) {
            exchange(staging());
        }
        folder.recordOpened();
        folder.mark(false);
    }

    private void exchange(Path from) {
        replacementIsWorthKeeping = true;
        try {
            staged.forEach(folder::requireReplaceable);
        } catch (InputException e) {
            throw mode == Mode.REPLACE ? new InputException(e.getMessage() + ". The new results are in " + from, e) : e;
        }
        staged.forEach(name -> Disk.sync(from.resolve(name)));
        folder.mark(true);
        // Replaced files all go before any new one comes: a kill must not leave one study's runs under another's name.
        for (String name : folder.record.names()) {
            if (staged.contains(name)
                    ? mode == Mode.REPLACE && !folder.saysTheSame(from.resolve(name), name)
                    : outdated.test(name)) {
                if (name.equals(SCENARIO)) {
                    folder.allowChanged(name);
                }
                folder.remove(name);
            }
        }
        for (String name : staged) {
            changed |= folder.install(from.resolve(name), name);
        }
        replacementIsWorthKeeping = false;
    }

    /** Whether {@link #complete} changed results of which the earlier page and figures are still there. */
    public boolean leftDrawingsBehind() {
        return changed && folder.record.names().stream().anyMatch(Drawings::isOne);
    }

    @Override
    public void close() {
        try (folder) {
            if (mode == Mode.REPLACE && !replacementIsWorthKeeping) {
                folder.work.discardReplacement();
            }
        }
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

    private static InputException unusable(Path path, IOException fault) {
        String cause = fault instanceof FileAlreadyExistsException ? "a file is in the way" : Place.describe(fault);
        return new InputException(path + ": cannot hold results: " + cause, fault);
    }
}
