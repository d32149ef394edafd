package slewsim.internal.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import slewsim.internal.input.Place;
import slewsim.internal.results.store.Disk;

/** Checks a single file that a command was told to write. */
public final class TargetFile {
    private TargetFile() {}

    /** Refuses a target in no folder, one of the command's {@code inputs}, and without {@code force} any that exists. */
    public static void check(Place option, Path target, List<Path> inputs, boolean force) {
        if (!Files.isDirectory(target.toAbsolutePath().resolveSibling(""))) {
            throw option.error("its folder does not exist");
        }
        if (!Files.exists(target)) {
            return;
        }
        boolean replaceable = Files.isRegularFile(target);
        for (Path input : inputs) {
            replaceable &= !Files.exists(input) || !Disk.reading(target, () -> Files.isSameFile(input, target));
        }
        if (!replaceable) {
            throw option.error("expected the name of a file other than the one being read");
        }
        if (!force) {
            throw option.error("the file exists; add --force to replace it");
        }
    }
}
