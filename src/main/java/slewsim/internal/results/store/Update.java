package slewsim.internal.results.store;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Continues a folder's results. Until the commit they are only added to, so finished results stay finished. */
final class Update implements WriteMode {
    private final GuardedFolder folder;
    private final Predicate<String> outdated;
    private final Set<String> drafted = new LinkedHashSet<>();
    private boolean changed;

    Update(GuardedFolder folder, Predicate<String> outdated) {
        this.folder = folder;
        this.outdated = outdated;
    }

    @Override
    public Path progress() {
        return folder.path;
    }

    @Override
    public Path create(String name) {
        folder.requireReplaceable(name);
        drafted.add(name);
        return folder.work.drafts().resolve(name);
    }

    @Override
    public Path append(String name) {
        return folder.open(name);
    }

    @Override
    public void checkpoint(String name, WholeFile.Drafting content) {
        folder.install(folder.draft(name, content), name);
    }

    @Override
    public void write(String name, WholeFile.Drafting content) {
        WholeFile.replace(create(name), content);
    }

    @Override
    public void commit() {
        drafted.forEach(folder::requireReplaceable);
        Marker.place(folder.path);
        for (String name : drafted) {
            changed |= folder.install(folder.work.drafts().resolve(name), name);
        }
        folder.record.names().stream()
                .filter(name -> outdated.test(name) && !drafted.contains(name))
                .forEach(folder::remove);
    }

    /** Whether the commit changed any file. */
    boolean changed() {
        return changed;
    }
}
