package slewsim.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.model.InputException;

class SectionTest {
    private enum Mount {
        GREAT_CIRCLE,
        PAN_TILT
    }

    /** Reads a small schema, and returns the document with its defaults filled in. */
    private static String read(String text) {
        Section root = Section.of(Yaml.parse(text, Place.option("s.yaml")));
        root.integer("seed", 1, 0, Long.MAX_VALUE);
        Section actuator = root.section("actuator", "mount");
        actuator.choice("mount", Mount.GREAT_CIRCLE);
        actuator.number("speed_deg_s", 360, Range.of(1, 1e9).orInfinite());
        return YamlWriter.write(root.finish()).replaceAll("\\s+", " ").strip();
    }

    @Test
    void fillsInDefaults() {
        assertThat(read("")).isEqualTo("seed: 1 actuator: mount: great_circle speed_deg_s: 360");
        assertThat(read("{seed: 1e3, actuator: Pan_Tilt}"))
                .isEqualTo("seed: 1e3 actuator: mount: Pan_Tilt speed_deg_s: 360");
        assertThat(read("actuator: {speed_deg_s: .inf}")).endsWith(".inf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sead: 2                         | sead: unknown key; did you mean 'seed'?
            actuator: {speed: 2}            | actuator.speed: unknown key; did you mean 'speed_deg_s'?
            actuator: {speed_deg_s: 1,5}    | actuator.5: unknown key; if a comma cut a number in two
            actuator: {speed_deg_s: .nan}   | actuator.speed_deg_s: expected a number from 1 to 1000000000, or .inf, found '.nan'
            actuator: {speed_deg_s: 0}      | actuator.speed_deg_s: expected a number from 1
            actuator: pantilt               | actuator.mount: unknown value 'pantilt'; did you mean 'pan_tilt'?
            actuator:                       | actuator: expected its mount, or keys and values, found nothing
            actuator: [1]                   | actuator: expected keys and values
            seed: 1.7                       | seed: expected a whole number
            seed:                           | seed: expected a whole number from 0 to 9223372036854775807, found nothing
            """)
    void namesTheLineTheKeyAndWhatIsAllowed(String line, String message) {
        assertThatThrownBy(() -> read("# a comment\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml:2: " + message);
    }

    @Test
    void keepsEveryDigitOfALargeWholeNumber() {
        assertThat(new Value("seed", Node.word("9007199254740993")).integer(0, Long.MAX_VALUE))
                .isEqualTo(9007199254740993L);
    }
}
