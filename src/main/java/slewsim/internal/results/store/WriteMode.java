package slewsim.internal.results.store;

import java.nio.file.Path;

/** How new files reach a {@link ResultFolder}, whose methods say what each of these is for. */
sealed interface WriteMode permits InPlace, Update, Replacement {
    Path progress();

    Path create(String name);

    Path append(String name);

    void checkpoint(String name, WholeFile.Drafting content);

    void write(String name, WholeFile.Drafting content);

    /** Puts the new files in place. It may leave the folder marked as incomplete. */
    void commit();

    /** Discards whatever is of no use to a later process. */
    default void release() {}
}
