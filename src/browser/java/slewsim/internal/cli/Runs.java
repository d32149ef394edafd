package slewsim.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs whose pages the tests open. */
final class Runs {
    private Runs() {}

    /** Runs a scenario's text in a new folder under {@code parent}, and gives the folder of its results. */
    static Path of(Path parent, String scenario, Object... options) throws IOException {
        Path folder = Files.createTempDirectory(parent, "run");
        Path file = Files.writeString(folder.resolve("case.yaml"), scenario);
        Cli.ok(Stream.concat(Stream.of("run", file, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
        return folder.resolve("out");
    }
}
