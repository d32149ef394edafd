package slewsim.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import slewsim.internal.cli.Main;

/**
 * How the cost of a trace grows with its size, as ratios within one run.
 *
 * <pre>java -Xmx1g -cp target/slewsim.jar src/bench/java/slewsim/bench/TraceScaling.java [CASE...]</pre>
 *
 * <p>Each case of {@link Shape} loads 1 and 10 million samples. The case FRAMES runs the same frames, with the same
 * users present, from a file that holds few others and from one that holds many.
 */
public final class TraceScaling {
    private static final int SAMPLES = 1_000_000;
    private static final int USERS = 1000;
    private static final int FRAMES = 100_000;

    /** A kind of file. */
    private enum Shape {
        CSV,
        /** One user, with the rows out of order: the most memory for a sample. */
        CSV_SHUFFLED,
        FCD,
        NS2,
        ONE
    }

    private TraceScaling() {}

    public static void main(String[] args) throws IOException {
        List<String> cases = args.length > 0
                ? List.of(args)
                : Stream.concat(Stream.of(Shape.values()).map(Shape::name), Stream.of("FRAMES"))
                        .toList();
        print("heap limit %d MB", Runtime.getRuntime().maxMemory() >> 20);
        Path folder = Files.createTempDirectory("slewsim-bench");
        try {
            for (String name : cases) {
                if (name.equals("FRAMES")) {
                    frames(folder);
                } else {
                    loading(Shape.valueOf(name), folder.resolve("trace"));
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void loading(Shape shape, Path file) throws IOException {
        write(shape, SAMPLES, file);
        seconds("trace", file.toString());
        double smallS = medianS(file);
        write(shape, 10 * SAMPLES, file);
        double largeS = medianS(file);
        print("%-12s 1M samples %5.2f s, 10M %5.2f s, ratio %.1f", shape, smallS, largeS, largeS / smallS);
    }

    private static double medianS(Path file) {
        return DoubleStream.generate(() -> seconds("trace", file.toString()))
                .limit(3)
                .sorted()
                .toArray()[1];
    }

    private static void write(Shape shape, int samples, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    switch (shape) {
                        case CSV -> "t,id,x,y\n";
                        case CSV_SHUFFLED -> "t,x,y\n";
                        case FCD -> "<fcd-export>\n";
                        case NS2 -> "";
                        case ONE -> "0 1e7 0 100 0 100\n";
                    });
            for (int i = 0; i < samples; i++) {
                out.write(line(shape, i, samples));
            }
            out.write(shape == Shape.FCD ? "</fcd-export>\n" : "");
        }
    }

    private static String line(Shape shape, int i, int samples) {
        int time = i / USERS;
        int user = i % USERS;
        String x = (time + user) % 97 + ".25";
        String y = (time + user) % 89 + ".75";
        return switch (shape) {
            case CSV -> time + "," + user + "," + x + "," + y + "\n";
            case CSV_SHUFFLED -> i * 7919L % samples + "," + x + "," + y + "\n";
            case FCD ->
                (user == 0 ? "<timestep time=\"" + time + "\">\n" : "")
                        + "<vehicle id=\"" + user + "\" x=\"" + x + "\" y=\"" + y + "\"/>\n"
                        + (user == USERS - 1 ? "</timestep>\n" : "");
            case NS2 -> "$ns_ at " + time + " \"$node_(" + user + ") setdest " + x + " " + y + " 0.01\"\n";
            case ONE -> time + " " + user + " " + x + " " + y + "\n";
        };
    }

    /**
     * Half of the others come and go within the first frame, and half come after the last. A run of one frame is taken
     * off, so that loading does not count. The first round warms up the JVM.
     */
    private static void frames(Path folder) throws IOException {
        for (int others : new int[] {100, 100, 100_000}) {
            Path file = folder.resolve("crowd.csv");
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write("t,id,x,y,z\n");
                for (int user = 0; user < 4 + others; user++) {
                    boolean early = user >= 4 && user % 2 == 0;
                    double startS = user < 4 ? 0 : early ? 0.25 : FRAMES + user;
                    out.write(startS + "," + user + ",-20," + user % 9 + ",30\n");
                    out.write(startS + (early ? 0.5 : FRAMES) + "," + user + ",20," + user % 9 + ",30\n");
                }
            }
            double frameS = (run(file, FRAMES, folder) - run(file, 1, folder)) / FRAMES;
            print("4 users present of %6d: %.0f us a frame", 4 + others, frameS * 1e6);
        }
    }

    private static double run(Path trace, int frames, Path folder) {
        String out = folder.resolve("out").toString();
        return seconds(
                "run",
                "--trace=" + trace,
                "--set=duration_s=" + frames,
                "--policy=dynamic",
                "--no-report",
                "--force",
                "--out=" + out);
    }

    private static double seconds(String... command) {
        System.gc();
        long start = System.nanoTime();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        if (Main.execute(nowhere, nowhere, command) != 0) {
            throw new IllegalStateException("failed: slewsim " + String.join(" ", command));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
