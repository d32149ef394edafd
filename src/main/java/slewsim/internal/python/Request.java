package slewsim.internal.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.cli.source.ScenarioFiles;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Yaml;
import slewsim.internal.plugin.Catalog;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.ScenarioStation;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.design.StudyReader;
import slewsim.policy.PolicyProvider;

/** The arguments of a call from Python: a scenario, changes to it, and the caller's policies. Values come as YAML. */
public final class Request {
    private final Path workingFolder;
    private final MotionKeys traces;
    private final List<Setting> settings = new ArrayList<>();
    private final List<Path> codeFiles = new ArrayList<>();
    private Catalog catalog = Catalog.BUILT_IN;
    private Node document;
    private @Nullable Path file;

    /** The rows of the observation for a policy that leaves them open: the most that any scenario so far needs. */
    private volatile int rows;

    /** {@code workingFolder} is Python's. Java's own does not follow when Python changes it. */
    public Request(String workingFolder) {
        this(Path.of(workingFolder), new MotionKeys(), Node.Mapping.EMPTY);
    }

    private Request(Path workingFolder, MotionKeys traces, Node document) {
        this.workingFolder = workingFolder;
        this.traces = traces;
        this.document = document;
    }

    /** The same scenario and changes, with the traces already read, but with only the built-in policies. */
    public Request copy() {
        Request copy = new Request(workingFolder, traces, document);
        copy.settings.addAll(settings);
        return copy;
    }

    /** Starts from a file, or from a shipped scenario. */
    public void readFile(String name) {
        file = Path.of(name);
        document = ScenarioFiles.read(file);
    }

    /** Starts from a scenario's keys. */
    public void readKeys(String yaml) {
        document = value("scenario", yaml);
    }

    /** Sets a dotted key. Errors blame {@code argument}. */
    public void set(String argument, String key, String yaml) {
        settings.add(Setting.of(key, value(argument, yaml)));
    }

    /** The keys that are set so far, and that this value of a dotted key would drop unasked. */
    public List<String> droppedBy(String argument, String key, String yaml) {
        return DroppedKeys.of(ScenarioReader.withSettings(document, settings), Setting.of(key, value(argument, yaml)))
                .toList();
    }

    /** Gives a study the values of a dotted key. */
    public void vary(String argument, String key, String yaml) {
        settings.add(new Setting(List.of(StudyReader.KEY, "vary", key), value(argument, yaml)));
    }

    /** Compiles a policy in a Java file, and returns its name. */
    public String addJavaPolicy(String source) {
        List<PolicyProvider> policies = Plugins.of(Map.of(Plugins.Role.POLICY, List.of(Path.of(source))), List.of())
                .catalog()
                .policies();
        codeFiles.add(Path.of(source));
        return add(policies.get(policies.size() - 1));
    }

    /**
     * Adds a policy in Python.
     *
     * @param maxUsers the rows of its observation; 0 for as many as the scenario can need
     */
    public void addPythonPolicy(String name, ArrayPolicy.Code code, int maxUsers) {
        add(new ArrayPolicy(name, code, () -> maxUsers > 0 ? maxUsers : rows));
    }

    /** Adds a file that stands for a policy's code, so that a study resumes only if the file is the same. */
    public void addVersionFile(String version) {
        codeFiles.add(Path.of(version));
    }

    ScenarioReader reader() {
        return new ScenarioReader(traces, catalog);
    }

    List<Path> codeFiles() {
        return List.copyOf(codeFiles);
    }

    /** The scenario's file, if it has one. */
    Stream<Path> file() {
        return Stream.ofNullable(file);
    }

    /** The scenario as {@code slewsim run} reads it, under a policy or under its own. A policy overrides the settings. */
    Scenario scenario(@Nullable String policyYaml) {
        ScenarioReader reader = reader();
        Optional<Node> policy = Optional.ofNullable(policyYaml).map(this::policy);
        Node chosen = policy.map(entry -> reader.withPolicy(document, ScenarioReader.withoutChanges(entry)))
                .orElse(document);
        // The settings come between, since one of an option is meant for the new policy.
        Node changed = ScenarioReader.withSettings(chosen, settings);
        return sized(reader.read(
                policy.map(entry -> reader.withPolicy(changed, entry)).orElse(changed)));
    }

    /** The scenario with a policy at one station. The others keep theirs. */
    Scenario scenarioAt(@Nullable String station, String policyYaml) {
        ScenarioReader reader = reader();
        Node changed = ScenarioReader.withSettings(document, settings);
        Node policy = policy(policyYaml);
        Node equipped = ScenarioReader.withSettings(changed, ScenarioReader.changesOf(policy));
        if (equipped.at("stations").isEmpty()) {
            return sized(reader.read(reader.withPolicy(changed, policy)));
        }
        Scenario network = reader.readWithoutPolicy(equipped);
        ScenarioStation own = network.station(station);
        String key = ScenarioReader.stationKey(equipped, network.stations().indexOf(own), own.id()) + ".policy";
        return sized(reader.read(ScenarioReader.withSettings(
                equipped, List.of(Setting.of(key, ScenarioReader.withoutChanges(policy))))));
    }

    /** The scenario without the policy of the agent's station, which might have brought ideal motors or warnings. */
    Scenario forAgent(@Nullable String station) {
        return scenarioAt(station, add(new Catalog.Supplied("agent", "the agent of an environment", () -> seen -> {
            throw new IllegalStateException("only its environment can ask an agent for plans");
        })));
    }

    /** The study as {@code slewsim compare} reads it. */
    Study study() {
        ScenarioReader reader = reader();
        Study study = new StudyReader(reader).read(document, settings);
        if (hasPythonPolicy()) {
            study.cells().stream().flatMap(List::stream).forEach(cell -> sized(reader.read(cell.resolved())));
        }
        return study;
    }

    private boolean hasPythonPolicy() {
        return catalog.policies().stream().anyMatch(ArrayPolicy.class::isInstance);
    }

    private Scenario sized(Scenario scenario) {
        if (hasPythonPolicy()) {
            rows = Math.max(rows, UserRows.neededFor(scenario));
        }
        return scenario;
    }

    /** A name means what it does in the scenario's study, if it is a label there. */
    private Node policy(String yaml) {
        return StudyReader.listedAs(document, value("policy", yaml));
    }

    private Node value(String argument, String yaml) {
        return Yaml.parseValue(yaml, new Place(argument, 0, workingFolder));
    }

    private String add(PolicyProvider policy) {
        if (catalog.policy(policy.name()).isPresent()) {
            throw Place.option("policy")
                    .error("the name " + Spelling.quote(policy.name())
                            + " is taken; give another, as in slewsim.Policy(function, name=\"mine\")");
        }
        catalog = catalog.withPolicy(policy);
        return policy.name();
    }
}
