package slewsim.internal.cli;

import java.nio.file.Path;
import slewsim.internal.input.Node;
import slewsim.internal.input.Yaml;

/** Finds the scenario that a command line names. */
final class ScenarioFiles {
    private ScenarioFiles() {}

    static Node read(Path file) {
        return Yaml.read(file);
    }
}
