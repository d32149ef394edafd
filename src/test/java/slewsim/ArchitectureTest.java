package slewsim;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import slewsim.model.Device;

/** The rules that docs/design.md states. */
class ArchitectureTest {
    /** Each package uses only those on earlier rows, and its own sub-packages. The empty name is the root package. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("model", "numeric", "limit"),
            Set.of("input", "geometry"),
            Set.of("actuator", "mobility", "workload"),
            Set.of("radio"),
            Set.of("trace", "solver", "delivery"),
            Set.of("policy"),
            Set.of("observe"),
            Set.of("policies"),
            Set.of("plugin", "sim"),
            Set.of("scenario"),
            Set.of("results"),
            Set.of("study"),
            Set.of("report", "spark"),
            Set.of("", "host", "library"),
            Set.of("cli"),
            Set.of("python", "bench"));

    /** The methods of {@link Math} that IEEE 754 defines to the last bit. */
    private static final Pattern EXACT =
            Pattern.compile("abs|min|max|rint|floor|ceil|round|sqrt|floorDiv|floorMod|\\w+Exact");

    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(Device.class.getProtectionDomain().getCodeSource().getLocation());

    /** The interfaces of the library's results lie low, since the simulator's records implement them. */
    private static String part(JavaClass type) {
        if (type.getBaseComponentType().getName().matches("slewsim\\.\\w+Result(\\$.*)?")) {
            return "policy";
        }
        return type.getPackageName()
                .replaceFirst("^slewsim(\\.internal)?\\.?", "")
                .replaceFirst("\\..*", "");
    }

    private static int layer(JavaClass type) {
        return IntStream.range(0, LAYERS.size())
                .filter(row -> LAYERS.get(row).contains(part(type)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getPackageName() + " is in no layer"));
    }

    @Test
    void packagesUseOnlyEarlierLayers() {
        int library = LAYERS.indexOf(Set.of("", "host", "library"));
        assertThat(MAIN.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("slewsim"))
                        .filter(use -> !part(use.getOriginClass()).equals(part(use.getTargetClass())))
                        .filter(use -> layer(use.getTargetClass()) >= layer(use.getOriginClass()))
                        .filter(use ->
                                layer(use.getTargetClass()) != library || layer(use.getOriginClass()) != library))
                .isEmpty();
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        assertThat(MAIN.stream()
                        .filter(type -> !type.getPackageName().contains(".internal")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(unit -> unit.getAllInvolvedRawTypes().stream()
                                .anyMatch(type -> type.getPackageName().contains(".internal")))
                        .map(JavaCodeUnit::getFullName))
                .isEmpty();
    }

    @Test
    void onlyTheCommandLinePrintsLogsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackages("slewsim.internal.cli..", "slewsim.bench..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.logging..")
                .check(MAIN);
    }

    @Test
    void nothingKeepsStaticState() {
        fields().that().areStatic().should().beFinal().check(MAIN);
    }

    @Test
    void arithmeticIsTheSameOnEveryJdk() {
        noClasses()
                .should()
                .callMethodWhere(describe(
                        "an inexact method of Math",
                        (JavaMethodCall call) -> call.getTargetOwner().isEquivalentTo(Math.class)
                                && !EXACT.matcher(call.getName()).matches()))
                .orShould()
                .callMethod(Double.class, "toString", double.class)
                .check(MAIN);
    }
}
