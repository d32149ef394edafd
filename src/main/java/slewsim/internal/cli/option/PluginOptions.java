package slewsim.internal.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import slewsim.internal.input.Place;
import slewsim.internal.plugin.Catalog;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.plugin.Plugins.Role;
import slewsim.policy.PolicyProvider;

/** The option {@code --plugins}. With the Java files that a command line names, it is the only way to load code. */
public final class PluginOptions {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "Load policies from the jars in a folder, or from one jar. Repeatable.")
    private List<Path> places = new ArrayList<>();

    /**
     * Loads the jars, the models, and those policies that are Java files.
     *
     * @param policyArguments policies as the command line gives them; never pass one that a scenario names
     */
    public Plugins load(List<String> policyArguments, List<Path> patterns, List<Path> propagation) {
        List<Path> sources =
                policyArguments.stream().filter(Plugins::isSource).map(Path::of).toList();
        List<Path> jars = places.stream()
                .flatMap(place -> jarsIn(place).stream())
                .distinct()
                .toList();
        Plugins loaded =
                Plugins.of(Map.of(Role.POLICY, sources, Role.PATTERN, patterns, Role.PROPAGATION, propagation), jars);
        if (!jars.isEmpty() && loaded.catalog().equals(Catalog.BUILT_IN)) {
            throw Place.option("--plugins")
                    .error("no jar offers a policy; a jar lists its providers in META-INF/services/"
                            + PolicyProvider.class.getName());
        }
        return loaded;
    }

    private static List<Path> jarsIn(Path given) {
        Place place = Place.option("--plugins " + given);
        if (Files.isRegularFile(given)) {
            return List.of(given);
        }
        try (Stream<Path> files = Files.list(given)) {
            List<Path> jars = files.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.jar"))
                    .sorted()
                    .toList();
            if (jars.isEmpty()) {
                throw place.error("this folder holds no jar; give a Java file as the policy itself");
            }
            return jars;
        } catch (NoSuchFileException e) {
            throw place.error("no such folder");
        } catch (IOException e) {
            throw place.unreadable(e);
        }
    }
}
