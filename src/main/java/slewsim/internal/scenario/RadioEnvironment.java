package slewsim.internal.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import slewsim.internal.scenario.motion.BuildingMap;

/**
 * The place that a scenario's channel describes.
 *
 * @param files those that it was read from
 * @param warnings about the propagation model, and those files
 */
public record RadioEnvironment(BuildingMap map, List<Path> files, List<String> warnings) {
    /** What a person should be told of a map that gives no cause for a warning. */
    public Optional<String> note() {
        return map.source().filter(source -> !source.doubtful()).map(BuildingMap.Source::summary);
    }
}
