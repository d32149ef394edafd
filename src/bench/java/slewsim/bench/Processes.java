package slewsim.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import slewsim.internal.numeric.Nanos;

/** Runs and times other programs. */
final class Processes {
    private Processes() {}

    /** What a command prints, if it succeeds. Its stderr goes to a log. */
    static String output(List<String> command) throws IOException, InterruptedException {
        return output(command, "");
    }

    /** What a class of the benchmark prints in a Java of its own. */
    static String java(String option, Class<?> main) throws IOException, InterruptedException {
        return java(option, "", main, List.of());
    }

    /** The same with arguments, and with {@code classPathStart} ahead of the benchmark's own classes. */
    static String java(String option, String classPathStart, Class<?> main, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-Dfile.encoding=UTF-8",
                option,
                "-cp",
                classPathStart + System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(arguments);
        return output(command);
    }

    /** The wall time of {@code ./slewsim} with these arguments, in seconds. */
    static double slewsimS(String javaOptions, String arguments) throws IOException, InterruptedException {
        return wallS("./slewsim " + arguments, javaOptions);
    }

    /** Each command's median wall time, in seconds. They take turns, so that a change in the machine's load meets all alike. */
    static double[] medianS(int rounds, String... commands) throws IOException, InterruptedException {
        double[][] seconds = new double[commands.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int c = 0; c < commands.length; c++) {
                seconds[c][round] = wallS(commands[c], "");
            }
        }
        return Arrays.stream(seconds)
                .mapToDouble(own -> StatUtils.percentile(own, 50))
                .toArray();
    }

    private static double wallS(String command, String javaOptions) throws IOException, InterruptedException {
        long start = System.nanoTime();
        output(List.of(command.split(" ", -1)), javaOptions);
        return Nanos.toSeconds(System.nanoTime() - start);
    }

    private static String output(List<String> command, String javaOptions) throws IOException, InterruptedException {
        Path log = Files.createDirectories(Path.of("target/bench")).resolve("stderr.txt");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
        builder.environment().put("SLEWSIM_JAVA_OPTS", javaOptions);
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
        }
        return printed;
    }
}
