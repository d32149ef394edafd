package slewsim.internal.results.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.results.store.FileRecord.Owner;

/**
 * A locked folder, and the only code that replaces or removes a result.
 *
 * <p>A file is destroyed only if the {@link FileRecord} vouches for it. One that may hold a user's changes is moved into
 * a sub-folder named {@value #KEPT}, and the user's own are not touched.
 */
final class GuardedFolder implements AutoCloseable {
    private static final String KEPT = "kept";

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
            record = FileRecord.of(path);
        } catch (RuntimeException e) {
            work.close();
            throw e;
        }
    }

    /** Throws if a file of the user's has this name. A changed scenario is no obstacle: see {@link #install}. */
    void requireReplaceable(String name) {
        if (record.owner(name) == Owner.USER && !(name.equals(ResultFolder.SCENARIO) && record.hasHash(name))) {
            throw Place.of(path.resolve(name))
                    .error("the results would replace this file, which " + whose(name)
                            + "; rename or delete it, or name another folder");
        }
    }

    /** Why a file is the user's, to follow "which". */
    String whose(String name) {
        return record.hasHash(name) ? "has been changed since slewsim wrote it" : "slewsim did not write";
    }

    /** A file to write in place. If it exists, it may only be added to. */
    Path open(String name) {
        requireReplaceable(name);
        if (record.owner(name) != Owner.UNKNOWN) {
            open.add(name);
            record.unfinished(name);
            save();
        }
        return path.resolve(name);
    }

    /** Lets a file that was changed be replaced after all. It will be moved aside. */
    void allowChanged(String name) {
        if (record.isChanged(name)) {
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
        requireReplaceable(name);
        Path file = path.resolve(name);
        boolean differs = !saysTheSame(draft, name);
        if (differs) {
            Disk.sync(draft);
            if (record.owner(name) != Owner.SLEWSIM) {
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
        return Disk.sameBytes(draft, file)
                || (name.equals(ResultFolder.SCENARIO) && record.scenarioSays(Sha256.ofFiles(List.of(draft))));
    }

    /** Takes a file out of the results. One that is the user's stays, and is no longer listed. */
    void remove(String name) {
        Owner owner = record.owner(name);
        if (owner == Owner.UNKNOWN) {
            moveAside(name);
        } else if (owner == Owner.SLEWSIM) {
            Disk.delete(path.resolve(name));
        }
        record.forget(name);
        save();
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
