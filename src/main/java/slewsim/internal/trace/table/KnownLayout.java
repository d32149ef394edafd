package slewsim.internal.trace.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.TextFile;
import slewsim.internal.input.Value;
import slewsim.internal.input.Yaml;
import slewsim.internal.trace.option.TraceOption;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;

/**
 * What is known of the tables that one program or data set writes. The layouts are data, in {@value #RESOURCE}.
 *
 * @param columns in lower case, with only their letters and digits
 * @param kinds prefixes of the columns, where each kind of user has its own
 * @param warnings by the option that makes each needless
 */
record KnownLayout(
        String name,
        Optional<String> startsWith,
        List<String> columns,
        TraceOptions options,
        boolean absentInGaps,
        List<String> kinds,
        Map<TraceOption<?>, String> warnings) {
    private static final String RESOURCE = "/slewsim/trace/layouts.yaml";
    private static final List<KnownLayout> ALL = load();

    /** The layout that a file's first words give away. */
    static Optional<KnownLayout> ofTitle(String head) {
        String start = head.stripLeading().replaceFirst("^\"", "");
        return ALL.stream()
                .filter(layout -> layout.startsWith
                        .filter(words -> start.regionMatches(true, 0, words, 0, words.length()))
                        .isPresent())
                .findFirst();
    }

    static Optional<KnownLayout> ofHeader(List<String> header) {
        List<String> names = header.stream().map(Heading::lettersOf).toList();
        return ALL.stream()
                .filter(layout -> !layout.columns.isEmpty() && names.containsAll(layout.columns))
                .findFirst();
    }

    /** Tells the user what this layout adds to the options that were given. */
    void announce(RawTrace into) {
        TraceOptions given = into.options();
        into.fact("layout", name);
        warnings.forEach((option, warning) -> {
            if (!given.has(option) && given.withDefaults(options).has(option)) {
                into.warn("read as a table from " + name + ", so " + warning);
            }
        });
        if (absentInGaps) {
            into.mark(Trait.EVERY_STEP);
        }
    }

    private static List<KnownLayout> load() {
        Value all = new Value("", Yaml.parse(TextFile.resource(KnownLayout.class, RESOURCE), Place.option(RESOURCE)));
        return all.items("a list").stream()
                .map(Section::new)
                .map(KnownLayout::read)
                .toList();
    }

    private static KnownLayout read(Section keys) {
        Section unlessSet = keys.section("unless_set");
        Map<TraceOption<?>, String> warnings = new LinkedHashMap<>();
        for (TraceOption<?> option : TraceOption.all()) {
            unlessSet.optional(option.key()).ifPresent(warning -> warnings.put(option, warning.text()));
        }
        KnownLayout layout = new KnownLayout(
                keys.required("name").text(),
                keys.optional("starts_with").map(Value::text),
                words(keys, "columns"),
                TraceOptions.read(keys.section("options")),
                keys.flag("absent_in_gaps", false),
                words(keys, "kinds"),
                Collections.unmodifiableMap(warnings));
        keys.finish();
        return layout;
    }

    private static List<String> words(Section keys, String key) {
        return keys.optional(key).stream()
                .flatMap(list -> list.texts().stream())
                .map(Heading::lettersOf)
                .toList();
    }
}
