package slewsim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.CurveFigure;
import slewsim.internal.report.figure.CurveFigure.Curve;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.figure.Style.Dash;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.LinkSurvey;
import slewsim.internal.sim.Simulation;

/**
 * The large-scale calibration of 3GPP TR 38.901, 7.8.1, against the mean of 21 companies' results in R1-165974. Users in
 * the middle cell stand in for wrap-around. It draws {@code plots/calibration-*}.
 */
public final class Calibration {
    private static final int DROPS = 40;
    private static final int USERS_A_DROP = 150;

    /** Sites are {@code apartM} from each other, or on an office's ceiling if that is 0. */
    private record Layout(String model, double ghz, double apartM, double mastM, double nearestM, double tiltDeg) {
        List<Vector2D> sites() {
            List<Vector2D> sites = new ArrayList<>();
            for (int i = -2; i <= 3; i++) {
                for (int j = -2; j <= 2; j++) {
                    if (apartM == 0 ? Math.abs(j) == 1 : i <= 2 && Math.abs(i + j) <= 2) {
                        sites.add(
                                apartM == 0
                                        ? new Vector2D(20 * i - 10, 10 * j)
                                        : new Vector2D(apartM * (i + j / 2.0), apartM * j * Math.sqrt(0.75)));
                    }
                }
            }
            return sites;
        }

        String user(Random random) {
            if (apartM == 0) {
                return "{position_m: [" + random.nextDouble(-60, 60) + ", " + random.nextDouble(-25, 25) + ", 1]}";
            }
            Vector2D at = Stream.generate(() -> new Vector2D(random.nextDouble(-0.6, 0.6), random.nextDouble(-0.6, 0.6))
                            .scalarMultiply(apartM))
                    .filter(spot -> spot.getNorm() >= nearestM
                            && sites().stream().allMatch(site -> site.distance(spot) >= spot.getNorm()))
                    .findFirst()
                    .orElseThrow();
            boolean indoors = random.nextDouble() < 0.8;
            double heightM = 1.5 + (indoors ? 3 * random.nextInt(random.nextInt(4, 9)) : 0);
            return "{position_m: [" + at.getX() + ", " + at.getY() + ", " + heightM + "]"
                    + (indoors ? ", indoor: " + (random.nextBoolean() ? "low" : "high") : "") + "}";
        }

        /** A column of ten of the standard's elements, tilted electrically. */
        double gainDb(double zenithDeg, double azimuthDeg) {
            double step = Math.PI * (Math.cos(Math.toRadians(zenithDeg)) - Math.cos(Math.toRadians(tiltDeg))) / 2;
            double column = Math.abs(step) < 1e-9 ? 10 : Math.pow(Math.sin(10 * step) / Math.sin(step), 2) / 10;
            double elementDb = Math.min(
                    Math.min(12 * Math.pow((zenithDeg - 90) / 65, 2), 30) + 12 * Math.pow(azimuthDeg / 65, 2), 30);
            return 8 - elementDb + Decibels.of(column + 1e-6);
        }
    }

    private Calibration() {}

    /** Prints the table, and draws the figures. */
    public static void main(String[] args) throws IOException {
        List<String[]> reference = Files.readAllLines(Path.of("src/bench/calibration.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        Axis share = Axis.linear("users below", "%");
        List<CurveFigure> figures = Stream.of("coupling gain", "SIR")
                .map(quantity -> new CurveFigure(Axis.linear(quantity, "dB"), share)
                        .caption("Solid: slewsim. Dotted: 3GPP's companies"))
                .toList();
        Table.header("Largest difference, 10th to 90th percentile", "Coupling gain", "SIR");
        List<Layout> layouts = List.of(
                new Layout("umi", 6, 200, 10, 10, 102),
                new Layout("uma", 30, 500, 25, 35, 102),
                new Layout("inh", 6, 0, 3, 0, 110));
        for (Layout layout : layouts) {
            List<DescriptiveStatistics> measured = measure(layout);
            String name = layout.model + ", " + Decimal.exact(layout.ghz) + " GHz";
            String[] cells = {name, "", ""};
            for (int q = 0; q < 2; q++) {
                DescriptiveStatistics ours = measured.get(q);
                int column = 3 + q;
                List<Curve.Point> theirs = reference.stream()
                        .filter(row -> row[0].equals(layout.model))
                        .map(row -> new Curve.Point(Double.parseDouble(row[column]), Double.parseDouble(row[2])))
                        .toList();
                double offDb = theirs.stream()
                        .mapToDouble(point -> Math.abs(ours.getPercentile(point.y()) - point.x()))
                        .max()
                        .orElseThrow();
                cells[q + 1] = Decimal.rounded(offDb, 2) + " dB";
                Style style = Style.of(List.of("static", "dynamic", "adaptive").get(layouts.indexOf(layout)))
                        .with(Dash.SOLID);
                figures.get(q)
                        .curve(new Curve(
                                name,
                                style,
                                IntStream.rangeClosed(2, 98)
                                        .mapToObj(p -> new Curve.Point(ours.getPercentile(p), p))
                                        .toList()))
                        .curve(new Curve("", style.with(Dash.DOTTED), theirs))
                        .withoutMarkers();
            }
            Table.row(cells);
        }
        figures.get(0).save(Path.of("plots"), "calibration-gain");
        figures.get(1).save(Path.of("plots"), "calibration-sir");
    }

    /** Each user's gain to its best sector, and that over the sum of the others'. */
    private static List<DescriptiveStatistics> measure(Layout layout) throws IOException {
        Scenario scenario = scenario(layout);
        List<DescriptiveStatistics> measured = List.of(new DescriptiveStatistics(), new DescriptiveStatistics());
        for (int drop = 0; drop < DROPS; drop++) {
            Simulation all = scenario.simulation(drop);
            List<Simulation.Member> users = all.users().subList(drop * USERS_A_DROP, (drop + 1) * USERS_A_DROP);
            LinkSurvey.of(
                            new Simulation(all.stations(), all.network(), users, all.objective(), 1, all.seeds()),
                            List.of(0.0))
                    .stream()
                    .collect(Collectors.groupingBy(
                            LinkSurvey.Row::user, Collectors.summarizingDouble(LinkSurvey.Row::meanSnrPerWatt)))
                    .forEach((user, gains) -> {
                        measured.get(0).addValue(Decibels.of(gains.getMax()));
                        measured.get(1).addValue(Decibels.of(gains.getMax() / (gains.getSum() - gains.getMax())));
                    });
        }
        return measured;
    }

    /** The noise is 1 W, so that the SNR per watt is the coupling gain. */
    private static Scenario scenario(Layout layout) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/bench"));
        StringBuilder pattern = new StringBuilder("Theta [deg],Phi [deg],dB(GainTotal)\n");
        for (int half = 0; half <= 360; half++) {
            for (int phi = -180; phi <= 180; phi += 5) {
                pattern.append(half / 2.0 + "," + phi + "," + layout.gainDb(half / 2.0, phi) + "\n");
            }
        }
        Files.writeString(folder.resolve("column.csv"), pattern);
        StringBuilder yaml = new StringBuilder(
                "array: {columns: 1, rows: 1, pattern: {model: file, file: column.csv, boresight: x}}\n");
        yaml.append(
                "radio: {frequency_hz: " + layout.ghz * 1e9 + ", noise_dbm: 30, scatter: direct, propagation: {model: "
                        + layout.model + (layout.apartM == 0 ? ", office: open" : "") + "}}\nstations:\n");
        for (Vector2D site : layout.sites()) {
            for (int azimuthDeg : new int[] {30, 150, -90}) {
                int number = layout.sites().indexOf(site);
                yaml.append("- {id: s" + number + "_" + azimuthDeg + ", site: s" + number + ", position_m: ["
                        + site.getX() + ", " + site.getY() + ", " + layout.mastM + "], facing: {azimuth_deg: "
                        + azimuthDeg + "}}\n");
            }
        }
        Random random = new Random(1);
        yaml.append("users:\n");
        IntStream.range(0, DROPS * USERS_A_DROP).forEach(m -> yaml.append("- " + layout.user(random) + "\n"));
        return Setups.read(Files.writeString(folder.resolve("calibration.yaml"), yaml), "policy=fixed");
    }
}
