package slewsim.internal.study.design;

import static java.util.function.Predicate.not;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.scenario.DerivedDefaults;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.study.run.DataFiles;
import slewsim.internal.study.run.RunId;

/**
 * A study, checked and ready to run.
 *
 * @param document with {@code settings}, what it was read from
 * @param varied for each point, the settings that make it
 * @param changes for each policy, its {@code set}
 * @param cells for each point, one for each policy
 * @param saved a scenario with its {@code study} section and its defaults filled in, which gives this study again
 * @param warnings what the user should know about the inputs, each once
 * @param hints what would make it a better study, where the user has left a choice open
 */
public record Study(
        Design design,
        Node document,
        List<Setting> settings,
        List<List<Setting>> varied,
        List<List<Setting>> changes,
        List<List<Cell>> cells,
        Node saved,
        List<String> warnings,
        List<String> hints,
        StudyMemory memory) {
    /**
     * One policy at one point.
     *
     * @param stated its scenario, with every default filled in
     * @param text the same, as YAML
     */
    public record Cell(long seed, Node.Mapping stated, String text) {
        static Cell of(Scenario scenario) {
            return new Cell(scenario.seed(), scenario.stated(), YamlWriter.write(scenario.resolved()));
        }

        /** As it is saved. */
        public Node.Mapping resolved() {
            return DerivedDefaults.without(stated);
        }

        /** The policy's name and all its options. */
        Node.Mapping policy() {
            return (Node.Mapping) Objects.requireNonNull(stated.entries().get("policy"));
        }
    }

    public Cell cell(RunId run) {
        return cells.get(run.point()).get(run.policy());
    }

    /** The traces and other files that any run reads. */
    public List<Path> dataFiles() {
        return cells.stream()
                .flatMap(List::stream)
                .flatMap(cell -> DataFiles.in(cell.stated()).stream())
                .distinct()
                .toList();
    }

    /** The arguments with which {@code slewsim run} turns {@link #saved} into one run. {@code policy} words its policy. */
    public List<String> arguments(RunId run, UnaryOperator<Node> policy) {
        List<String> words = new ArrayList<>(
                List.of("--policy", FlowYaml.write(policy.apply(cell(run).policy()))));
        Stream.concat(varied.get(run.point()).stream().filter(not(Arm::isOption)), changes.get(run.policy()).stream())
                .map(change -> new Setting(
                        change.path(), SavedStudy.portable(change, cell(run).resolved())))
                .forEach(change -> words.addAll(List.of("--set", Arm.assignment(change))));
        words.addAll(List.of("--set", "replication=" + run.replication()));
        return words;
    }
}
