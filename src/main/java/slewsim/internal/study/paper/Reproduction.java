package slewsim.internal.study.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.paper.Drops.Drop;
import slewsim.internal.study.run.Workers;

/**
 * The paper's experiments, ready to solve. Drop n is replication n of the scenario, so every setting meets the same
 * users, and a setting that several experiments share is solved once.
 */
public final class Reproduction {

    /** A setting, and its drops as they are solved. */
    private record Case(Scenario scenario, List<Drop> drops) {}

    private record Task(Case of, int drop) {}

    private final Scenario base;
    private final int drops;
    private final List<Findings.Row> rows = new ArrayList<>();
    private final Map<String, Case> cases = new LinkedHashMap<>();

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
                Case shared = cases.computeIfAbsent(
                        YamlWriter.write(scenario.resolved()),
                        text -> new Case(scenario, Arrays.asList(new Drop[drops])));
                rows.add(new Findings.Row(experiment, value, new Drops(shared.drops)));
            }
        }
    }

    /** The setting that the experiments start from. */
    public Scenario base() {
        return base;
    }

    /** How many drops there are to solve, in all settings together. */
    public long size() {
        return (long) cases.size() * drops;
    }

    /** Solves every drop, and calls {@code solved} after each. */
    public Findings solve(Workers workers, Runnable solved) {
        List<Task> tasks = new ArrayList<>();
        IntStream.range(0, drops).forEach(drop -> cases.values().forEach(one -> tasks.add(new Task(one, drop))));
        workers.map(tasks, task -> Map.entry(task, Drop.solve(task.of.scenario, task.drop)), result -> {
            result.getKey().of.drops.set(result.getKey().drop, result.getValue());
            solved.run();
        });
        return new Findings(drops, rows);
    }
}
