package slewsim.internal.study.paper;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.run.Workers;

/**
 * The paper's experiments, ready to solve. Drop n is replication n of the scenario, so every setting meets the same
 * users, and a setting that several experiments share is solved once.
 */
public final class Reproduction {

    private record Case(Experiment experiment, int value, Scenario scenario) {}

    private record Task(Scenario scenario, int drop) {}

    private final Scenario base;
    private final int drops;
    private final List<Case> cases = new ArrayList<>();
    private final Map<String, Scenario> scenarios = new LinkedHashMap<>();

    /** {@code settings} change the paper's setting, before each experiment sets what it varies. */
    public Reproduction(List<Setting> settings, int drops) {
        ScenarioReader reader = new ScenarioReader(new MotionKeys());
        Node document = ScenarioReader.withSettings(Node.Mapping.EMPTY, settings);
        this.base = reader.read(document);
        if (base.stations().size() > 1) {
            throw Section.of(document)
                    .error("stations", "reproduce takes one station, as the paper's problem has no interference");
        }
        this.drops = drops;
        for (Experiment experiment : Experiment.values()) {
            for (int value : experiment.levels()) {
                Scenario scenario = reader.read(ScenarioReader.withSettings(document, experiment.settings(value)));
                String text = YamlWriter.write(scenario.resolved());
                cases.add(new Case(experiment, value, scenarios.computeIfAbsent(text, first -> scenario)));
            }
        }
    }

    /** The setting that the experiments start from. */
    public Scenario base() {
        return base;
    }

    /** How many drops there are to solve, in all settings together. */
    public long size() {
        return (long) scenarios.size() * drops;
    }

    /** Solves every drop, and calls {@code solved} after each. */
    public Findings solve(Workers workers, Runnable solved) {
        IdentityHashMap<Scenario, Drop[]> results = new IdentityHashMap<>();
        List<Task> tasks = IntStream.range(0, drops)
                .boxed()
                .flatMap(drop -> scenarios.values().stream().map(scenario -> new Task(scenario, drop)))
                .toList();
        workers.map(tasks, task -> Map.entry(task, Drop.solve(task.scenario(), task.drop())), result -> {
            Task task = result.getKey();
            results.computeIfAbsent(task.scenario(), first -> new Drop[drops])[task.drop()] = result.getValue();
            solved.run();
        });
        return new Findings(
                drops,
                cases.stream()
                        .map(one -> new Findings.Row(
                                one.experiment(),
                                one.value(),
                                new Drops(List.of(Objects.requireNonNull(results.get(one.scenario()))))))
                        .toList());
    }
}
