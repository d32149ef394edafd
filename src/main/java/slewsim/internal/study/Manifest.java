package slewsim.internal.study;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.Json;
import slewsim.internal.study.Provenance.Build;
import slewsim.internal.study.design.Design;
import slewsim.internal.study.design.Factor;
import slewsim.internal.study.design.Study;

/**
 * The content of {@value Comparison#FILE}: what a folder's study is, what it was run from, and the doubts about that.
 *
 * @param earlierBuilds the other builds that did some of its runs
 * @param metrics the keys of the metrics that all these builds measure
 */
record Manifest(
        Design design, Provenance provenance, List<Build> earlierBuilds, List<String> metrics, List<String> warnings) {
    /** What version 0.1.0 measured. It does not list them. */
    private static final Set<Metric> FIRST_METRICS = EnumSet.range(Metric.MEAN_RATE, Metric.BACKLOG);

    /** Of a study whose runs this build does alone. */
    static Manifest of(Study study, List<Path> pluginFiles) {
        return new Manifest(
                study.design(),
                Provenance.of(study, pluginFiles),
                List.of(),
                keys(EnumSet.allOf(Metric.class)),
                study.warnings());
    }

    static Manifest read(Path folder) {
        Section root = Json.read(folder.resolve(Comparison.FILE));
        List<String> policies = texts(root.required("policies"));
        List<String> ranked = texts(root.required("ranked"));
        root.required("ranked").oneOrMany().forEach(label -> label.oneOf(policies));
        Design design = new Design(
                root.required("vary").items("a list").stream()
                        .map(Section::new)
                        .map(factor -> new Factor(factor.required("key").text(), texts(factor.required("values"))))
                        .toList(),
                policies,
                ranked,
                (int) root.required("replications").integer(1, Design.MAX_RUNS),
                root.required("baseline").oneOf(policies),
                Design.metric(root.required("metric")));
        return new Manifest(
                design,
                Provenance.read(root),
                root.sections("earlier_builds", List.of()).stream()
                        .map(Build::read)
                        .toList(),
                root.optional("metrics").map(Manifest::texts).orElse(keys(FIRST_METRICS)),
                root.required("warnings").texts());
    }

    String toJson() {
        Stream<Json> vary = design.factors().stream()
                .map(factor -> new Json().with("key", factor.key()).with("values", factor.values()));
        return Json.versioned()
                .with(provenance.build().toJson())
                .with("earlier_builds", earlierBuilds.stream().map(Build::toJson))
                .with(provenance.inputsJson())
                .with("policies", design.policies())
                .with("ranked", design.ranked())
                .with("vary", vary)
                .with("replications", design.replications())
                .with("baseline", design.baseline())
                .with("metric", design.metric().key())
                .with("metrics", metrics)
                .with("warnings", warnings)
                .document();
    }

    /** This study, once it has taken over the runs of {@code earlier}. */
    Manifest continuing(Manifest earlier) {
        List<Build> builds = Stream.concat(earlier.earlierBuilds.stream(), Stream.of(earlier.provenance.build()))
                .filter(build -> !build.equals(provenance.build()))
                .distinct()
                .toList();
        List<String> lacking =
                metrics.stream().filter(key -> !earlier.metrics.contains(key)).toList();
        Stream<String> warning = lacking.isEmpty()
                ? Stream.empty()
                : Stream.of("the runs that an earlier slewsim saved lack " + String.join(", ", lacking)
                        + ", which the tables therefore leave out; --force does every run again");
        return new Manifest(
                design,
                provenance,
                builds,
                metrics.stream().filter(earlier.metrics::contains).toList(),
                Stream.concat(warnings.stream(), warning).toList());
    }

    Manifest with(Design other) {
        return new Manifest(other, provenance, earlierBuilds, metrics, warnings);
    }

    boolean measures(Metric metric) {
        return metrics.contains(metric.key());
    }

    boolean hasBuildOf(Manifest other) {
        return provenance.build().equals(other.provenance.build());
    }

    /** How the policies, the varied values or the files of {@code earlier} differ from this study's, if they do. */
    Optional<String> changeSince(Manifest earlier) {
        if (!design.policies().equals(earlier.design.policies())) {
            return Optional.of("its policies were " + String.join(", ", earlier.design.policies()));
        }
        if (!design.factors().equals(earlier.design.factors())) {
            return Optional.of(
                    earlier.design.factors().isEmpty() ? "it varied nothing" : "it varied " + earlier.varied());
        }
        return provenance.changedFileSince(earlier.provenance);
    }

    /** The start of a hash of the build, the scenario, and all that {@link #changeSince} looks at. */
    String fingerprint() {
        return Provenance.hashTexts(Stream.concat(
                        design.policies().stream(),
                        Stream.of(
                                varied(),
                                provenance
                                        .build()
                                        .toJson()
                                        .with(provenance.inputsJson())
                                        .line())))
                .substring(0, 8);
    }

    private String varied() {
        return design.factors().stream()
                .map(factor -> factor.key() + "=" + String.join(",", factor.values()))
                .collect(Collectors.joining(" and "));
    }

    private static List<String> keys(Set<Metric> metrics) {
        return metrics.stream().map(Metric::key).toList();
    }

    private static List<String> texts(Value list) {
        if (list.texts().isEmpty()) {
            throw list.expected("at least one item");
        }
        return list.texts();
    }
}
