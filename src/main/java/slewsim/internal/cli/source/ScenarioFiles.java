package slewsim.internal.cli.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Yaml;

/** Finds the scenario that a command line names: a file, or else one of those in the jar, by its bare name. */
public final class ScenarioFiles {
    private ScenarioFiles() {}

    public static Node read(Path file) {
        return Yaml.read(locate(file));
    }

    /** As {@link #read(Path)}, with a warning for an empty file: it is valid, but more often a save that failed. */
    public static Node read(Path file, Terminal terminal) {
        Node document = read(file);
        if (document.isNull()) {
            terminal.warn(file + " has no keys, so this is the paper's setting");
        }
        return document;
    }

    /**
     * The file to read. A shipped scenario never stands in for a missing {@code walkers.yaml}, or for {@code walkers}
     * beside such a file: either could be the user's own, and the results would pass for its results.
     */
    static Path locate(Path file) {
        if (Files.exists(file) && !Files.isDirectory(file)) {
            return file;
        }
        String written = file.toString().replace('\\', '/');
        Shipped shipped = new Shipped();
        if (!shipped.names().contains(written)) {
            throw Place.of(file).error(Files.isDirectory(file) ? "a folder, not a file" : missing(written, shipped));
        }
        if (Files.exists(Path.of(written + ".yaml"))) {
            throw Place.of(file)
                    .error("this is a shipped scenario's name, and " + written + ".yaml is here too; name that file"
                            + " in full, or run the shipped one from another folder");
        }
        Path cache = cache();
        try {
            return shipped.unpack(written, cache);
        } catch (UncheckedIOException e) {
            IOException fault = Objects.requireNonNull(e.getCause());
            throw Place.of(file)
                    .error("cannot unpack it into " + cache + ": " + Place.describe(fault)
                            + "; set XDG_CACHE_HOME, or copy it here with 'slewsim init --from " + written + "'");
        }
    }

    private static String missing(String written, Shipped shipped) {
        String bare = written.replaceFirst("^scenarios/", "").replaceFirst("\\.ya?ml$", "");
        return "no such file"
                + Spelling.nearest(bare, shipped.names())
                        .map(name -> "; for the shipped scenario, write just '" + name + "'")
                        .orElse(bare.equals(written) ? "; 'slewsim init --list' names the shipped scenarios" : "");
    }

    private static Path cache() {
        Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        return variable("XDG_CACHE_HOME").orElse(home.resolve(".cache")).resolve("slewsim");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
