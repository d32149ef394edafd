package slewsim.internal.study;

import static java.util.function.Predicate.not;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.plugin.ClassHome;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.Sha256;
import slewsim.internal.results.store.Version;
import slewsim.internal.scenario.DataFiles;
import slewsim.internal.study.design.Design;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Study;

/**
 * The content of {@value Comparison#FILE}: what a folder's study is, all that its runs depend on, and the doubts about that.
 *
 * @param build slewsim's version, and the hash of its own classes, which can change within a version
 * @param earlierBuilds the other builds that did some of its runs
 * @param metrics the keys of the metrics that all these builds measure
 */
record Manifest(
        Design design,
        Hashed build,
        List<Hashed> earlierBuilds,
        Inputs inputs,
        List<String> metrics,
        List<String> warnings) {
    /** What version 0.1.0 measured. It does not list them. */
    private static final Set<Metric> FIRST_METRICS = EnumSet.range(Metric.MEAN_RATE, Metric.BACKLOG);

    /** A build, or a file. Files count by name and content, so they may be moved. */
    record Hashed(String name, String sha256) {}

    /** The hashes of the scenarios of all cells, of each data file, and of each source or jar of the user's own code. */
    record Inputs(String scenario, List<Hashed> data, List<Hashed> code) {}

    /** Of a study whose runs this build does alone. */
    static Manifest of(Study study, List<Path> codeFiles) {
        Hashed build = new Hashed(Version.current(), ClassHome.read("slewsim", Manifest::hashClasses));
        Inputs inputs = new Inputs(study.hash(), hash(study.dataFiles()), hash(codeFiles));
        return new Manifest(
                study.design(), build, List.of(), inputs, keys(EnumSet.allOf(Metric.class)), study.warnings());
    }

    static Manifest read(Path folder) {
        Section root = Json.read(folder.resolve(Comparison.FILE));
        List<String> policies = texts(root.required("policies"));
        root.required("ranked").oneOrMany().forEach(label -> label.oneOf(policies));
        Design design = new Design(
                list(
                        root.required("vary"),
                        axis -> new Factor(axis.required("key").text(), texts(axis.required("values")))),
                policies,
                texts(root.required("ranked")),
                (int) root.required("replications").integer(1, Design.MAX_RUNS),
                root.required("baseline").oneOf(policies),
                Design.metric(root.required("metric")));
        Function<Section, Hashed> file = fields -> new Hashed(
                fields.required("name").text(), fields.required("sha256").text());
        Function<Section, Hashed> build = fields -> new Hashed(
                fields.required("slewsim").text(),
                fields.required("code_sha256").text());
        return new Manifest(
                design,
                build.apply(root),
                root.sections("earlier_builds", List.of()).stream().map(build).toList(),
                new Inputs(
                        root.required("scenario_sha256").text(),
                        list(root.required("data_files"), file),
                        list(root.required("policy_files"), file)),
                root.optional("metrics").map(Manifest::texts).orElse(keys(FIRST_METRICS)),
                root.required("warnings").texts());
    }

    String toJson() {
        Function<Hashed, Json> ofFile = one -> new Json().with("name", one.name).with("sha256", one.sha256);
        Function<Hashed, Json> ofBuild =
                one -> new Json().with("slewsim", one.name).with("code_sha256", one.sha256);
        Function<Factor, Json> ofAxis =
                axis -> new Json().with("key", axis.key()).with("values", axis.values());
        return Json.versioned()
                .with(ofBuild.apply(build))
                .with("earlier_builds", earlierBuilds.stream().map(ofBuild))
                .with("scenario_sha256", inputs.scenario)
                .with("data_files", inputs.data.stream().map(ofFile))
                .with("policy_files", inputs.code.stream().map(ofFile))
                .with("policies", design.policies())
                .with("ranked", design.ranked())
                .with("vary", design.factors().stream().map(ofAxis))
                .with("replications", design.replications())
                .with("baseline", design.baseline())
                .with("metric", design.metric().key())
                .with("metrics", metrics)
                .with("warnings", warnings)
                .document();
    }

    /** This study, once it has taken over the runs of {@code earlier}. */
    Manifest continuing(Manifest earlier) {
        Set<Hashed> builds = new LinkedHashSet<>(earlier.earlierBuilds);
        builds.add(earlier.build);
        builds.remove(build);
        List<String> lacking =
                metrics.stream().filter(not(earlier.metrics::contains)).toList();
        List<String> doubts = new ArrayList<>(warnings);
        if (!lacking.isEmpty()) {
            doubts.add("the runs that an earlier slewsim saved lack " + String.join(", ", lacking)
                    + ", which the tables therefore leave out; --force does every run again");
        }
        List<String> shared = metrics.stream().filter(earlier.metrics::contains).toList();
        return new Manifest(design, build, List.copyOf(builds), inputs, shared, doubts);
    }

    Manifest with(Design other) {
        return new Manifest(other, build, earlierBuilds, inputs, metrics, warnings);
    }

    boolean measures(Metric metric) {
        return metrics.contains(metric.key());
    }

    /** How the policies, the varied values or the files of {@code earlier} differ from this study's, if they do. */
    Optional<String> changeSince(Manifest earlier) {
        if (!design.policies().equals(earlier.design.policies())) {
            return Optional.of("its policies were " + String.join(", ", earlier.design.policies()));
        }
        if (!design.factors().equals(earlier.design.factors())) {
            return Optional.of("it varied " + (earlier.design.factors().isEmpty() ? "nothing" : earlier.varied()));
        }
        return changedFile("the data file ", inputs.data, earlier.inputs.data)
                .or(() -> changedFile("the code in ", inputs.code, earlier.inputs.code));
    }

    /** The start of a hash of the build, the scenario, and all that {@link #changeSince} looks at. */
    String fingerprint() {
        return Sha256.ofTexts(
                        Stream.of(design.policies(), varied(), build, inputs).map(part -> part + "\0"))
                .substring(0, 8);
    }

    private String varied() {
        return design.factors().stream()
                .map(factor -> factor.key() + "=" + String.join(",", factor.values()))
                .collect(Collectors.joining(" and "));
    }

    private static Optional<String> changedFile(String kind, List<Hashed> now, List<Hashed> earlier) {
        List<Hashed> both = Stream.concat(now.stream(), earlier.stream()).toList();
        return both.stream()
                .filter(file -> !now.contains(file) || !earlier.contains(file))
                .findFirst()
                .or(() -> now.equals(earlier) ? Optional.empty() : Optional.of(both.get(0)))
                .map(odd -> kind + odd.name + " was different");
    }

    private static List<Hashed> hash(List<Path> files) {
        return files.stream()
                .map(file -> new Hashed(file.getFileName().toString(), Sha256.ofFiles(DataFiles.contents(file))))
                .toList();
    }

    private static String hashClasses(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return Sha256.ofFiles(files.filter(file -> file.toString().endsWith(".class"))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList());
        }
    }

    private static List<String> keys(Set<Metric> metrics) {
        return metrics.stream().map(Metric::key).toList();
    }

    private static <T> List<T> list(Value list, Function<Section, T> item) {
        return list.items("a list").stream().map(Section::new).map(item).toList();
    }

    private static List<String> texts(Value list) {
        if (list.texts().isEmpty()) {
            throw list.expected("at least one item");
        }
        return list.texts();
    }
}
