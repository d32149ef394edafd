package slewsim.internal.study.paper;

import java.util.Arrays;
import java.util.List;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;

/** One thing that the paper varies. All else keeps its default. */
public enum Experiment {
    DIRECTIVITY("directivity", 2, 4, 8),
    CAP("max_zenith_deg", 0, 10, 20, 30, 40, 50, 60, 70, 80, 90),
    ANTENNAS("antennas", 1, 4, 9, 16, 25, 36);

    private final String column;

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is unmodifiable
    private final List<Integer> levels;

    Experiment(String column, int... levels) {
        this.column = column;
        this.levels = Arrays.stream(levels).boxed().toList();
    }

    /** The name of what is varied, in tables. */
    public String column() {
        return column;
    }

    /** The values that it is varied over. */
    public List<Integer> levels() {
        return levels;
    }

    /** The name of its files, without an extension. */
    public String stem() {
        return "paper_" + Spelling.of(this);
    }

    /** What turns the paper's setting into the one with this value. Arrays stay square. */
    List<Setting> settings(int value) {
        if (this == ANTENNAS) {
            Node side = Node.of(Math.sqrt(value));
            return List.of(Setting.of("array.columns", side), Setting.of("array.rows", side));
        }
        return List.of(Setting.of("array." + column, Node.of(value)));
    }
}
