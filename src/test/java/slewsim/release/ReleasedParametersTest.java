package slewsim.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import slewsim.SlewScenario;

/** Catches a break that japicmp lets pass: a parameter that changes from {@code List<A>} to {@code List<B>}. */
class ReleasedParametersTest {
    private static final Path API = Path.of("src/release/api.jar");

    /** The name and parameters of a method or constructor, if a parameter has type arguments. */
    private static final Pattern GENERIC_SIGNATURE = Pattern.compile("\\w+\\(.*<.*\\)");

    @Test
    void everyParameterKeepsItsTypeArguments() throws IOException, URISyntaxException {
        Path thisBuild = Path.of(SlewScenario.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (JarFile api = new JarFile(API.toFile())) {
            List<String> publicTypes = api.stream()
                    .map(entry -> entry.getName().replaceFirst("\\.class$", ""))
                    .filter(type -> javap(API, type).lines().anyMatch(line -> line.startsWith("public ")))
                    .toList();

            assertThat(publicTypes.stream().flatMap(type -> signatures(API, type)))
                    .isNotEmpty()
                    .isSubsetOf(publicTypes.stream()
                            .flatMap(type -> signatures(thisBuild, type))
                            .toList());
        }
    }

    private static Stream<String> signatures(Path classes, String type) {
        return GENERIC_SIGNATURE.matcher(javap(classes, type)).results().map(found -> type + " " + found.group());
    }

    private static String javap(Path classes, String type) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        int status = ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(out, out, "-protected", "-cp", classes.toString(), type);
        assertThat(status).as(text.toString()).isZero();
        return text.toString();
    }
}
