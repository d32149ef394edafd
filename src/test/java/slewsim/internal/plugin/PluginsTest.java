package slewsim.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.input.Node;
import slewsim.internal.policies.BuiltIn;
import slewsim.model.InputException;
import slewsim.policy.PolicyProvider;

class PluginsTest {
    private static final String PLAN = " implements Policy { public Plan plan(Observation seen) { return null; } }";

    @TempDir
    Path folder;

    @Test
    void builtInPoliciesComeFirstAndFilesCountOnce() throws IOException {
        Path jar = PolicyFiles.jar(folder.resolve("p.jar"), PolicyFiles.PATIENT, "Patient");
        Path again = PolicyFiles.SPOTLIGHT.toAbsolutePath();

        Plugins plugins = Plugins.of(Map.of(Plugins.Role.POLICY, List.of(PolicyFiles.SPOTLIGHT, again)), List.of(jar));
        Catalog catalog = plugins.catalog();

        assertThat(catalog.policies()).startsWith(BuiltIn.ALL.toArray(PolicyProvider[]::new));
        assertThat(ownNames(catalog)).containsExactly("patient", "spotlight");
        assertThat(plugins.files()).containsExactly(PolicyFiles.SPOTLIGHT, jar);
        assertThat(plugins.named(Node.text(again.toString())).text()).isEqualTo("spotlight");
        assertThat(plugins.named(Node.text("static")).text()).isEqualTo("static");
    }

    @Test
    void compiledCodeLoadsWithoutItsSource() throws IOException {
        Path file = PolicyFiles.source(folder, "SNRGreedy2Way", "class SNRGreedy2Way" + PLAN);
        List<Plugins.Source> compiled = Plugins.of(Map.of(Plugins.Role.POLICY, List.of(file)), List.of())
                .sources();
        Files.delete(file);

        assertThat(ownNames(new Plugins(compiled, List.of()).catalog())).containsExactly("snr_greedy2_way");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatWindowsEditorsSave(String charset) throws IOException {
        String text = "\uFEFFpackage lab.mine;\r\nimport slewsim.policy.*;\r\n// γ\r\npublic class Mine" + PLAN;
        Path file = Files.writeString(folder.resolve("draft 2.java"), text, Charset.forName(charset));

        assertThat(ownNames(catalog(List.of(file), List.of()))).containsExactly("mine");
    }

    @Test
    void aSourceCanUseALibraryJarAndOverridesItsOwnOldBuild() throws IOException {
        String provider = """
                public class Mine implements PolicyProvider {
                    public String name() { return %s; }
                    public String description() { return ""; }
                    public Policy create(Options options) { return null; }
                }
                """;
        String library = "public class Library { public static String word() { return \"fresh\"; } }";
        Path old = PolicyFiles.source(folder, "Library", library + provider.formatted("\"old\""));
        Path jar = PolicyFiles.jar(folder.resolve("library.jar"), old);
        Path file = PolicyFiles.source(folder, "Mine", provider.formatted("Library.word()"));

        assertThat(ownNames(catalog(List.of(file), List.of(jar)))).containsExactly("fresh");
    }

    @Test
    void ofSeveralPoliciesTheFilesNamePicksOne() throws IOException {
        Path file = PolicyFiles.source(folder, "B", "class A" + PLAN + "class B" + PLAN);

        assertThat(ownNames(catalog(List.of(file), List.of()))).containsExactly("b");
    }

    static Stream<Arguments> faultySources() {
        String provider = "class Mine implements PolicyProvider { public String description() { return \"\"; }"
                + " public Policy create(Options options) { return null; }\n";
        return Stream.of(
                Arguments.of("class Mine {\n  int x = \"one\";\n}", ":3: incompatible types"),
                Arguments.of("class Mine {}", ": no class here implements slewsim.policy.Policy"),
                Arguments.of("class A" + PLAN + "class B" + PLAN, ": several classes implement Policy (A, B)"),
                Arguments.of("record Mine(int n)" + PLAN, ": Mine needs a constructor without parameters"),
                Arguments.of("class Static" + PLAN, ": the policy name 'static' is taken by a built-in policy"),
                Arguments.of(
                        provider + "public String name() { return \"../up\"; } }",
                        ": '../up' cannot be a policy's name"),
                Arguments.of(
                        provider + "static int n = Integer.parseInt(\"x\"); public String name() { return \"a\"; } }",
                        ": cannot load the policy: java.lang.NumberFormatException: For input string: \"x\" (Mine.java:3)"),
                Arguments.of(
                        provider + "public String name() { return \"a\"; } public java.util.List<Option<?>> options() {"
                                + " var o = Option.flag(\"o\", true, \"\"); return java.util.List.of(o, o); } }",
                        ": the policy a lists the option o twice"));
    }

    @ParameterizedTest
    @MethodSource("faultySources")
    void aFaultySourceIsRefusedWithItsPlace(String body, String message) throws IOException {
        Path file = PolicyFiles.source(folder, "Mine", body);

        assertThatThrownBy(() -> catalog(List.of(file), List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + message);
    }

    @Test
    void aFaultyJarIsRefusedWithItsName() throws IOException {
        Path damaged = Files.writeString(folder.resolve("damaged.jar"), "half a download");
        Path mislisted = PolicyFiles.jar(folder.resolve("mislisted.jar"), PolicyFiles.PATIENT, "Impatient");

        assertThatThrownBy(() -> catalog(List.of(), List.of(damaged)))
                .isInstanceOf(InputException.class)
                .hasMessage(damaged + ": not a jar, or a damaged one");
        assertThatThrownBy(() -> catalog(List.of(), List.of(mislisted)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(mislisted.toString(), "Impatient");
    }

    private static Catalog catalog(List<Path> sources, List<Path> jars) {
        return Plugins.of(Map.of(Plugins.Role.POLICY, sources), jars).catalog();
    }

    private static List<String> ownNames(Catalog catalog) {
        return catalog.policies().stream()
                .skip(BuiltIn.ALL.size())
                .map(PolicyProvider::name)
                .toList();
    }
}
