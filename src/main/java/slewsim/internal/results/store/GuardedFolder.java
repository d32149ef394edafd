package slewsim.internal.results.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.results.store.FileRecord.Owner;

/**
 * A locked folder, and the only code that replaces or removes a result. The {@link FileRecord} says whose each file is:
 * slewsim's may be destroyed, an unsure one is moved into a sub-folder named {@value #KEPT}, and the user's is not touched.
 *
 * <p>Files are drafted in the sub-folder {@value #WORK}. It also holds the lock, which dies with its process.
 */
public final class GuardedFolder implements AutoCloseable {
    static final String WORK = "slewsim.part";
    private static final String KEPT = "kept";
    private static final Predicate<String> FIGURE = name -> name.endsWith(".png") || name.endsWith(".pdf");

    final Path path;
    final FileRecord record;
    private final Path drafts;
    private final FolderLock lock;
    private final Consumer<String> warn;
    private final Set<String> open = new TreeSet<>();
    private final List<String> keptNames = new ArrayList<>();
    private @Nullable Path kept;

    /** {@code warn} is told of the files that were moved aside, or left as they are. */
    public GuardedFolder(Path path, Consumer<String> warn) {
        this.path = path;
        this.warn = warn;
        drafts = path.resolve(WORK).resolve("drafts");
        lock = new FolderLock(path, path.resolve(WORK));
        try {
            Disk.discard(drafts); // Those of any process that died here.
            record = new FileRecord(path);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** A folder whose files are discarded when this is closed. */
    public Path drafts() {
        return Disk.createFolder(drafts);
    }

    /**
     * Moves the drafts, which are a page and figures, among the results. They can always be drawn again, so one whose
     * name the user has taken is left out. If there are figures among them, slewsim's other figures are outdated.
     */
    public void publishDrawings() {
        List<String> drawn = Disk.names(drafts());
        for (String name : drawn) {
            if (record.owner(name) == Owner.USER) {
                warn.accept(path.resolve(name) + ", " + record.reason(name)
                        + ", is left as it is; to have it drawn, rename or delete it");
            } else {
                install(drafts.resolve(name), name);
            }
        }
        if (drawn.stream().anyMatch(FIGURE)) {
            record.names().stream()
                    .filter(name -> FIGURE.test(name) && !drawn.contains(name) && record.owner(name) == Owner.SLEWSIM)
                    .forEach(this::remove);
        }
    }

    boolean hasDrawings() {
        return record.names().stream().anyMatch(FIGURE.or(name -> name.endsWith(".html")));
    }

    /** Throws if a file of the user's has this name. */
    Owner requireReplaceable(String name) {
        Owner owner = record.owner(name);
        if (owner == Owner.USER) {
            throw Place.of(path.resolve(name))
                    .error("the results would replace this file, " + record.reason(name)
                            + "; rename or delete it, or name another folder");
        }
        return owner;
    }

    /** A file to write in place. If it exists, it may only be added to. */
    Path open(String name) {
        if (requireReplaceable(name) == Owner.SLEWSIM) {
            open.add(name);
            record.unfinished(name);
            record.save(drafts());
        }
        return path.resolve(name);
    }

    /** Moves a finished draft into the folder, unless that says the same already. Returns whether it did. */
    boolean install(Path draft, String name) {
        Owner owner = requireReplaceable(name);
        boolean differs = !saysTheSame(draft, name);
        if (differs) {
            Disk.sync(draft);
            if (owner == Owner.UNSURE) {
                moveAside(name);
            }
            record.unfinished(name);
            record.save(drafts());
            Disk.move(draft, path.resolve(name));
        }
        record.written(name, differs ? path.resolve(name) : draft);
        open.remove(name);
        record.save(drafts());
        return differs;
    }

    /** Whether the folder's file of this name has the draft's bytes or, for a scenario, its keys and values. */
    boolean saysTheSame(Path draft, String name) {
        Path file = path.resolve(name);
        return Disk.isPlainFile(file)
                && (Disk.reading(file, () -> Files.mismatch(draft, file) < 0)
                        || (name.equals(ResultFolder.SCENARIO) && record.scenarioSays(Sha256.ofFiles(List.of(draft)))));
    }

    /** Takes a file out of the results. One that is the user's stays, and is no longer listed. */
    void remove(String name) {
        switch (record.owner(name)) {
            case SLEWSIM -> Disk.write(path.resolve(name), Files::deleteIfExists);
            case UNSURE -> moveAside(name);
            case USER -> {}
        }
        record.forget(name);
        record.save(drafts());
    }

    /** Records what the files that were opened hold now. They must have been closed. */
    void recordOpened() {
        for (String name : open) {
            if (Disk.isPlainFile(path.resolve(name))) {
                record.written(name, path.resolve(name));
            } else {
                record.forget(name);
            }
            record.save(drafts());
        }
        open.clear();
    }

    @Override
    public void close() {
        try (lock) {
            if (kept != null) {
                warn.accept("the earlier " + String.join(", ", keptNames) + " may hold changes of yours, so "
                        + (keptNames.size() == 1 ? "it is" : "they are") + " kept in " + kept);
            }
            recordOpened();
            Disk.discard(drafts);
        }
    }

    private void moveAside(String name) {
        if (kept == null) {
            kept = ResultFolder.createNew(path, KEPT);
        }
        Disk.move(path.resolve(name), kept.resolve(name));
        keptNames.add(name);
    }
}
