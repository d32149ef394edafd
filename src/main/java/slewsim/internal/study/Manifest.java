package slewsim.internal.study;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.design.Design;
import slewsim.internal.study.design.Factor;

/** The content of {@value Comparison#FILE}: what a folder's study is, what it was run from, and the doubts about that. */
record Manifest(Design design, Provenance provenance, List<String> warnings) {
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
                        root.required("slewsim").text(),
                        root.required("code_sha256").text(),
                        root.required("scenario_sha256").text(),
                        files(root, "data_files"),
                        files(root, "policy_files")),
                root.required("warnings").items("a list").stream()
                        .map(Value::text)
                        .toList());
    }

    String toJson() {
        return Json.document(json -> {
            json.writeNumberField("format", ResultFolder.FORMAT);
            json.writeStringField("slewsim", provenance.slewsim());
            json.writeStringField("code_sha256", provenance.code());
            json.writeStringField("scenario_sha256", provenance.scenario());
            writeFiles(json, "data_files", provenance.data());
            writeFiles(json, "policy_files", provenance.plugins());
            Json.texts(json, "policies", design.policies());
            Json.texts(json, "ranked", design.ranked());
            json.writeArrayFieldStart("vary");
            for (Factor factor : design.factors()) {
                json.writeStartObject();
                json.writeStringField("key", factor.key());
                Json.texts(json, "values", factor.values());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeNumberField("replications", design.replications());
            json.writeStringField("baseline", design.baseline());
            json.writeStringField("metric", design.metric().key());
            Json.texts(json, "warnings", warnings);
        });
    }

    /** Why the runs of {@code earlier} are not this study's; empty if they are. */
    Optional<String> changeSince(Manifest earlier) {
        if (!design.policies().equals(earlier.design.policies())) {
            return Optional.of("its policies were " + String.join(", ", earlier.design.policies()));
        }
        if (!design.factors().equals(earlier.design.factors())) {
            return Optional.of(
                    earlier.design.factors().isEmpty() ? "it varied nothing" : "it varied " + earlier.varied());
        }
        return provenance.changeSince(earlier.provenance);
    }

    /** A hash of all that {@link #changeSince} looks at. */
    String fingerprint() {
        return Provenance.hashTexts(Stream.of(
                        design.policies().stream(),
                        Stream.of(varied(), provenance.slewsim(), provenance.code(), provenance.scenario()),
                        Stream.concat(provenance.data().stream(), provenance.plugins().stream())
                                .map(file -> file.name() + " " + file.sha256()))
                .flatMap(texts -> texts));
    }

    private String varied() {
        return design.factors().stream()
                .map(factor -> factor.key() + "=" + String.join(",", factor.values()))
                .collect(Collectors.joining(" and "));
    }

    private static void writeFiles(JsonGenerator json, String name, List<Provenance.Hashed> files) throws IOException {
        json.writeArrayFieldStart(name);
        for (Provenance.Hashed file : files) {
            json.writeStartObject();
            json.writeStringField("name", file.name());
            json.writeStringField("sha256", file.sha256());
            json.writeEndObject();
        }
        json.writeEndArray();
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
