package slewsim.internal.trace.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.TextFile;
import slewsim.internal.input.Value;
import slewsim.internal.input.Yaml;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.TraceOption;
import slewsim.internal.trace.option.TraceOptions;

/** What is known of the tables that one program or data set writes: an entry of {@value #RESOURCE}, which explains its keys. */
record KnownLayout(Node entry) {
    private static final String RESOURCE = "/slewsim/trace/layouts.yaml";
    private static final Node ALL = Yaml.parse(TextFile.resource(KnownLayout.class, RESOURCE), Place.option(RESOURCE));

    /** The layout that a file's first words give away. */
    static Optional<KnownLayout> ofTitle(String head) {
        String start = head.stripLeading().replaceFirst("^\"", "");
        return withAll("starts_with", words -> start.regionMatches(true, 0, words, 0, words.length()));
    }

    static Optional<KnownLayout> ofHeader(List<String> header) {
        List<String> names = header.stream().map(Column::lettersOf).toList();
        return withAll("columns", name -> names.contains(Column.lettersOf(name)));
    }

    /** Adds its options to those that were given, and tells the user. */
    void applyTo(TraceFile file) {
        Section keys = Section.of(entry);
        TraceOptions given = file.options();
        file.assume(TraceOptions.read(keys.section("options")));
        String name = keys.required("name").text();
        file.fact("layout", name);
        for (TraceOption<?> option : TraceOption.all()) {
            entry.at("unless_set." + option.key())
                    .filter(warning -> !given.has(option) && file.options().has(option))
                    .ifPresent(warning -> file.warn("read as a table from " + name + ", so " + warning.text()));
        }
    }

    boolean isAbsentInGaps() {
        return Section.of(entry).flag("absent_in_gaps", false);
    }

    /** The prefixes of the columns, where each kind of user has its own. */
    List<String> kinds() {
        return texts("kinds");
    }

    private List<String> texts(String key) {
        return Section.of(entry).optional(key).map(Value::texts).orElse(List.of());
    }

    /** The first layout that has texts under a key, all of which fit. */
    private static Optional<KnownLayout> withAll(String key, Predicate<String> fits) {
        return ALL.items().stream()
                .filter(entry -> entry.child(key).isPresent())
                .map(KnownLayout::new)
                .filter(layout -> layout.texts(key).stream().allMatch(fits))
                .findFirst();
    }
}
