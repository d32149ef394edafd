package slewsim.bench;

import static slewsim.bench.Table.header;
import static slewsim.bench.Table.ratio;
import static slewsim.bench.Table.row;
import static slewsim.bench.Table.time;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures every figure of {@code docs/performance.md} in one run, and prints them as its tables. */
public final class Targets {
    private static final String OUT = " --force --out target/bench/out";

    private Targets() {}

    /** The arguments are a Python that has cvxpy, then the parts to measure, if not all. */
    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        List<String> parts = args.length > 1
                ? List.of(args).subList(1, args.length)
                : List.of("speed", "growth", "tasks", "streams", "network", "town", "release", "ns3", "process");
        if (parts.contains("speed")) {
            speed(Baseline.measure(args[0]));
        }
        if (parts.contains("growth")) {
            FrameCosts.measure();
        }
        if (parts.contains("tasks")) {
            tasks();
        }
        if (parts.contains("streams")) {
            streams();
        }

        if (parts.contains("network")) {
            System.out.print(Processes.java("-Xmx1g", NetworkScale.class));
        }
        if (parts.contains("town")) {
            System.out.print(Processes.java("-Xmx1g", TownScale.class));
        }
        if (parts.contains("release")) {
            Peers.release();
        }
        if (parts.contains("ns3")) {
            Peers.ns3();
        }
        if (parts.contains("calibration")) {
            Calibration.main(new String[0]);
        }
        if (parts.contains("pointing")) {
            PointingGrid.main(new String[0]);
        }
        if (parts.contains("limits")) {
            Limits.main(new String[] {"./slewsim", "runs", "study", "waits"});
        }
        if (parts.contains("process")) {
            process();
        }
    }

    private static void speed(Baseline baseline) throws RunnerException {
        header("Work, on one thread", "slewsim", "Baseline", "Ratio", "Target");
        compare("One allocation, 4 users", seconds(jmh(AllocationBenchmark.class)), baseline.allocationS(), 1000);
        compare(
                "A frame under `static` with `search: paper`",
                frameS(2400, "policy=static policy.search=paper"),
                baseline.frameS(),
                300);
        compare("A frame under `saho`", frameS(2400, "policy=saho"), baseline.frameS(), 120);
        compare("A frame under `staggered`", frameS(240, "policy=staggered"), baseline.frameS(), 20);
        compare("A frame under `lookahead`", frameS(240, "policy=lookahead"), baseline.frameS(), 20);
    }

    private static void tasks() {
        header("Under `deadlines`", "Measured", "Target");
        row("`ar.yaml`, against `sum_rate`", ratio(TaskCosts.overSumRate("policy.name=static")), "at most 3 ×");
        row("The same under `fixed`", ratio(TaskCosts.overSumRate("policy=fixed")), "at most 3 ×");
        row("Ten times the tasks waiting", ratio(TaskCosts.withTenTimesTheTasks(40)), "at most 15 ×");
    }

    /** Thread CPU time, on {@code walkers.yaml} with 8 antennas. The first round only warms up. */
    private static void streams() throws IOException {
        header("Policy", "A TDMA frame, 16 users", "With 4 streams", "Target", "Then with 160 users", "Target");
        for (String policy : List.of("fixed", "static")) {
            String tdma = "array.columns=4 array.rows=2 users.0.count=16 policy=" + policy;
            List<String> cases = List.of(tdma, tdma + " radio.streams=4", tdma + " radio.streams=4 users.0.count=160");
            double[] frameS = new double[cases.size()];
            for (int run = 0; run < 2 * frameS.length; run++) {
                frameS[run % frameS.length] = FrameCosts.walkersS(200, cases.get(run % frameS.length), 2.5);
            }
            row(
                    "`" + policy + "`",
                    time(frameS[0]),
                    ratio(frameS[1] / frameS[0]),
                    policy.equals("fixed") ? "at most 5 ×" : "at most 10 ×",
                    ratio(frameS[2] / frameS[1]),
                    "at most 15 ×");
        }
    }

    private static void process() throws IOException, InterruptedException {
        header("Whole process", "Measured");

        for (String name : List.of("paper", "crowd")) {
            row(
                    "`solve` on `" + name + ".yaml` with 100 users and 256 antennas",
                    time(
                            Processes.medianS(
                                    3,
                                    "./slewsim solve scenarios/" + name
                                            + ".yaml --set users.0.count=100 --set array.columns=16 --set array.rows=16")[
                                    0]));
        }
        String walkers = "run scenarios/walkers.yaml" + OUT + " --set duration_s=";
        double tenthS = Processes.slewsimS("-Xmx256m", walkers + "1e5");
        double millionS = Processes.slewsimS("-Xmx256m", walkers + "1e6");
        row(
                "A million frames of `saho` in a heap of 256 MB, with the report",
                time(millionS) + ", " + ratio(millionS / tenthS) + " a tenth of them");
        String compare = "compare scenarios/walkers.yaml --policies static,saho --replications 3000 --no-report" + OUT
                + " --threads ";
        row(
                "`compare` of 6000 runs, two threads against one",
                ratio(Processes.slewsimS("", compare + 1) / Processes.slewsimS("", compare + 2)));
    }

    private static double frameS(int frames, String settings) throws RunnerException {
        return seconds(jmh(FrameBenchmark.class)
                        .param("frames", Integer.toString(frames))
                        .param("settings", settings))
                / frames;
    }

    /** With the launcher's options, warms up for six seconds, and then measures for three spells of a second. */
    private static ChainedOptionsBuilder jmh(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs("-XX:+UseParallelGC", "-XX:MaxNewSize=128m")
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(6))
                .measurementIterations(3)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    /** The median of the measurements, which one disturbance cannot move. */
    private static double seconds(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    private static void compare(String work, double oursS, double baselineS, int target) {
        row(work, time(oursS), time(baselineS), ratio(baselineS / oursS), "at least " + target + " ×");
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
