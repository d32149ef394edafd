package slewsim.internal.results.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import slewsim.internal.input.Place;
import slewsim.internal.results.store.FileRecord.Owner;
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

    private static final String MARK =
            "These results are unfinished: slewsim is still running, or it was stopped or failed.\n";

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
    private final Set<String> staged = new LinkedHashSet<>();
    private final Deque<WholeLines> streams = new ArrayDeque<>();
    private boolean keepsReplacement;
    private boolean changed;

    /** Unless it {@code resumes}, a folder that has nothing to lose is written in place, whatever mode is wanted. */
    private ResultFolder(Path path, Mode wanted, boolean resumes, Predicate<String> outdated, Consumer<String> warn) {
        this.outdated = outdated;
        keepsReplacement = resumes;
        boolean claimedBefore = Disk.exists(path.resolve(GuardedFolder.WORK)) || Disk.exists(path.resolve(INCOMPLETE));
        folder = new GuardedFolder(usable(path), warn);
        try {
            marker();
            // A process that was killed at its start leaves its scenario at most, whatever the user has put beside it.
            boolean blank = claimedBefore
                    ? folder.record.names().stream().allMatch(SCENARIO::equals)
                    : List.of(FileRecord.FILE, GuardedFolder.WORK).containsAll(Disk.names(path));
            if (wanted == Mode.IN_PLACE && !blank) {
                throw Place.of(path)
                        .error("this folder is not empty; name another, or replace its results with --force");
            }
            if (wanted == Mode.REPLACE && !resumes) {
                Disk.discard(replacementIn(path));
            }
            mode = blank && !resumes ? Mode.IN_PLACE : wanted;
            if (mode == Mode.IN_PLACE) {
                mark();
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
        return new ResultFolder(path, Mode.IN_PLACE, false, name -> false, warning -> {});
    }

    /**
     * An empty folder or, with {@code force}, one whose results are all to be replaced, but never at the cost of one of the
     * {@code inputs}. {@code warn} is told of files moved aside.
     */
    public static ResultFolder claim(Path path, boolean force, List<Path> inputs, Consumer<String> warn) {
        if (!force) {
            return empty(path);
        }
        for (Path input : inputs.stream().filter(Files::exists).toList()) {
            String name = Disk.reading(input, input::toRealPath).getFileName().toString();
            // A scenario that slewsim saved may go, even if it is being read: the new results bring it back.
            if (!name.equals(SCENARIO)
                    && Files.exists(path.resolve(name))
                    && Disk.reading(input, () -> Files.isSameFile(input, path.resolve(name)))
                    && new FileRecord(path).owner(name) != Owner.USER) {
                throw Place.of(input)
                        .error("--force would delete this input, which is one of the earlier results;"
                                + " rename it, or name another folder");
            }
        }
        return new ResultFolder(path, Mode.REPLACE, false, name -> true, warn);
    }

    /** Continues what an earlier process left in {@link #replacementIn}. */
    public static ResultFolder resumingReplacement(Path path, Consumer<String> warn) {
        return new ResultFolder(path, Mode.REPLACE, true, name -> true, warn);
    }

    /** A folder whose results are to be continued. Files that are {@code outdated} go unless they are written again. */
    public static ResultFolder resuming(Path path, Predicate<String> outdated, Consumer<String> warn) {
        return new ResultFolder(path, Mode.UPDATE, true, outdated, warn);
    }

    /** Where a replacement is kept until it is complete. Unlike drafts, it outlasts its process. */
    public static Path replacementIn(Path path) {
        return path.resolve(GuardedFolder.WORK).resolve("replacement");
    }

    public Path path() {
        return folder.path;
    }

    /** The folder that holds what an earlier process saved of these results, if any did. */
    public Path progress() {
        return mode == Mode.REPLACE ? replacementIn(path()) : path();
    }

    /** Refuses now, and not after the work, if a file of the user's has one of these names. */
    public void reserve(Stream<String> names) {
        names.sorted().forEach(folder::requireReplaceable);
    }

    /** Lets a file be written again although the user has changed it. Their version is moved aside. */
    public void allowChanged(String name) {
        folder.record.allowChanged(name);
    }

    /** A new file that takes its lines one by one, until {@link #closeStreams}, {@link #complete} or {@link #close}. */
    public Consumer<String> stream(String name) {
        if (mode != Mode.IN_PLACE) {
            folder.requireReplaceable(name);
        }
        streams.push(new WholeLines(mode == Mode.IN_PLACE ? folder.open(name) : stage(name)));
        return streams.element()::add;
    }

    /** Writes out what each {@link #stream} still holds, whichever of them fails. */
    public void closeStreams() {
        if (!streams.isEmpty()) {
            WholeLines last = streams.pop();
            try (last) {
                closeStreams();
            }
        }
    }

    /** A file to add to, or to start. What is added is kept even if the results are never completed. */
    public Path append(String name) {
        keepsReplacement = true;
        return mode == Mode.REPLACE ? stage(name) : folder.open(name);
    }

    /** Writes a file whole or not at all. */
    public void write(String name, String text) {
        write(name, Stream.of(text));
    }

    /** Writes a file whole or not at all. Each text ends with a line break. */
    public void write(String name, Stream<String> lines) {
        write(name, lines, mode == Mode.IN_PLACE);
    }

    private void write(String name, Stream<String> lines, boolean atOnce) {
        Path draft = atOnce ? folder.drafts().resolve(name) : stage(name);
        Disk.replace(draft, part -> {
            try (WholeLines file = new WholeLines(part)) {
                lines.forEachOrdered(file::add);
            }
        });
        if (atOnce) {
            folder.install(draft, name);
        }
    }

    /** Writes a file that resuming needs. It is kept even if the results are never completed. */
    public void checkpoint(String name, String text) {
        write(name, Stream.of(text), mode != Mode.REPLACE);
    }

    /** To be called before results that are being continued lose anything. A replacement leaves them whole. */
    public void markUnfinished() {
        if (mode == Mode.UPDATE) {
            mark();
        }
    }

    /** Puts the results in place of any earlier ones, and marks them as finished. */
    public void complete() {
        closeStreams();
        if (mode != Mode.IN_PLACE) {
            exchange(staging());
        }
        folder.recordOpened();
        Disk.write(marker(), Files::deleteIfExists);
    }

    /** Whether {@link #complete} changed results of which the earlier page and figures are still there. */
    public boolean leftDrawingsBehind() {
        return changed && folder.hasDrawings();
    }

    @Override
    public void close() {
        try (folder) {
            try {
                closeStreams();
            } finally {
                if (mode == Mode.REPLACE && !keepsReplacement) {
                    Disk.discard(progress());
                }
            }
        }
    }

    private void exchange(Path from) {
        keepsReplacement = true;
        try {
            staged.forEach(folder::requireReplaceable);
        } catch (InputException e) {
            throw mode == Mode.REPLACE ? new InputException(e.getMessage() + ". The new results are in " + from, e) : e;
        }
        staged.forEach(name -> Disk.sync(from.resolve(name)));
        mark();
        // Replaced files all go before any new one comes: a kill must not leave one study's runs under another's name.
        for (String name : folder.record.names()) {
            if (staged.contains(name)
                    ? mode == Mode.REPLACE && !folder.saysTheSame(from.resolve(name), name)
                    : outdated.test(name)) {
                folder.remove(name);
            }
        }
        staged.forEach(name -> changed |= folder.install(from.resolve(name), name));
        keepsReplacement = false;
    }

    private Path stage(String name) {
        staged.add(name);
        return staging().resolve(name);
    }

    private Path staging() {
        return mode == Mode.REPLACE ? Disk.createFolder(progress()) : folder.drafts();
    }

    private void mark() {
        Disk.write(marker(), file -> Files.writeString(file, MARK));
    }

    /** Throws if that file has words of the user's in it. A full disk may have cut slewsim's short. */
    private Path marker() {
        Path file = path().resolve(INCOMPLETE);
        boolean own = Disk.isPlainFile(file)
                && MARK.startsWith(new String(Disk.start(file, 2 * MARK.length()), StandardCharsets.UTF_8).strip());
        if (Disk.exists(file) && !own) {
            throw Place.of(file)
                    .error("slewsim marks unfinished results with a file of this name, but did not write this one;"
                            + " rename it, or name another folder");
        }
        return file;
    }

    /** Creates {@code stem} under {@code parent} or, if that is taken, {@code stem-2} and so on. */
    static Path createNew(Path parent, String stem) {
        for (int n = 1; ; n++) {
            try {
                return Files.createDirectory(usable(parent).resolve(n == 1 ? stem : stem + "-" + n));
            } catch (FileAlreadyExistsException taken) {
                // On to the next name. Creating is the test, so two runs at once cannot pick the same one.
            } catch (IOException e) {
                throw unusable(parent, e);
            }
        }
    }

    private static Path usable(Path path) {
        try {
            Files.createDirectories(path);
            return path;
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    private static InputException unusable(Path path, IOException fault) {
        String cause = fault instanceof FileAlreadyExistsException ? "a file is in the way" : Place.describe(fault);
        return new InputException(path + ": cannot hold results: " + cause, fault);
    }
}
