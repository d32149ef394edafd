package slewsim.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.plugin.ClassHome;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.Sha256;
import slewsim.internal.results.store.Version;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.run.DataFiles;

/**
 * All that a study's runs depend on, as SHA-256 hashes. Files count by name and content, so they may be moved.
 *
 * @param scenario of the resolved scenarios of every policy at every point
 * @param data of each trace or other data file
 * @param plugins of each source or jar of the user's own code
 */
record Provenance(Build build, String scenario, List<Hashed> data, List<Hashed> plugins) {
    /** A file's name, without its folder, and the hash of its content. */
    record Hashed(String name, String sha256) {
        static Hashed of(Path file) {
            return new Hashed(file.getFileName().toString(), Sha256.ofFiles(DataFiles.contents(file)));
        }

        static List<Hashed> read(Value list) {
            return list.items("a list").stream()
                    .map(Section::new)
                    .map(file -> new Hashed(
                            file.required("name").text(),
                            file.required("sha256").text()))
                    .toList();
        }

        Json toJson() {
            return new Json().with("name", name).with("sha256", sha256);
        }
    }

    /** A version of slewsim, and the hash of its own classes, which can change within a version. */
    record Build(String version, String code) {
        static Build read(Section fields) {
            return new Build(
                    fields.required("slewsim").text(),
                    fields.required("code_sha256").text());
        }

        Json toJson() {
            return new Json().with("slewsim", version).with("code_sha256", code);
        }
    }

    static Provenance read(Section root) {
        return new Provenance(
                Build.read(root),
                root.required("scenario_sha256").text(),
                Hashed.read(root.required("data_files")),
                Hashed.read(root.required("policy_files")));
    }

    /** All but the build. */
    Json inputsJson() {
        return new Json()
                .with("scenario_sha256", scenario)
                .with("data_files", data.stream().map(Hashed::toJson))
                .with("policy_files", plugins.stream().map(Hashed::toJson));
    }

    static Provenance of(Study study, List<Path> pluginFiles) {
        return new Provenance(
                new Build(Version.current(), ClassHome.read("slewsim", Provenance::hashClasses)),
                hashScenarios(study),
                study.dataFiles().stream().map(Hashed::of).toList(),
                pluginFiles.stream().map(Hashed::of).toList());
    }

    /** Another build may fill in other keys, so only hashes that one build made can be compared. */
    static String hashScenarios(Study study) {
        boolean hasFiles = !study.dataFiles().isEmpty();
        return hashTexts(study.cells().stream()
                .flatMap(List::stream)
                .map(cell -> hasFiles
                        ? YamlWriter.write(DataFiles.relocate(cell.resolved(), Path::getFileName))
                        : cell.text()));
    }

    /** Which file has changed since {@code earlier}, in words; empty if none has. */
    Optional<String> changedFileSince(Provenance earlier) {
        return changedFile("the data file ", data, earlier.data)
                .or(() -> changedFile("the code in ", plugins, earlier.plugins));
    }

    static String hashTexts(Stream<String> texts) {
        return Sha256.ofTexts(texts.map(text -> text + "\0"));
    }

    private static Optional<String> changedFile(String kind, List<Hashed> now, List<Hashed> earlier) {
        if (now.equals(earlier)) {
            return Optional.empty();
        }
        List<Hashed> both = Stream.concat(now.stream(), earlier.stream()).toList();
        Hashed odd = both.stream()
                .filter(file -> !now.contains(file) || !earlier.contains(file))
                .findFirst()
                .orElse(both.get(0));
        return Optional.of(kind + odd.name() + " was different");
    }

    private static String hashClasses(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return Sha256.ofFiles(files.filter(file -> file.toString().endsWith(".class"))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList());
        }
    }
}
