package slewsim.internal.plugin;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import slewsim.policy.PolicyProvider;

/** Users' policies, as files for tests. */
public final class PolicyFiles {
    public static final Path SPOTLIGHT = Path.of("examples/policies/Spotlight.java");
    public static final Path PATIENT = Path.of("examples/policies/Patient.java");

    private PolicyFiles() {}

    /** Writes a source file whose {@code body} starts on line 2, with the policy API imported. */
    public static Path source(Path folder, String name, String body) throws IOException {
        return Files.writeString(folder.resolve(name + ".java"), "import slewsim.policy.*;\n" + body);
    }

    /** Compiles a source file into a jar that lists these providers. */
    public static Path jar(Path jar, Path source, String... providers) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        SourceCompiler.compile(source, List.of())
                .forEach((name, code) -> entries.put(name.replace('.', '/') + ".class", code));
        entries.put(
                "META-INF/services/" + PolicyProvider.class.getName(),
                String.join("\n", providers).getBytes(StandardCharsets.UTF_8));
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }
}
