package slewsim.internal.results.store;

import java.nio.file.Path;

/** Writes straight into a folder that had nothing to lose, so that a failure leaves the rows so far to be read. */
record InPlace(GuardedFolder folder) implements WriteMode {
    InPlace {
        Marker.place(folder.path);
    }

    @Override
    public Path progress() {
        return folder.path;
    }

    @Override
    public Path create(String name) {
        return folder.open(name);
    }

    @Override
    public Path append(String name) {
        return folder.open(name);
    }

    @Override
    public void checkpoint(String name, WholeFile.Drafting content) {
        write(name, content);
    }

    @Override
    public void write(String name, WholeFile.Drafting content) {
        folder.install(folder.draft(name, content), name);
    }

    @Override
    public void commit() {}
}
