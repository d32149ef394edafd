package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.trace.option.TraceOptions.Format;
import slewsim.model.InputException;

/** Damages a good file of each format at random. The outcome must be sound motion, or an error that names the file. */
class MutationTest {
    private static final int TRIES = Integer.getInteger("mutations", 250);
    private static final List<String> SCRAPS = List.of(
            "",
            "\n",
            " ",
            "\"",
            ",",
            ";",
            "#",
            "-",
            ".",
            ":",
            "<",
            ">",
            "&",
            "/",
            "0",
            "9",
            "e9",
            "e-320",
            "NaN",
            "1e308",
            "99999999999999999999",
            "é",
            "\uFFFD",
            "\t",
            "<!",
            "]]>",
            "(",
            "[");

    private final Sample sample;

    MutationTest(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    static Stream<Arguments> files() {
        return Stream.concat(
                FormatsTest.files(),
                Stream.of(
                        Arguments.of(
                                Format.CSV,
                                "Log\nDate;Time;Lat;Lon;Alt [ft]\n31/01/2024;9:59:59,5;50,1;8,2;3\n1/2/2024;10:00:01;50,1;8,3;\n"),
                        Arguments.of(Format.NS2, FormatsTest.NS2 + "$ns_ at 3 \"$node_(3) set Y_ 50\"\n")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void aDamagedFileIsReadOrRefused(Format format, String text) throws IOException {
        Random random = new Random(text.hashCode());
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            String damaged = damage(text, random);
            byte[] bytes = damaged.getBytes(StandardCharsets.UTF_8);
            bytes = i % 10 == 0 ? Sample.gzip(bytes) : bytes;
            if (i % 5 == 0 && bytes.length > 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                assertSound(sample.select(bytes, random.nextBoolean() ? "" : "format: " + format));
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .startsWith(sample.folder().resolve("trace") + ":")
                        .doesNotContain("\n");
                refused++;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("try " + i + " failed on:\n" + damaged, e);
            }
        }
        assertThat(refused).as("both outcomes occur").isStrictlyBetween(0, TRIES);
    }

    private static String damage(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(damaged.length() + 1);
            int to = FastMath.min(damaged.length(), from + random.nextInt(40));
            switch (random.nextInt(6)) {
                case 0 -> damaged.delete(from, to);
                case 1 -> damaged.insert(random.nextInt(damaged.length() + 1), damaged.substring(from, to));
                case 2 -> damaged.setLength(to);
                default -> damaged.replace(from, from + random.nextInt(2), SCRAPS.get(random.nextInt(SCRAPS.size())));
            }
        }
        return damaged.toString();
    }

    private static void assertSound(Selection selection) {
        assertThat(new MotionStatistics(selection.spanned()).presentS()).isFinite();
        for (Mover mover : selection.replayed()) {
            double nowS = 0;
            for (Leg leg : mover.route()) {
                assertThat(leg.startS()).isGreaterThanOrEqualTo(nowS);
                assertThat(leg.fromM().getNorm() + leg.toM().getNorm()).isFinite();
                nowS = leg.endS();
            }
        }
    }
}
