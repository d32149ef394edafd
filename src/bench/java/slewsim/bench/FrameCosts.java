package slewsim.bench;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import slewsim.RunResult;
import slewsim.ScenarioBuilder;
import slewsim.SlewScenario;
import slewsim.internal.policies.BuiltIn;
import slewsim.policy.PolicyProvider;

/**
 * What a frame costs in thread CPU time, from reading the scenario to the last row of CSV: as it grows, and beside the last
 * release. It runs through the public API, so the same class measures both builds.
 */
public final class FrameCosts {
    private static final String WALKERS = "scenarios/walkers.yaml warmup_s=0 ";
    private static final String MAST = " station.position_m=[0,0,10] station.facing=down users.0.region.height_m=1.5";
    private static final String RECEIVING = "duration_s=600 actuator.while_moving=receive ";
    private static final String PHONES = "src/test/resources/edge/ar.yaml warmup_s=0 ";
    private static final List<String> SIZES = List.of("", " users.0.count=40", " array.columns=10 array.rows=9");
    private static final Set<String> WITH_TIMETABLES = Set.of("staggered", "lookahead");

    private static final double CASE_S = 0.7;
    private static final int ROUNDS = 2;

    /** Seconds a frame in each build. */
    private record Both(double oursS, double releaseS) {
        String speedUp() {
            return Table.ratio(releaseS / oursS);
        }
    }

    private FrameCosts() {}

    /** Prints the seconds of each case, which is a scenario's file and its settings. The first round also warms up. */
    public static void main(String[] cases) throws IOException {
        double[] seconds = new double[cases.length];
        Arrays.fill(seconds, Double.POSITIVE_INFINITY);
        for (int round = 0; round < ROUNDS; round++) {
            for (int c = 0; c < cases.length; c++) {
                seconds[c] = Math.min(seconds[c], fastestS(cases[c], CASE_S));
            }
        }
        Arrays.stream(seconds).forEach(System.out::println);
    }

    /** Prints the tables. */
    static void measure() throws IOException, InterruptedException {
        Map<String, String> others = new LinkedHashMap<>();
        others.put("`static` with `search: paper`", WALKERS + "duration_s=2400 policy=static policy.search=paper");
        others.put("`saho`, over 2400 frames", WALKERS + "duration_s=2400 policy=saho");
        others.put("`staggered`, over 240 frames", WALKERS + "duration_s=240 policy=staggered");
        others.put("`lookahead`, over 240 frames", WALKERS + "duration_s=240 policy=lookahead");
        others.put("`lookahead`, over 2400 frames", WALKERS + "duration_s=2400 policy=lookahead");
        others.put("`dynamic`, receiving in both builds", WALKERS + RECEIVING + "policy=dynamic");
        others.put("`guarded`, receiving in both builds", WALKERS + RECEIVING + "policy=guarded");
        others.put("`static` below a mast", WALKERS + "duration_s=600 policy=static" + MAST);
        others.put(
                "The same with `3gpp`, `umi` and its scatter",
                WALKERS + "duration_s=600 policy=static array.pattern=3gpp radio.propagation=umi" + MAST);
        others.put("Eight phones with deadlines, under `static`", PHONES + "objective=deadlines");
        others.put("The same under `fixed`", PHONES + "objective=deadlines policy=fixed");
        others.put(
                "A network of 19 sites", "target/release/scenarios/campus.yaml " + NetworkScale.hexagons(19, 15, ""));
        List<String> policies = BuiltIn.ALL.stream().map(PolicyProvider::name).toList();
        List<String> cases = new ArrayList<>(others.values());
        for (String policy : policies) {
            int frames = WITH_TIMETABLES.contains(policy) ? 30 : 600;
            SIZES.forEach(size -> cases.add(WALKERS + "duration_s=" + frames + " policy=" + policy + size));
        }
        Iterator<Both> costs = inBothBuilds(cases).iterator();
        Table.header("A frame", "This build", "Against the last release");
        others.keySet().forEach(name -> {
            Both cost = costs.next();
            Table.row(name, Table.time(cost.oursS), cost.speedUp());
        });
        Table.header(
                "Policy", "4 users, 9 antennas", "40 users", "90 antennas", "Those three against the last release");
        for (String policy : policies) {
            Both small = costs.next();
            Both users = costs.next();
            Both antennas = costs.next();
            Table.row(
                    "`" + policy + "`",
                    Table.time(small.oursS),
                    Table.ratio(users.oursS / small.oursS),
                    Table.ratio(antennas.oursS / small.oursS),
                    String.join(", ", small.speedUp(), users.speedUp(), antennas.speedUp()));
        }
    }

    /** As {@link #fastestS}, for {@code walkers.yaml}. */
    static double walkersS(int frames, String settings, double budgetS) throws IOException {
        return fastestS(WALKERS + "duration_s=" + frames + " " + settings, budgetS);
    }

    private static List<Both> inBothBuilds(List<String> cases) throws IOException, InterruptedException {
        double[] oursS = inJava("", cases);
        double[] releaseS = inJava("target/release/target/slewsim.jar" + File.pathSeparator, cases);
        return IntStream.range(0, oursS.length)
                .mapToObj(c -> new Both(oursS[c], releaseS[c]))
                .toList();
    }

    private static double[] inJava(String firstJar, List<String> cases) throws IOException, InterruptedException {
        return Processes.java("-XX:MaxNewSize=128m", firstJar, FrameCosts.class, cases)
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** A frame of the fastest of the runs that begin within {@code budgetS}. */
    private static double fastestS(String fileAndSettings, double budgetS) throws IOException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double fastestS = Double.POSITIVE_INFINITY;
        for (double spentS = 0; spentS < budgetS; ) {
            Path folder = Files.createTempDirectory("slewsim-frames");
            long before = threads.getCurrentThreadCpuTime();
            RunResult result = scenario(fileAndSettings).runInto(folder);
            double runS = (threads.getCurrentThreadCpuTime() - before) / 1e9;
            spentS += runS;
            fastestS = Math.min(fastestS, runS / result.frames());
            try (Stream<Path> written = Files.walk(folder)) {
                written.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
        return fastestS;
    }

    private static SlewScenario scenario(String fileAndSettings) {
        String[] words = fileAndSettings.strip().split(" ", -1);
        ScenarioBuilder builder = SlewScenario.fromFile(Path.of(words[0]));
        Load yaml = new Load(LoadSettings.builder().build());
        for (int i = 1; i < words.length; i++) {
            String[] setting = words[i].split("=", 2);
            builder.set(setting[0], yaml.loadFromString(setting[1]));
        }
        return builder.build();
    }
}
