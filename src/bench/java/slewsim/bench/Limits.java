package slewsim.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Nanos;

/** Tries the cases of {@code docs/limits.md} at their full size, each in a process of its own, and prints its table. */
public final class Limits {
    private static final Path FOLDER = Path.of("target/bench/limits");
    private static final int PASSERS_BY = 1_000_000;
    private static final Pattern ADVISED = Pattern.compile("-Xmx\\w+");
    private static final Pattern SIGN_OF_LIFE = Pattern.compile("\\d+/\\d+ \\([^)]*\\)");

    /** A process that has ended. */
    private record Ended(int status, String messages, double seconds) {}

    private final String launcher;

    private Limits(String launcher) {
        this.launcher = launcher;
    }

    /** The arguments are the launcher, and then any of {@code runs}, {@code study} and {@code waits}. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Limits limits = new Limits(args[0]);
        List<String> parts = List.of(args).subList(1, args.length);
        Files.createDirectories(FOLDER);
        Table.header("Case", "Heap", "Outcome");
        if (parts.contains("runs")) {
            limits.runs();
        }
        if (parts.contains("study")) {
            limits.study();
        }
        if (parts.contains("waits")) {
            limits.waits();
        }
    }

    private void runs() throws IOException, InterruptedException {
        String array =
                run("array", "{duration_s: 2, policy: fixed, array: {rows: 64, columns: 64}, users: [{count: 500}]}");
        report("500 users at 4096 antennas", "-Xmx1g", array);
        report("The same", report("The same", "-Xmx128m", array), array);

        try (Writer rows = Files.newBufferedWriter(FOLDER.resolve("million.csv"))) {
            rows.write("time,id,x,y,z\n");
            for (int user = 0; user < PASSERS_BY; user++) {
                rows.write(user + ",u" + user + ",5,-10,20\n" + (user + 3) + ",u" + user + ",5,10,20\n");
            }
        }
        String trace = run("trace", "{duration_s: 10, users: [{trace: million.csv}]}");
        report("The same", report("10 s of a trace in which a million users pass", "-Xmx128m", trace), trace);
    }

    private void study() throws IOException, InterruptedException {
        String compare = "compare " + scenario("study", "{duration_s: 1}") + " --policies fixed,fan --out "
                + FOLDER.resolve("study");
        report("A study of 100,000 runs, with its page", "-Xmx128m", compare + " --force --replications 50000");
        report("Resuming it", "-Xmx128m", compare + " --replications 50001");
    }

    private void waits() throws IOException, InterruptedException {
        interrupt(
                "One `saho` frame of 10,000 users",
                run("crowd", "{duration_s: 1, policy: saho, users: [{count: 10000}]}"));
        interrupt(
                "One `doppler` frame at 1 mm and 7,500 m/s",
                run(
                        "doppler",
                        "{duration_s: 1, radio: {fading: doppler, wavelength_m: 0.001}, users: [{mobility: {model: orbit, speed_m_s: 7500}}]}"));
        interrupt("`trace` on 10⁹ s of walking", "trace scenarios/walkers.yaml --set duration_s=1e9");
    }

    /** Runs a command that must finish or be refused. Returns the heap that a refusal asks for, or else the one given. */
    private String report(String name, String heap, String arguments) throws IOException, InterruptedException {
        Ended ended = await(start(heap, arguments));
        Matcher advised = ADVISED.matcher(ended.messages());
        boolean refused = ended.status() == 2 && advised.find();
        if (ended.status() != 0 && !refused) {
            throw new IOException(arguments + " failed:\n" + ended.messages());
        }
        print(
                name,
                heap,
                (refused ? "asks for `" + advised.group() + "` after " : "ends after ") + time(ended.seconds()));
        return refused ? advised.group() : heap;
    }

    /** Lets a command run until it shows its progress, and a little longer. Then sends the signal of {@code kill}. */
    private void interrupt(String name, String arguments) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = start("-Xmx1g", arguments);
        Optional<String> sign = Optional.empty();
        while (sign.isEmpty() && !process.waitFor(100, TimeUnit.MILLISECONDS)) {
            sign = SIGN_OF_LIFE
                    .matcher(messages())
                    .results()
                    .map(MatchResult::group)
                    .findFirst();
        }
        double quietS = Nanos.toSeconds(System.nanoTime() - start);
        Thread.sleep(5000);
        process.destroy();
        Ended ended = await(process);
        if (!ended.messages().contains("slewsim: interrupted")) {
            throw new IOException(arguments + " did not stop in good order:\n" + ended.messages());
        }
        print(
                name,
                "-Xmx1g",
                "says \"" + sign.orElse("") + "\" after " + time(quietS) + ", and stops within "
                        + time(ended.seconds()));
    }

    private Process start(String heap, String arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder((launcher + " " + arguments).split(" ", -1))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(FOLDER.resolve("stderr.txt").toFile());
        builder.environment().put("SLEWSIM_JAVA_OPTS", heap);
        return builder.start();
    }

    private static Ended await(Process process) throws IOException, InterruptedException {
        long start = System.nanoTime();
        int status = process.waitFor();
        return new Ended(status, messages(), Nanos.toSeconds(System.nanoTime() - start));
    }

    private static String messages() throws IOException {
        return Files.readString(FOLDER.resolve("stderr.txt"));
    }

    private static String run(String name, String text) throws IOException {
        return "run " + scenario(name, text) + " --force --out " + FOLDER.resolve(name);
    }

    private static Path scenario(String name, String text) throws IOException {
        return Files.writeString(FOLDER.resolve(name + ".yaml"), text);
    }

    private static String time(double seconds) {
        return Decimal.rounded(seconds, 2) + " s";
    }

    private static void print(String name, String heap, String outcome) {
        Table.row(name, "`" + heap + "`", outcome);
    }
}
