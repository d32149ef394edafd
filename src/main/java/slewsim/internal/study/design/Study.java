package slewsim.internal.study.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.results.store.Sha256;
import slewsim.internal.scenario.DataFiles;
import slewsim.internal.scenario.DerivedDefaults;
import slewsim.internal.study.run.RunId;

/**
 * A study, checked and ready to run.
 *
 * @param document with {@code settings}, what it was read from
 * @param cells for each point, one for each policy
 * @param saved a scenario with its {@code study} section and its defaults filled in, which gives this study again
 * @param warnings what the user should know about the inputs, each once
 * @param hints what would make it a better study, where the user has left a choice open
 */
public record Study(
        Design design,
        Node document,
        List<Setting> settings,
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
     * @param changes the settings that make its point, and then its policy's {@code set}
     */
    public record Cell(long seed, Node.Mapping stated, String text, List<Setting> changes) {
        /** As it is saved. */
        public Node.Mapping resolved() {
            return DerivedDefaults.without(stated);
        }
    }

    public Cell cell(RunId run) {
        return cells.get(run.point()).get(run.policy());
    }

    /** Of every cell's scenario. Files go by their names, so they may be moved. */
    public String hash() {
        boolean hasFiles = !dataFiles().isEmpty();
        return hash(cell -> hasFiles ? withFileNames(cell.resolved()) : cell.text());
    }

    /** Whether every cell has the same scenario in both, with the derived defaults, which earlier releases saved. */
    public boolean statesTheSameAs(Study other) {
        return hash(cell -> withFileNames(cell.stated)).equals(other.hash(cell -> withFileNames(cell.stated)));
    }

    private String hash(Function<Cell, String> text) {
        return Sha256.ofTexts(cells.stream().flatMap(List::stream).map(cell -> text.apply(cell) + "\0"));
    }

    private static String withFileNames(Node scenario) {
        return YamlWriter.write(DataFiles.relocate(scenario, Path::getFileName));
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
        Cell cell = cell(run);
        List<String> words =
                new ArrayList<>(List.of("--policy", FlowYaml.write(policy.apply(SavedStudy.policy(cell.stated)))));
        new Changes(cell.changes)
                .portable(cell.resolved())
                .assignments()
                .forEach(one -> words.addAll(List.of("--set", one)));
        words.addAll(List.of("--set", "replication=" + run.replication()));
        return words;
    }
}
