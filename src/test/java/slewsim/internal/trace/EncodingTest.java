package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.table.TaskTable;

class EncodingTest {
    private static final String TABLE = "t,id,x,y\n0,%1$s,0,0\n1,%1$s,1,0\n";
    private static final String FCD = """
            <?xml version="1.0" encoding="%s"?>
            <fcd-export><timestep time="0"><vehicle id="%s" x="0" y="0"/></timestep></fcd-export>
            """;

    private final Sample sample;

    EncodingTest(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    private Trace read(String text, String charset, String options) {
        return sample.select(text.getBytes(Charset.forName(charset)), options).trace();
    }

    @ParameterizedTest
    @CsvSource({"GBK, 甲车01", "Shift_JIS, バス", "windows-1251, Автобус", "ISO-8859-2, Łódź"})
    void aGuessIsNamedAndTheOptionSettlesIt(String charset, String id) {
        assertThat(read(TABLE.formatted(id), charset, "").warnings())
                .singleElement()
                .asString()
                .contains("read as windows-1252", "trace.encoding");
        Trace trace = read(TABLE.formatted(id), charset, "encoding: " + charset);
        assertThat(trace.movers().get(0).id()).isEqualTo(id);
        assertThat(trace.facts()).containsEntry("encoding", charset);
        assertThat(trace.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"GBK, 甲车01", "ISO-8859-2, Łódź", "windows-1252, Zoë"})
    void xmlIsReadAsItDeclares(String charset, String id) {
        Trace trace = read(FCD.formatted(charset, id), charset, "");
        assertThat(trace.movers().get(0).id()).isEqualTo(id);
        assertThat(trace.facts()).containsEntry("encoding", charset);
        assertThat(trace.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "ANSI", "US-ASCII"})
    void xmlThatDeclaresWronglyNeedsTheOption(String declared) {
        String text = FCD.formatted(declared, "Zoë");
        assertThatThrownBy(() -> read(text, "windows-1252", "")).hasMessageContaining("trace.encoding");
        assertThat(read(text, "windows-1252", "encoding: cp1252")
                        .movers()
                        .get(0)
                        .id())
                .isEqualTo("Zoë");
        assertThat(read(text, "windows-1252", "encoding: cp1252").facts()).containsEntry("encoding", "windows-1252");
    }

    @Test
    void aStrayByteGarblesNothingInSilence() {
        byte[] bytes = ("#?\n" + TABLE.formatted("Zoë")).getBytes(StandardCharsets.UTF_8);
        bytes[1] = (byte) 0xB0;
        assertThat(sample.select(bytes, "").trace().warnings().get(0)).contains("UTF-8 if only a stray byte");
        assertThat(sample.select(bytes, "encoding: utf-8").movers().get(0).id()).isEqualTo("Zoë");
    }

    @Test
    void theFirstAccentMayComeLate() {
        Trace trace = read("t,id,x,y\n" + "0,a,0,0\n".repeat(140_000) + "0,Zoë,0,0\n", "UTF-8", "");
        assertThat(trace.movers().get(0).id()).isEqualTo("Zoë");
        assertThat(trace.facts()).doesNotContainKey("encoding");
    }

    @Test
    void aTaskTableNamesUsersInAnySpellingOfTheirLetters() {
        String text = "time_s,user,bits\n0,Zoe\u0308,8\n1,'=a,8\n";
        TraceOptions options = TraceOptions.read(Sample.keys(""), TraceOptions.Content.TASKS);
        Path table = sample.file(text.getBytes(StandardCharsets.UTF_16));
        assertThat(TaskTable.read(table, options, Set.of("Zoë", "=a")).byUser()).containsOnlyKeys("Zoë", "=a");

        sample.file("time_s,user,bits\n0,甲车,8\n".getBytes(Charset.forName("GBK")));
        assertThatThrownBy(() -> TaskTable.read(table, options, Set.of("甲车")))
                .hasMessageContaining("read as windows-1252");
    }

    @Test
    void anUnknownEncodingIsRefused() {
        sample.assertRefused(TABLE, "encoding: 'no such'", "expected an encoding such as");
    }
}
