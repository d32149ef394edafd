package slewsim.internal.results.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.model.InputException;

class JsonTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("a.json"), text);
    }

    @Test
    void readsWhatIsJsonButNotYaml() throws IOException {
        Section root = Json.read(
                file("\uFEFF{\"format\": 1,\r\n\t\"ids\": [\"null\", \"a\u007fb\"],\r\n\t\"in\": {\"rate\": 1.5E3}}"));

        assertThat(root.required("ids").items("a list")).map(Value::text).containsExactly("null", "a\u007fb");
        assertThat(root.section("in").required("rate").number(Range.FINITE)).isEqualTo(1500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                           | a.json: not valid JSON: the file is empty
            {"format": 1,/"a": [1        | a.json:2: not valid JSON: it is cut short
            {"format": 1}/{}             | a.json:2: not valid JSON: more follows its end
            {"format": 1,/"format": 1}   | a.json:2: not valid JSON: Duplicate field 'format'
            format: 1                    | a.json:1: not valid JSON
            [1]                          | a.json:1: expected keys and values
            {//"format": "one"}          | a.json:3: format: expected a whole number
            {"format": 2}                | a.json:1: format: these results are from a newer slewsim
            """)
    void aFaultIsNamedWithItsLine(String lines, String message) throws IOException {
        Path file = file(lines.replace('/', '\n'));

        assertThatThrownBy(() -> Json.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
