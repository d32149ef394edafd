package slewsim.internal.spark;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.scenario.DataFiles;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.run.Runner;

/**
 * All that travels with a job: its data files, plugin jars and compiled code. Executors share no disk with the
 * driver and may have no compiler. Spark sends each one copy, which is unpacked when its first run needs it.
 */
final class StudyPayload implements Serializable {
    private static final long serialVersionUID = 1L;

    /**
     * A file or a folder, by its path on the driver. Its copy keeps its name, from which a trace's reader may draw.
     *
     * @param contents each file's bytes, by its path from the folder above
     */
    private record Parcel(String path, String name, Map<String, byte[]> contents) implements Serializable {
        static Parcel of(Path data) {
            Map<String, byte[]> contents = new HashMap<>();
            for (Path file : DataFiles.contents(data)) {
                try {
                    Path within = data.getFileName().resolve(data.relativize(file));
                    contents.put(within.toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
                } catch (IOException e) {
                    throw Place.of(file).unreadable(e);
                }
            }
            return new Parcel(data.toString(), data.getFileName().toString(), contents);
        }

        /** Writes it into Spark's folder for this application's files. */
        Path unpack() {
            try {
                Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "slewsim");
                for (Map.Entry<String, byte[]> content : contents.entrySet()) {
                    Path file = folder.resolve(content.getKey());
                    Files.createDirectories(file.getParent());
                    Files.write(file, content.getValue());
                }
                return folder.resolve(name);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private final List<Parcel> data;
    private final List<Parcel> jars;
    private final List<Plugins.Source> compiled;
    private transient @Nullable Runner runner;

    StudyPayload(List<Path> dataFiles, Plugins plugins) {
        data = dataFiles.stream().map(Parcel::of).toList();
        jars = plugins.jars().stream().map(Parcel::of).toList();
        compiled = plugins.sources();
    }

    /** The runner that this executor's tasks share, so that it loads each trace and each class once. */
    synchronized Runner runner() {
        if (runner == null) {
            Map<Path, Path> copies = new HashMap<>();
            data.forEach(parcel -> copies.put(Path.of(parcel.path()), parcel.unpack()));
            Plugins plugins =
                    new Plugins(compiled, jars.stream().map(Parcel::unpack).toList());
            runner = new Runner(
                    new ScenarioReader(new MotionKeys(), plugins.catalog()),
                    file -> Objects.requireNonNull(copies.get(file), () -> file + " did not travel with the job"));
        }
        return runner;
    }
}
