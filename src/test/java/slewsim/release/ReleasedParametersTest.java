package slewsim.release;

import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import slewsim.SlewScenario;

/** Catches a break that japicmp lets pass: a parameter that changes from {@code List<A>} to {@code List<B>}. */
class ReleasedParametersTest {
    @Test
    void everyParameterKeepsItsTypeArguments() throws IOException {
        JavaClasses now = new ClassFileImporter()
                .withImportOption(location -> !location.contains("/slewsim/internal/"))
                .importUrl(
                        SlewScenario.class.getProtectionDomain().getCodeSource().getLocation());
        try (JarFile api = new JarFile("src/release/api.jar")) {
            List<String> released = signatures(new ClassFileImporter().importJar(api));

            assertThat(released).isNotEmpty().isSubsetOf(signatures(now));
        }
    }

    private static List<String> signatures(JavaClasses classes) {
        return classes.stream()
                .filter(type -> type.getModifiers().contains(PUBLIC))
                .flatMap(ReleasedParametersTest::signatures)
                .toList();
    }

    private static Stream<String> signatures(JavaClass type) {
        return Stream.concat(type.getConstructors().stream(), type.getAllMethods().stream())
                .filter(unit -> unit.getModifiers().contains(PUBLIC)
                        && unit.getOwner().getName().startsWith("slewsim."))
                .filter(unit -> unit.getParameterTypes().stream().anyMatch(JavaParameterizedType.class::isInstance))
                .map(unit -> type.getName() + "." + unit.getName()
                        + unit.getParameterTypes().stream()
                                .map(JavaType::getName)
                                .toList());
    }
}
