package slewsim.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** The DESMO-J adapter compiles only with DESMO-J, so its released API is held in its source, which parses without. */
class DesmoApiTest {
    @Test
    void stationModelKeepsItsPublicMembers() throws IOException {
        ClassTree model = parse("src/desmoj/java/slewsim/host/desmoj/StationModel.java");

        assertThat(model.getModifiers().getFlags()).contains(Modifier.PUBLIC);
        assertThat(model.getExtendsClause()).hasToString("Model");
        assertThat(publicSignatures(model))
                .contains(
                        "new(Model, String, SlewScenario, RunListener...)",
                        "BaseStation station()",
                        "String description()",
                        "void init()",
                        "void doInitialSchedules()");
    }

    private static ClassTree parse(String file) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask) javac.getTask(null, files, null, null, null, files.getJavaFileObjects(file));
            return (ClassTree) task.parse().iterator().next().getTypeDecls().get(0);
        }
    }

    private static Stream<String> publicSignatures(ClassTree type) {
        return type.getMembers().stream()
                .filter(MethodTree.class::isInstance)
                .map(MethodTree.class::cast)
                .filter(method -> method.getModifiers().getFlags().contains(Modifier.PUBLIC))
                .map(DesmoApiTest::signature);
    }

    /** The declaration without its body, its annotations and the names of its parameters. */
    private static String signature(MethodTree method) {
        String parameters = method.getParameters().stream()
                .map(parameter -> parameter.toString().replaceFirst(" \\w+$", ""))
                .collect(joining(", ", "(", ")"));
        return (method.getReturnType() == null ? "new" : method.getReturnType() + " " + method.getName())
                + parameters
                + (method.getThrows().isEmpty() ? "" : " throws " + method.getThrows());
    }
}
