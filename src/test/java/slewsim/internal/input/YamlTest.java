package slewsim.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.model.InputException;

class YamlTest {
    private static final Place FILE = Place.option("s.yaml");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: 1/b: 2/a: 3          | s.yaml:3: duplicate key 'a'; it is also on line 1
            a: [1, 2/b: 3           | s.yaml:2: not valid YAML
            a: 1/---/b: 2           | s.yaml:2: a second YAML document
            a: &x [1, *x]           | s.yaml:1: the alias *x has no finished anchor
            [1]: 2                  | s.yaml:1: a key must be a plain name
            """)
    void refusesByLine(String lines, String message) {
        assertThatThrownBy(() -> Yaml.parse(lines.replace('/', '\n'), FILE))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void pointsOutANoBreakSpace() {
        assertThatThrownBy(() -> Yaml.parse("a: 1\nb:\u00a02\nc: 3\n", FILE))
                .hasMessageContaining("line 2 has a no-break space");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "C:\\Users\\me\\t.csv",
                "\\UFFFFFFFF",
                "\\U00110000",
                "D:\\data",
                "runs\\xy.csv",
                "C:\\x",
                "a\\U12"
            })
    void aBadEscapeHasItsLineAndAHint(String written) {
        assertThatThrownBy(() -> Yaml.parse("a: 1\nfile: \"" + written + "\"\nb: 2\n", FILE))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml:2: not valid YAML")
                .hasMessageContaining("Windows path in single quotes");
    }

    @Test
    void aPathWhoseBackslashesAreGoodEscapesGetsTheHintToo() {
        assertThatThrownBy(() -> Section.of(Yaml.parse("file: \"C:\\temp\\new.csv\"", FILE))
                        .file("file"))
                .hasMessageContainingAll("'C:\\temp\\new.csv'", "Windows path in single quotes");
    }

    @Test
    void aMessageShowsALineBreak() {
        Value id = Section.of(Yaml.parse("id: |\n  car\n", FILE)).required("id");
        assertThat(id.expected("one line")).hasMessageEndingWith("found 'car\\n'");
    }

    @Test
    void inAnotherEncodingOnlyCommentsMayHaveAccents(@TempDir Path folder) throws IOException {
        Charset windows = Charset.forName("windows-1252");
        Path file = Files.write(folder.resolve("s.yaml"), "# 5°\nid: Zoe\n".getBytes(windows));
        assertThat(Section.of(Yaml.read(file)).required("id").text()).isEqualTo("Zoe");
        Files.write(file, "# 5°\nid: Zoë\n".getBytes(windows));
        assertThatThrownBy(() -> Yaml.read(file)).hasMessageContainingAll("s.yaml:2:", "windows-1252", "'Zoë'");
    }

    @Test
    void refusesAliasesThatMultiply() {
        StringBuilder text = new StringBuilder("a0: &a0 [x, x]\n");
        for (int level = 1; level < 45; level++) {
            text.append("a%d: &a%d [*a%d, *a%d]\n".formatted(level, level, level - 1, level - 1));
        }
        assertThatThrownBy(() -> Yaml.parse(text.toString(), FILE)).hasMessageContaining("with aliases expanded");
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> Yaml.parse("[".repeat(100_000), FILE)).hasMessageContaining("nested deeper");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatWindowsSaves(String charset, @TempDir Path folder) throws IOException {
        Path file =
                Files.write(folder.resolve("s.yaml"), "\uFEFF# é\r\nid: Zoë\r\n".getBytes(Charset.forName(charset)));
        Value id = Section.of(Yaml.read(file)).required("id");
        assertThat(id.text()).isEqualTo("Zoë");
        assertThat(id.node().place().line()).isEqualTo(2);
    }

    @Property(seed = "3", tries = 300)
    void anyTextIsWrittenSoThatItReadsBack(@ForAll String text) {
        Node written = Node.Mapping.empty(FILE).with("key", Node.text(text));
        Node read = Section.of(Yaml.parse(YamlWriter.write(written), FILE))
                .required("key")
                .node();
        assertThat(((Node.Scalar) read).text()).isEqualTo(text);
    }

    @Test
    void aDamagedDocumentIsReadOrRefused() {
        String text = "a: &x {b: [1, 2e3], c: \"t\\u00e9\"}\nd:\n  - *x\n  - e: |\n      text\n";
        Random random = new Random(5);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            char[] damaged = text.toCharArray();
            for (int edit = 0; edit < 2; edit++) {
                damaged[random.nextInt(damaged.length)] = (char) random.nextInt(128);
            }
            try {
                Yaml.parse(new String(damaged), FILE);
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("s.yaml");
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, 3000);
    }
}
