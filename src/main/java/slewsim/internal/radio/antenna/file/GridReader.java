package slewsim.internal.radio.antenna.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.numeric.Decimal;
import slewsim.model.InputException;

/** Reads a table of theta, phi and gain, in any order of rows, and checks that it covers the sphere. */
final class GridReader {
    /** What a perfect null is read as, so that it can be interpolated. */
    private static final double NULL_DBI = -300;

    private static final double HIGHEST_DBI = 90;

    /** Angles in radians are rounded, and may miss a pole by this much. */
    private static final double AT_POLE_DEG = 0.01;

    private static final Pattern MINUS_INFINITY = Pattern.compile("-(inf(inity)?|∞)", Pattern.CASE_INSENSITIVE);

    /** A gain with its angles as written. Theta may go round the whole circle, and phi then round half of it. */
    private record Sample(double writtenTheta, double writtenPhi, double gainDbi, Line row) {
        double theta() {
            double theta = Axis.wrapped(writtenTheta);
            double folded = theta > 180 ? Axis.wrapped(-writtenTheta) : theta;
            return folded < AT_POLE_DEG ? 0 : folded > 180 - AT_POLE_DEG ? 180 : folded;
        }

        double phi() {
            return Axis.wrapped(Axis.wrapped(writtenTheta) > 180 ? writtenPhi + 180 : writtenPhi);
        }
    }

    private GridReader() {}

    static Grid read(GridColumns columns, List<Line> rows, Place file) {
        List<Sample> samples = new ArrayList<>();
        for (Line row : rows) {
            if (!row.isComment() && !row.text().equals(columns.header().text())) {
                List<String> cells = columns.cells(row);
                for (GridColumns.Gain gain : columns.gains()) {
                    double gainDbi = gainDb(row, cells.get(gain.heading().column()))
                            + gain.heading().offsetDb();
                    samples.add(new Sample(
                            gain.theta().degrees(row, cells), gain.phi().degrees(row, cells), gainDbi, row));
                }
            }
        }
        if (samples.isEmpty()) {
            throw columns.header().place().error("no rows follow this header");
        }
        requireDecibels(columns, samples);
        double[] thetas = distinct(samples, Sample::theta);
        double[] phis = distinct(samples, Sample::phi);
        requireSphere(thetas, phis, file);
        if ((long) thetas.length * phis.length > 4L * samples.size()) {
            throw file.error("the rows do not form a grid, in which every theta comes with every phi");
        }
        Optional<StatedFrequency> frequency = columns.frequencyOf(samples.get(0).row());
        return new Grid(Axis.open(thetas), Axis.closed(phis), gains(samples, thetas, phis, file), frequency);
    }

    /** An antenna that is above 0 dBi in one direction is below it in another, and a ratio is never negative. */
    private static void requireDecibels(GridColumns columns, List<Sample> samples) {
        Heading heading = columns.gains().get(0).heading();
        DoubleSummaryStatistics gains =
                samples.stream().mapToDouble(Sample::gainDbi).summaryStatistics();
        if (!heading.namesDb() && gains.getMin() >= 0 && gains.getMax() > 0) {
            throw columns.header()
                    .place()
                    .error("no value of " + heading
                            + " is negative, so it seems to be a linear gain; export it in dB or,"
                            + " if it is in dB already, name the column gain_dbi");
        }
    }

    private static double gainDb(Line row, String cell) {
        if (MINUS_INFINITY.matcher(cell).matches()) {
            return NULL_DBI;
        }
        double gainDb = row.number(cell, "a gain in dB");
        if (gainDb > HIGHEST_DBI) {
            throw row.expected("a gain of at most " + Decimal.exact(HIGHEST_DBI) + " dB", cell);
        }
        return Math.max(NULL_DBI, gainDb);
    }

    private static double[] distinct(List<Sample> samples, ToDoubleFunction<Sample> angle) {
        return samples.stream().mapToDouble(angle).distinct().sorted().toArray();
    }

    private static void requireSphere(double[] thetas, double[] phis, Place file) {
        double last = thetas[thetas.length - 1];
        if (thetas[0] > 0 || last < 180) {
            String hint = Math.abs(last - Math.PI) < 0.01 ? ". If it is in radians, name its column theta_rad" : "";
            throw uncovered(
                    file,
                    "theta runs from " + Decimal.exact(thetas[0]) + " to " + Decimal.exact(last)
                            + " degrees, not from 0 to 180" + hint);
        }
        requireNoGap("theta", Axis.open(thetas), file);
        requireNoGap("phi", Axis.closed(phis), file);
    }

    private static void requireNoGap(String name, Axis axis, Place file) {
        List<Axis.Gap> gaps = axis.gaps();
        if (!gaps.isEmpty()) {
            throw uncovered(file, name + " is missing " + gaps.get(0));
        }
    }

    /** A direction may be written in two ways, such as phi 0 and 360. The first then counts. */
    private static double[][] gains(List<Sample> samples, double[] thetas, double[] phis, Place file) {
        @Nullable Sample[][] grid = new Sample[thetas.length][phis.length];
        for (Sample sample : samples) {
            int row = Arrays.binarySearch(thetas, sample.theta());
            int column = Arrays.binarySearch(phis, sample.phi());
            Sample first = grid[row][column];
            if (first == null) {
                grid[row][column] = sample;
            } else if (first.writtenTheta() == sample.writtenTheta()
                    && first.writtenPhi() == sample.writtenPhi()
                    && first.gainDbi() != sample.gainDbi()) {
                throw sample.row()
                        .place()
                        .error("a second gain for " + direction(sample.writtenTheta(), sample.writtenPhi())
                                + ", after the one in line "
                                + first.row().place().line()
                                + "; export one frequency and one design");
            }
        }
        double[][] gains = new double[thetas.length][phis.length];
        for (int row = 0; row < thetas.length; row++) {
            // A pole is one direction, so any phi gives its gain.
            Sample pole = row == 0 || row == thetas.length - 1 ? any(grid[row]) : null;
            for (int column = 0; column < phis.length; column++) {
                Sample sample = grid[row][column] == null ? pole : grid[row][column];
                if (sample == null) {
                    throw uncovered(file, "no row has " + direction(thetas[row], phis[column]));
                }
                gains[row][column] = sample.gainDbi();
            }
        }
        return gains;
    }

    private static @Nullable Sample any(@Nullable Sample[] row) {
        return Arrays.stream(row).filter(sample -> sample != null).findFirst().orElse(null);
    }

    private static String direction(double thetaDeg, double phiDeg) {
        return "theta " + Decimal.rounded(thetaDeg, 6) + " and phi " + Decimal.rounded(phiDeg, 6);
    }

    private static InputException uncovered(Place file, String missing) {
        return file.error("the grid does not cover the sphere: " + missing);
    }
}
