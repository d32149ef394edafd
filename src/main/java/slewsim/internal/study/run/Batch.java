package slewsim.internal.study.run;

import java.nio.file.Path;
import java.util.List;

/**
 * Runs, and all that another machine needs to do them.
 *
 * @param dataFiles the files that the scenarios read, such as traces, by the paths that the scenarios give
 * @param pluginFiles the sources and jars of the policies that are not built in
 */
public record Batch(List<RunSpec> runs, List<Path> dataFiles, List<Path> pluginFiles) {
    public Batch {
        runs = List.copyOf(runs);
        dataFiles = List.copyOf(dataFiles);
        pluginFiles = List.copyOf(pluginFiles);
    }
}
