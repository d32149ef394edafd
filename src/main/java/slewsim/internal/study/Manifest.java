package slewsim.internal.study;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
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
        Design design,
        Provenance provenance,
        List<Provenance.Build> earlierBuilds,
        List<String> metrics,
        List<String> warnings) {
    /** What version 0.1.0 measured. It does not list them. */
    private static final List<String> FIRST_METRICS = List.of("""
            mean_rate_bps planned_rate_bps ideal_rate_bps ideal_share rotation_loss_bps pointing_loss_bps dynamic_share
            idle_share resolves turning_share turned_deg jain_index worst_user_rate_bps users_served infeasible_frames
            min_bits_missed out_of_reach_share top_air_share outage_share device_energy_j motor_energy_j bits_per_joule
            tasks_arrived tasks_completed tasks_dropped tasks_pending deadline_misses deadline_miss_share
            latency_mean_s latency_p50_s latency_p95_s latency_p99_s backlog_bits""".split("\\s+"));

    /** Of a study whose runs this build does alone. */
    static Manifest of(Study study, List<Path> pluginFiles) {
        return new Manifest(
                study.design(),
                Provenance.of(study, pluginFiles),
                List.of(),
                Arrays.stream(Metric.values()).map(Metric::key).toList(),
                study.warnings());
    }

    static Manifest read(Path file) {
        Section root = Json.readVersioned(file);
        List<String> policies = texts(root.required("policies"));
        List<String> ranked = root.required("ranked").items("a list").stream()
                .map(label -> label.oneOf(policies))
                .toList();
        if (ranked.isEmpty()) {
            throw root.error("ranked", "expected at least one policy");
        }
        Design design = new Design(
                sections(root, "vary")
                        .map(factor -> new Factor(factor.required("key").text(), texts(factor.required("values"))))
                        .toList(),
                policies,
                ranked,
                (int) root.required("replications").integer(1, Design.MAX_RUNS),
                root.required("baseline").oneOf(policies),
                Design.metric(root.required("metric")));
        return new Manifest(
                design,
                new Provenance(
                        build(root),
                        root.required("scenario_sha256").text(),
                        files(root, "data_files"),
                        files(root, "policy_files")),
                root.has("earlier_builds")
                        ? sections(root, "earlier_builds").map(Manifest::build).toList()
                        : List.of(),
                root.optional("metrics").map(Manifest::texts).orElse(FIRST_METRICS),
                root.required("warnings").items("a list").stream()
                        .map(Value::text)
                        .toList());
    }

    String toJson() {
        return Json.document(json -> {
            json.writeNumberField("format", ResultFolder.FORMAT);
            write(json, provenance.build());
            Json.objects(json, "earlier_builds", earlierBuilds, build -> write(json, build));
            json.writeStringField("scenario_sha256", provenance.scenario());
            writeFiles(json, "data_files", provenance.data());
            writeFiles(json, "policy_files", provenance.plugins());
            Json.texts(json, "policies", design.policies());
            Json.texts(json, "ranked", design.ranked());
            Json.objects(json, "vary", design.factors(), factor -> {
                json.writeStringField("key", factor.key());
                Json.texts(json, "values", factor.values());
            });
            json.writeNumberField("replications", design.replications());
            json.writeStringField("baseline", design.baseline());
            json.writeStringField("metric", design.metric().key());
            Json.texts(json, "metrics", metrics);
            Json.texts(json, "warnings", warnings);
        });
    }

    /** This study, once it has taken over the runs of {@code earlier}. */
    Manifest continuing(Manifest earlier) {
        List<Provenance.Build> builds = Stream.concat(
                        earlier.earlierBuilds.stream(), Stream.of(earlier.provenance.build()))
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

    /** A hash of the build, the scenario, and all that {@link #changeSince} looks at. */
    String fingerprint() {
        return Provenance.hashTexts(Stream.of(
                        design.policies().stream(),
                        Stream.of(
                                varied(),
                                provenance.build().version(),
                                provenance.build().code(),
                                provenance.scenario()),
                        Stream.concat(provenance.data().stream(), provenance.plugins().stream())
                                .map(file -> file.name() + " " + file.sha256()))
                .flatMap(texts -> texts));
    }

    private String varied() {
        return design.factors().stream()
                .map(factor -> factor.key() + "=" + String.join(",", factor.values()))
                .collect(Collectors.joining(" and "));
    }

    private static void write(JsonGenerator json, Provenance.Build build) throws IOException {
        json.writeStringField("slewsim", build.version());
        json.writeStringField("code_sha256", build.code());
    }

    private static Provenance.Build build(Section fields) {
        return new Provenance.Build(
                fields.required("slewsim").text(),
                fields.required("code_sha256").text());
    }

    private static void writeFiles(JsonGenerator json, String name, List<Provenance.Hashed> files) throws IOException {
        Json.objects(json, name, files, file -> {
            json.writeStringField("name", file.name());
            json.writeStringField("sha256", file.sha256());
        });
    }

    private static List<Provenance.Hashed> files(Section root, String key) {
        return sections(root, key)
                .map(file -> new Provenance.Hashed(
                        file.required("name").text(), file.required("sha256").text()))
                .toList();
    }

    private static Stream<Section> sections(Section root, String key) {
        return root.required(key).items("a list").stream().map(Section::new);
    }

    private static List<String> texts(Value list) {
        List<String> texts = list.items("a list").stream().map(Value::text).toList();
        if (texts.isEmpty()) {
            throw list.expected("at least one item");
        }
        return texts;
    }
}
