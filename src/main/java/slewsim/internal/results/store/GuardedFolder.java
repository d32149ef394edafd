package slewsim.internal.results.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.results.store.FileRecord.Status;

/**
 * A locked folder, and the only code that replaces or removes a result.
 *
 * <p>A file is destroyed only if the {@link FileRecord} vouches for it. One that may hold a user's changes is moved into
 * a sub-folder named {@value #KEPT}, and the user's own are not touched.
 */
final class GuardedFolder implements AutoCloseable {
    private static final String KEPT = "kept";
    private static final String MARK =
            "These results are unfinished: slewsim is still running, or it was stopped or failed.\n";

    final Path path;
    final WorkFolder work;
    final FileRecord record;

    private final Consumer<String> warn;
    private final Set<String> open = new TreeSet<>();
    private final List<String> keptNames = new ArrayList<>();
    private @Nullable Path kept;

    /** {@code warn} is told of the files that were moved aside. */
    GuardedFolder(Path path, Consumer<String> warn) {
        this.path = path;
        this.warn = warn;
        work = WorkFolder.claim(path);
        try {
            record = new FileRecord(path);
        } catch (RuntimeException e) {
            work.close();
            throw e;
        }
    }

    /** Throws if a file of the user's has this name. A changed scenario is no obstacle: see {@link #install}. */
    Status requireReplaceable(String name) {
        Status status = record.status(name);
        if (status == Status.FOREIGN || (status == Status.CHANGED && !name.equals(ResultFolder.SCENARIO))) {
            throw Place.of(path.resolve(name))
                    .error("the results would replace this file, which " + status.reason()
                            + "; rename or delete it, or name another folder");
        }
        return status;
    }

    /** A file to write in place. If it exists, it may only be added to. */
    Path open(String name) {
        if (requireReplaceable(name) != Status.UNSURE) {
            open.add(name);
            record.unfinished(name);
            save();
        }
        return path.resolve(name);
    }

    /** Lets a file that was changed be replaced after all. It will be moved aside. */
    void allowChanged(String name) {
        if (record.status(name) == Status.CHANGED) {
            record.unverified(name);
        }
    }

    /**
     * Moves a finished draft into the folder. Users edit a saved scenario to run it again, so a changed one stays if it
     * says the same as the draft, and is moved aside if not.
     *
     * @return whether the folder now says something else than before
     */
    boolean install(Path draft, String name) {
        Status status = requireReplaceable(name);
        Path file = path.resolve(name);
        boolean differs = !saysTheSame(draft, name);
        if (differs) {
            Disk.sync(draft);
            if (status != Status.OWN) {
                moveAside(name);
            }
            record.unfinished(name);
            save();
            Disk.move(draft, file);
        }
        record.written(name, differs ? file : draft);
        open.remove(name);
        save();
        return differs;
    }

    /** Whether the folder's file of this name has the draft's bytes or, for a scenario, its keys and values. */
    boolean saysTheSame(Path draft, String name) {
        Path file = path.resolve(name);
        if (!Disk.isPlainFile(file)) {
            return false;
        }
        return Disk.reading(file, () -> Files.mismatch(draft, file) < 0)
                || (name.equals(ResultFolder.SCENARIO) && record.scenarioSays(Sha256.ofFiles(List.of(draft))));
    }

    /** Takes a file out of the results. One that is the user's stays, and is no longer listed. */
    void remove(String name) {
        Status status = record.status(name);
        if (status == Status.UNSURE) {
            moveAside(name);
        } else if (status == Status.OWN) {
            Disk.delete(path.resolve(name));
        }
        record.forget(name);
        save();
    }

    /** Places or removes the file {@value ResultFolder#INCOMPLETE}. */
    void mark(boolean unfinished) {
        Disk.write(marker(), unfinished ? file -> Files.writeString(file, MARK) : Files::deleteIfExists);
    }

    /** Throws if that file has words of the user's in it. A full disk may have cut slewsim's short. */
    Path marker() {
        Path file = path.resolve(ResultFolder.INCOMPLETE);
        String text = Disk.isPlainFile(file)
                ? new String(Disk.start(file, 2 * MARK.length()), StandardCharsets.ISO_8859_1)
                : null;
        if (Disk.exists(file) && (text == null || !MARK.startsWith(text.strip()))) {
            throw Place.of(file)
                    .error("slewsim marks unfinished results with a file of this name, but did not write this one;"
                            + " rename it, or name another folder");
        }
        return file;
    }

    /** Records what the files that were opened hold now. They must have been closed. */
    void recordOpened() {
        if (!open.isEmpty()) {
            for (String name : open) {
                if (Disk.isPlainFile(path.resolve(name))) {
                    record.written(name, path.resolve(name));
                } else {
                    record.forget(name);
                }
            }
            open.clear();
            save();
        }
    }

    @Override
    public void close() {
        try (work) {
            if (kept != null) {
                warn.accept("the earlier " + String.join(", ", keptNames) + " may hold changes of yours, so "
                        + (keptNames.size() == 1 ? "it is" : "they are") + " kept in " + kept);
            }
            recordOpened();
        }
    }

    private void moveAside(String name) {
        if (kept == null) {
            kept = ResultFolder.createNew(path, KEPT);
        }
        Disk.move(path.resolve(name), kept.resolve(name));
        keptNames.add(name);
    }

    private void save() {
        record.save(work.drafts());
    }
}
