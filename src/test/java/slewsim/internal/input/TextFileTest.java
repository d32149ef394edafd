package slewsim.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    private Path folder;

    private TextFile saved(String text, String charset) throws IOException {
        return TextFile.read(Files.write(folder.resolve("f"), text.getBytes(Charset.forName(charset))), 1 << 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a", "ö", "id: Björn", "t,ç\n1,2\n", "€", "车", "ب", "π φ", "🚗", "~{"})
    void unicodeIsNeverInDoubtHoweverShort(String text) throws IOException {
        for (TextFile file : new TextFile[] {
            saved(text, "UTF-8"),
            saved("\uFEFF" + text, "UTF-8"),
            saved("\uFEFF" + text, "UTF-16LE"),
            saved("\uFEFF" + text, "UTF-16BE")
        }) {
            assertThat(file.text()).isEqualTo(text);
            assertThat(file.encoding().guessed()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zoë", "t (µs),lat (°)\n", "1\u00a0200 €", "Søren–Åsa"})
    void otherBytesAreGuessedToBeWesternWindows(String text) throws IOException {
        TextFile file = saved(text, "windows-1252");
        assertThat(file.text()).isEqualTo(text);
        assertThat(file.encoding().guessed()).isTrue();
        assertThatThrownBy(() -> file.requireCertain(text, file.place())).hasMessageContaining("read as windows-1252");
    }

    @Test
    void aHeadMayEndInsideACharacter() {
        byte[] head = {'i', 'd', ',', 'x', ',', 'y', '\n', 'Z', 'o', (byte) 0xC3};
        assertThat(Encoding.of(head, false).charset()).isEqualTo(StandardCharsets.UTF_8);
    }
}
