package slewsim.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.Simulation;
import slewsim.internal.sim.ssj.SsjEngine;

/** What a frame costs among buildings in thread CPU time, with two reflections and 100 users who drive all over the town. It is meant to run in a heap of 1 GB. */
public final class TownScale {
    private static final double PITCH_M = 50;
    private static final int FRAMES = 600;

    private TownScale() {}

    /** Prints the table. */
    public static void main(String[] args) throws IOException {
        Table.header(
                "A frame of 0.1 s under `fixed`", "1,000 buildings", "Against real time", "10,000 buildings", "Ratio");
        frameS(1000, 8); // For Java's compiler.
        for (int mastM : new int[] {8, 35}) {
            double smallS = frameS(1000, mastM);
            double largeS = frameS(10_000, mastM);
            Table.row(
                    "A mast of " + mastM + " m",
                    Table.time(smallS),
                    Table.ratio(0.1 / smallS),
                    Table.time(largeS),
                    Table.ratio(largeS / smallS));
        }
    }

    /** The mean over a minute, with the search for what the station sees, but without reading the map. */
    private static double frameS(int buildings, int mastM) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/bench"));
        int across = (int) Math.ceil(Math.sqrt(buildings));
        Random random = new Random(1);
        StringBuilder map = new StringBuilder("<additional>\n");
        for (int i = 0; i < buildings; i++) {
            double x = PITCH_M * (i % across - Math.floorDiv(across, 2) + 0.5);
            double y = PITCH_M * (Math.floorDiv(i, across) - Math.floorDiv(across, 2) + 0.5);
            map.append("<poly type='building' shape='");
            for (int corner = 0; corner < 4; corner++) {
                map.append(x + (corner < 2 ? -1 : 1) * random.nextDouble(13, 18) + ","
                        + (y + (corner % 3 == 0 ? -1 : 1) * random.nextDouble(13, 18)) + " ");
            }
            map.append("'><param key='height' value='" + random.nextInt(9, 25) + "'/></poly>\n");
        }
        Files.writeString(folder.resolve("town.poly.xml"), map.append("</additional>\n"));
        String yaml = """
                policy: fixed
                frame_s: 0.1
                station: {facing: {azimuth_deg: 0, elevation_deg: -10}}
                radio: {frequency_hz: 3.5e9}
                buildings: town.poly.xml
                users: [{count: 100, region: {height_m: 1.5}, mobility: {model: random_waypoint, speed_m_s: 10}}]
                """;
        Scenario scenario = Setups.read(
                Files.writeString(folder.resolve("town.yaml"), yaml),
                "duration_s=" + FRAMES / 10 + " station.position_m=[0,0," + mastM + "] users.0.region.radius_m=[10,"
                        + PITCH_M * across / 2 + "]");
        Simulation simulation = scenario.simulation(0);
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long startNanos = threads.getCurrentThreadCpuTime();
        simulation.run(new SsjEngine(), List.of(new RunStatistics(scenario)));
        return Nanos.toSeconds(threads.getCurrentThreadCpuTime() - startNanos) / FRAMES;
    }
}
