package slewsim.internal.trace.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.TextFile;
import slewsim.internal.input.Yaml;
import slewsim.internal.trace.option.TraceOptions;

class KnownLayoutTest {
    /** A misspelt key would be passed over, and feet then read as metres. */
    @Test
    void everyKeyOfTheShippedLayoutsIsRead() {
        Node all = Yaml.parse(TextFile.resource(KnownLayout.class, "/slewsim/trace/layouts.yaml"), Place.DEFAULT);

        assertThat(all.items()).isNotEmpty().allSatisfy(entry -> {
            assertThat(entry.parts())
                    .isSubsetOf("name", "starts_with", "columns", "options", "absent_in_gaps", "kinds", "unless_set");
            Section options = Section.of(entry).section("options");
            TraceOptions.read(options);
            assertThat(options.finish().parts())
                    .containsAll(
                            entry.at("unless_set").orElse(Node.Mapping.EMPTY).parts());
        });
    }
}
