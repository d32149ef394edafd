package slewsim.internal.results.store;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import slewsim.model.InputException;

/** Writes new results beside a folder's old ones, and exchanges the two once the new ones are whole. */
final class Replacement implements WriteMode {
    private final GuardedFolder folder;
    private final Path path;
    private final Set<String> names = new LinkedHashSet<>();
    private boolean worthKeeping;

    /** {@code resumed} says whether an earlier process has saved some of them. */
    Replacement(GuardedFolder folder, boolean resumed) {
        this.folder = folder;
        this.path = Disk.createFolder(WorkFolder.replacementIn(folder.path));
        this.worthKeeping = resumed;
    }

    @Override
    public Path progress() {
        return path;
    }

    @Override
    public Path create(String name) {
        folder.requireReplaceable(name);
        names.add(name);
        return path.resolve(name);
    }

    @Override
    public Path append(String name) {
        Path file = create(name);
        worthKeeping = true;
        return file;
    }

    @Override
    public void checkpoint(String name, WholeFile.Drafting content) {
        write(name, content);
    }

    @Override
    public void write(String name, WholeFile.Drafting content) {
        WholeFile.replace(create(name), content);
    }

    @Override
    public void commit() {
        worthKeeping = true;
        try {
            names.forEach(folder::requireReplaceable);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + ". The new results are in " + path, e);
        }
        names.forEach(name -> Disk.sync(path.resolve(name)));
        Marker.place(folder.path);
        // All the old files go before any new one comes: a kill must not leave one study's runs under another's name.
        for (String name : folder.record.names()) {
            if (!names.contains(name) || !folder.saysTheSame(path.resolve(name), name)) {
                if (name.equals(ResultFolder.SCENARIO)) {
                    folder.allowChanged(name);
                }
                folder.remove(name);
            }
        }
        names.forEach(name -> folder.install(path.resolve(name), name));
        worthKeeping = false;
    }

    @Override
    public void release() {
        if (!worthKeeping) {
            folder.work.discardReplacement();
        }
    }
}
