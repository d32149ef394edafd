package slewsim.internal.plugin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.FastMath;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.input.TextFile;
import slewsim.model.InputException;
import slewsim.policy.Policy;

/**
 * Compiles one Java file in memory, with the JDK's compiler. It reads no other source and writes nothing. A Java without the
 * compiler's module cannot even load this class, so it is touched only for a file.
 */
final class SourceCompiler {
    private static final int MAX_BYTES = 16 << 20;
    private static final int ERRORS_SHOWN = 10;

    /** A class from each library that users' code may use. */
    private static final List<Class<?>> LIBRARIES =
            List.of(Policy.class, FastMath.class, Vector3D.class, StatUtils.class, Graph.class, Nullable.class);

    private SourceCompiler() {}

    /** The bytecode by binary name, compiled against slewsim, its libraries and {@code jars}. Errors name their lines. */
    static Map<String, byte[]> compile(Path file, List<Path> jars) {
        String text = read(file);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw Place.of(file)
                    .error("this Java has no compiler; run slewsim on a JDK, or put a policy in a jar for --plugins");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(diagnostics, Locale.ROOT, null)) {
            files.setLocationFromPaths(
                    StandardLocation.CLASS_PATH,
                    Stream.concat(LIBRARIES.stream().map(ClassHome::of).distinct(), jars.stream())
                            .toList());
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            Output output = new Output(files);
            JavaCompiler.CompilationTask task = compiler.getTask(
                    Writer.nullWriter(),
                    output,
                    diagnostics,
                    List.of("-proc:none", "-g"),
                    null,
                    List.of(new Text(file, text)));
            if (!task.call()) {
                throw new InputException(errors(file, text, diagnostics));
            }
            return output.classes;
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
    }

    /** The file's text. Letters that may be garbled could change what the code does, so only comments may hold them. */
    private static String read(Path file) {
        TextFile source = TextFile.read(file, MAX_BYTES);
        List<String> lines = source.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String code = lines.get(i).strip().replaceFirst("^(/?\\*|//).*|//[^\"]*$", "");
            source.requireCertain(code, source.place().atLine(i + 1));
        }
        return source.text();
    }

    private static String errors(Path file, String text, DiagnosticCollector<JavaFileObject> diagnostics) {
        List<String> lines = text.lines().toList();
        List<String> errors = new ArrayList<>();
        for (Diagnostic<?> found : diagnostics.getDiagnostics()) {
            if (found.getKind() == Diagnostic.Kind.ERROR) {
                int line = (int) Math.max(0, found.getLineNumber());
                String quoted = line > 0 && line <= lines.size()
                        ? "\n    " + lines.get(line - 1).strip()
                        : "";
                errors.add(Place.of(file).atLine(line) + ": " + found.getMessage(Locale.ROOT) + quoted);
            }
        }
        return errors.stream().limit(ERRORS_SHOWN).collect(Collectors.joining("\n"))
                + (errors.size() > ERRORS_SHOWN ? "\nand " + (errors.size() - ERRORS_SHOWN) + " more errors" : "");
    }

    private static final class Text extends SimpleJavaFileObject {
        private final String text;

        Text(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        /** As with {@code java File.java}, a public class need not be named like its file. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind wanted) {
            return !simpleName.endsWith("-info");
        }
    }

    /** Keeps the class files that the compiler writes. */
    private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, byte[]> classes = new TreeMap<>();

        Output(JavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(className, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
