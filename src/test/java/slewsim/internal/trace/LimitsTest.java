package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.trace.io.Limits;
import slewsim.model.InputException;

class LimitsTest {
    private final Sample sample;

    LimitsTest(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1_100_000})
    void entitiesAreRefusedUnread(int paddingBefore) throws IOException {
        Path other = Files.writeString(sample.folder().resolve("other.txt"), "not for the reader");
        String text = "<!--" + " ".repeat(paddingBefore) + "-->\n<!DOCTYPE gpx [<!ENTITY e SYSTEM \"" + other.toUri()
                + "\">]>\n<gpx><trk><trkseg><trkpt lat=\"0\" lon=\"0\"><time>&e;</time></trkpt></trkseg></trk></gpx>";
        sample.assertRefused(text, "", "trace:2:", "DOCTYPE");
    }

    @Test
    void deepXmlIsRefused() {
        sample.assertRefused("<gpx>" + "<a>".repeat(200), "", "deeper than the limit");
    }

    @Test
    void anEndlessLineIsRefused() {
        String filler = "1".repeat(Limits.PIECE_BYTES + 100_000);
        sample.assertRefused(FormatsTest.NS2 + filler, "", "trace:12:", "longer than the limit");
        sample.assertRefused(CsvFormatTest.CLEAN + filler, "", "trace:6:", "longer than the limit");
        sample.assertRefused("<gpx a=\"" + filler, "", "trace:1:", "longer than the limit");
    }

    @Test
    void aGzipBombIsRefused() throws IOException {
        byte[] bomb =
                Sample.gzip(("<gpx>" + " ".repeat(2 * (int) Limits.GZIP_FREE_BYTES)).getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> sample.select(bomb, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("times its size");
    }

    @Test
    void whatIsNoTextIsNamed() throws IOException {
        byte[] packed = Sample.gzip(FormatsTest.FCD.getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> sample.select(Arrays.copyOf(packed, packed.length - 20), ""))
                .hasMessageContaining("cut short");
        sample.assertRefused("PK\3\4 a workbook", "", "save it as CSV");
        sample.assertRefused("ULog\1\22\0\0\0", "", "not a text file");
        sample.assertRefused(" \n", "", "empty");
    }
}
