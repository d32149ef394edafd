package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JVM of its own, started in a folder, with its output in a file. Closing it ends it and its children. */
public final class Program implements AutoCloseable {
    /** The runnable jar. */
    public static final Path JAR = Path.of("target/slewsim.jar").toAbsolutePath();

    /** The program that runs these tests. */
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final long PATIENCE_S = 300;

    private final Process process;
    private final Path log;

    public Program(Path folder, Map<String, String> environment, Object... javaArguments) throws IOException {
        this(
                Stream.concat(Stream.of(JAVA), Arrays.stream(javaArguments).map(String::valueOf))
                        .toList(),
                folder,
                environment);
    }

    /** Starts any command, such as a shell that starts the JVMs. */
    public Program(List<String> command, Path folder, Map<String, String> environment) throws IOException {
        log = Files.createTempFile("slewsim", ".log");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    /** The command line on this JVM's classes, with one option for Java and arguments that hold no space. */
    public static Program slewsim(Path folder, Map<String, String> environment, String javaOption, String arguments)
            throws IOException {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        return new Program(
                folder,
                environment,
                Stream.concat(
                                Stream.of(
                                        "-XX:TieredStopAtLevel=1",
                                        "-XX:+UseSerialGC",
                                        javaOption,
                                        "-cp",
                                        classPath,
                                        Main.class.getName()),
                                Stream.of(arguments.split(" ")))
                        .toArray());
    }

    public Process process() {
        return process;
    }

    /** What it has printed so far, on either stream. */
    public String output() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    /** Waits, while it runs, for something to come true. */
    public void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_S);
        while (!condition.call()) {
            boolean hopeless = process.waitFor(100, TimeUnit.MILLISECONDS) || System.nanoTime() - deadline > 0;
            assertThat(hopeless)
                    .as("gave up waiting for %s: %s", what, output())
                    .isFalse();
        }
    }

    /** Waits for it to end with a status, and gives its output. */
    public String endsWith(int status) throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE_S, TimeUnit.SECONDS))
                .as("it ended: %s", output())
                .isTrue();
        assertThat(process.exitValue()).as("%s", output()).isEqualTo(status);
        return output();
    }

    @Override
    public void close() throws IOException {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
        Files.deleteIfExists(log);
    }
}
