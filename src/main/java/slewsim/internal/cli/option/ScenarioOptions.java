package slewsim.internal.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import slewsim.internal.cli.print.Progress;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.cli.source.ScenarioFiles;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.plugin.Plugins.Role;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.design.StudyReader;

/** The options that change a scenario, and load the code that it needs: one's own pattern, propagation model and jars. */
public final class ScenarioOptions {
    private static final Kind PATTERN =
            new Kind(Role.PATTERN, "array.pattern", "array.pattern", List.of("array.directivity", "array.peak_gain"));
    private static final Kind PROPAGATION =
            new Kind(Role.PROPAGATION, "radio.propagation", "radio.propagation.model", List.of());

    @Option(
            names = "--pattern",
            paramLabel = "FILE.java",
            description = "Compile an antenna pattern of your own, and use it. Repeatable.")
    private List<Path> patterns = new ArrayList<>();

    @Option(
            names = "--propagation",
            paramLabel = "FILE.java",
            description = "Compile a propagation model of your own, and use it. Repeatable.")
    private List<Path> propagation = new ArrayList<>();

    @Mixin
    private PluginOptions plugins;

    @Mixin
    private SettingOptions overrides;

    /**
     * One of the two options of models.
     *
     * @param selector the key to set: the options of one propagation model suit any other, but a pattern's do not
     * @param displaced the options of the default model that stand outside {@code key}, and go with it
     */
    private record Kind(Role role, String key, String selector, List<String> displaced) {
        String option() {
            return "--" + Spelling.of(role);
        }

        List<Path> checked(List<Path> files) {
            for (Path file : files) {
                if (!Plugins.isSource(file.toString())) {
                    throw Place.option(option() + " " + file)
                            .error("expected a Java file; for a built-in model or a data file, use --set " + key);
                }
            }
            return files;
        }

        Stream<Setting> selection(Plugins loaded, Node document, List<Setting> given) {
            List<String> names = List.copyOf(loaded.files(role).keySet());
            if (names.isEmpty() || names.stream().anyMatch(name -> isNamed(name, document, given))) {
                return Stream.empty();
            }
            Place place = Place.option(option() + " " + loaded.files(role).get(names.get(0)));
            if (names.size() > 1) {
                throw place.error("several are loaded (" + String.join(", ", names) + "); say which to use with --set "
                        + key + "=NAME, or compare them with --vary");
            }
            return Stream.concat(
                    displaced.stream().map(option -> Setting.of(option, Node.word("null"))),
                    Stream.of(Setting.of(selector, new Node.Scalar(names.get(0), true, place))));
        }

        Stream<String> arguments(Plugins loaded, Node scenario) {
            return loaded.files(role).entrySet().stream()
                    .filter(model -> names(scenario, "", model.getKey()))
                    .flatMap(model -> Stream.of(option(), model.getValue()));
        }

        private boolean isNamed(String name, Node document, List<Setting> given) {
            return names(document, "", name)
                    || given.stream().anyMatch(setting -> names(setting.value(), "." + setting.key(), name));
        }

        /** Whether a name stands under this kind's key: at its usual place, or among a study's changes. */
        private boolean names(Node node, String path, String name) {
            return (path.contains("." + key) && node.text().equalsIgnoreCase(name))
                    || node.items().stream().anyMatch(item -> names(item, path, name))
                    || node.entries().entrySet().stream()
                            .anyMatch(entry -> names(entry.getValue(), path + "." + entry.getKey(), name));
        }
    }

    /** Loads the code, with those policies that are Java files. Never pass one that a scenario names. */
    public Plugins load(List<Node> policies) {
        List<String> names = policies.stream()
                .map(policy -> policy.child("name").orElse(policy).text())
                .toList();
        return plugins.load(names, PATTERN.checked(patterns), PROPAGATION.checked(propagation));
    }

    /** Those of {@code --set}. */
    public List<Setting> given() {
        return overrides.settings();
    }

    /** Reads scenarios for a command that runs no policy. */
    public List<Scenario> readWithoutPolicy(List<Path> files, Terminal terminal) {
        Progress progress = terminal.begin("reading");
        Plugins code = load(List.of());
        ScenarioReader reader = new ScenarioReader(new MotionKeys(progress::reach), code.catalog());
        return files.stream()
                .map(file -> ScenarioFiles.read(file, terminal))
                .map(document -> ScenarioReader.withSettings(document, selectingForRun(code, document, given())))
                .map(reader::readWithoutPolicy)
                .toList();
    }

    /** As {@link #selecting}, for a single run, in which a document's study has no part. */
    public static List<Setting> selectingForRun(Plugins loaded, Node document, List<Setting> given) {
        return selecting(
                loaded, document instanceof Node.Mapping keys ? keys.without(StudyReader.KEY) : document, given);
    }

    /** The words that load those of the models which a scenario uses. */
    public static List<String> arguments(Plugins loaded, Node scenario) {
        return Stream.of(PATTERN, PROPAGATION)
                .flatMap(kind -> kind.arguments(loaded, scenario))
                .toList();
    }

    /**
     * The given settings, after those that select the loaded models. A model is left unselected if the document or a
     * setting names it already, as a study does that compares it with another.
     */
    public static List<Setting> selecting(Plugins loaded, Node document, List<Setting> given) {
        List<Setting> settings = new ArrayList<>();
        Stream.of(PATTERN, PROPAGATION)
                .forEach(kind -> kind.selection(loaded, document, given).forEach(settings::add));
        settings.addAll(given);
        return settings;
    }
}
