package slewsim.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.ssj.SsjEngine;

/**
 * What a frame of a large network costs in thread CPU time, and how far its summed interference is from the exact one.
 * It is meant to run in a heap of 1 GB.
 */
public final class NetworkScale {
    private static final Path CAMPUS = Path.of("scenarios/campus.yaml");
    private static final int USERS_A_SITE = 30;

    /** The radius of a disc with the area of a hexagon whose neighbours are 200 m away. */
    private static final double SITE_RADIUS_M = 105;

    private NetworkScale() {}

    /** Prints the tables. */
    public static void main(String[] args) {
        Table.header("Far users summed, against exact", "Root-mean-square error", "95th percentile", "Target");
        accuracy("mrc");
        accuracy("mmse");
        Table.header("A frame of 0.1 s", "19 sites, 570 users", "190 sites, 5700 users", "Ratio");
        growth("`umi`", "");
        growth("`umi` with `far_error_db: 0.5`", "radio.far_error_db=0.5");
    }

    private static void growth(String name, String settings) {
        double smallS = frameS(campus(19, 120, settings));
        double largeS = frameS(campus(190, 8, settings));
        Table.row(name, Table.time(smallS), Table.time(largeS), Table.ratio(largeS / smallS));
    }

    /** Each user's SINR in the first frame, whose plans are the same both ways, over some worlds. */
    private static void accuracy(String combining) {
        DescriptiveStatistics errorsDb = new DescriptiveStatistics();
        for (int seed = 1; seed <= 4; seed++) {
            String settings = "seed=" + seed + " radio.combining=" + combining;
            double[] summed = sinrs(campus(19, 1, settings));
            double[] exact = sinrs(campus(19, 1, settings + " radio.far_error_db=0"));
            for (int m = 0; m < exact.length; m++) {
                errorsDb.addValue(Math.abs(Decibels.of(summed[m] / exact[m])));
            }
        }
        Table.row(
                "`" + combining + "`",
                Decimal.rounded(errorsDb.getQuadraticMean(), 2) + " dB",
                Decimal.rounded(errorsDb.getPercentile(95), 2) + " dB",
                "0.1 dB");
    }

    private static Scenario campus(int sites, int frames, String settings) {
        return Setups.read(CAMPUS, hexagons(sites, frames, settings));
    }

    /** The settings that give {@code campus.yaml} so many sites. */
    static String hexagons(int sites, int frames, String settings) {
        return "radio.combining=mrc stations.sites=" + sites + " users.0.count=" + sites * USERS_A_SITE
                + " users.0.region.radius_m=[0," + Math.round(SITE_RADIUS_M * Math.sqrt(sites))
                + "] duration_s=" + frames / 10.0 + " " + settings;
    }

    /** The median frame, since the first ones also wait for Java's compiler. */
    private static double frameS(Scenario scenario) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        DescriptiveStatistics seconds = new DescriptiveStatistics();
        Listener clock = new Listener() {
            private long lastNanos = threads.getCurrentThreadCpuTime();

            @Override
            public void frameEnded(FrameRecord frame) {
                long nanos = threads.getCurrentThreadCpuTime();
                seconds.addValue(Nanos.toSeconds(nanos - lastNanos));
                lastNanos = nanos;
            }
        };
        scenario.simulation(0).run(new SsjEngine(), List.of(new RunStatistics(scenario), clock));
        return seconds.getPercentile(50);
    }

    /** The mean SINR of each slot, by its user's id. */
    private static double[] sinrs(Scenario scenario) {
        Map<String, Double> byUser = new TreeMap<>();
        Listener slots = new Listener() {

            @Override
            public void slotEnded(SlotRecord slot) {
                byUser.put(slot.user(), slot.meanSinr());
            }
        };
        scenario.simulation(0).run(new SsjEngine(), List.of(slots));
        return byUser.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
