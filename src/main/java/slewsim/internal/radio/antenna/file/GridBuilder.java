package slewsim.internal.radio.antenna.file;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.radio.antenna.file.Grid.Boresight;
import slewsim.internal.radio.antenna.file.Grid.Sample;
import slewsim.model.InputException;

/** Puts samples, in any order, on a grid, and checks that it covers the sphere or half of it. */
final class GridBuilder {
    private GridBuilder() {}

    static Grid build(List<Sample> all, double frequencyHz, Place file) {
        List<Sample> samples =
                StatedFrequency.nearest(all, sample -> sample.row().frequency(), frequencyHz);
        if (samples.isEmpty()) {
            throw file.error("no rows follow the header");
        }
        double[] thetas = distinct(samples, Sample::theta);
        double[] phis = distinct(samples, Sample::phi);
        Optional<Boresight> half = half(thetas, phis, file);
        if ((long) thetas.length * phis.length > 4L * samples.size()) {
            throw file.error("the rows do not form a grid, in which every theta comes with every phi");
        }
        Optional<StatedFrequency> frequency = samples.get(0).row().frequency();
        return new Grid(Axis.open(thetas), Axis.closed(phis), gains(samples, thetas, phis, file), half, frequency);
    }

    private static double[] distinct(List<Sample> samples, ToDoubleFunction<Sample> angle) {
        return samples.stream().mapToDouble(angle).distinct().sorted().toArray();
    }

    /** The axis in the middle of the half that is covered; empty for the whole sphere. */
    private static Optional<Boresight> half(double[] thetas, double[] phis, Place file) {
        double first = thetas[0];
        double last = thetas[thetas.length - 1];
        if (first % 90 != 0 || last % 90 != 0 || first == last) {
            String hint = Math.abs(last - Math.PI) < 0.01 ? ". If it is in radians, name its column theta_rad" : "";
            String span = "theta runs from " + Decimal.exact(first) + " to " + Decimal.exact(last);
            throw uncovered(file, span + " degrees, not from 0 to 180 or to 90" + hint);
        }
        Axis.open(thetas).gaps().stream().findFirst().ifPresent(gap -> {
            throw uncovered(file, "theta is missing " + gap);
        });
        Optional<Boresight> half =
                last - first == 180 ? Optional.empty() : Optional.of(first == 0 ? Boresight.Z : Boresight.MINUS_Z);
        for (Axis.Gap gap : Axis.closed(phis).gaps()) {
            boolean onlyHalf = half.isEmpty() && gap.toDeg() - gap.fromDeg() == 180;
            half = Boresight.along(new Vector3D(FastMath.toRadians(gap.toDeg() + 90), 0))
                    .filter(axis -> onlyHalf);
            if (half.isEmpty()) {
                throw uncovered(file, "phi is missing " + gap);
            }
        }
        return half;
    }

    /** A direction may be written in two ways, such as phi 0 and 360. The first then counts. */
    private static List<double[]> gains(List<Sample> samples, double[] thetas, double[] phis, Place file) {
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
                String second = "a second gain for " + direction(sample.writtenTheta(), sample.writtenPhi());
                int line = first.row().place().line();
                throw sample.row()
                        .error(second + ", after the one in line " + line + "; export one design and one far field");
            }
        }
        double[][] gains = new double[thetas.length][phis.length];
        for (int row = 0; row < thetas.length; row++) {
            // A pole is one direction, so any phi gives its gain.
            boolean isPole = thetas[row] % 180 == 0;
            Sample pole = Arrays.stream(grid[row])
                    .filter(sample -> isPole && sample != null)
                    .findFirst()
                    .orElse(null);
            for (int column = 0; column < phis.length; column++) {
                Sample sample = grid[row][column] == null ? pole : grid[row][column];
                if (sample == null) {
                    throw uncovered(file, "no row has " + direction(thetas[row], phis[column]));
                }
                gains[row][column] = sample.gainDbi();
            }
        }
        return List.of(gains);
    }

    private static String direction(double thetaDeg, double phiDeg) {
        return "theta " + Decimal.rounded(thetaDeg, 6) + " and phi " + Decimal.rounded(phiDeg, 6);
    }

    private static InputException uncovered(Place file, String missing) {
        return file.error("the grid does not cover the sphere: " + missing);
    }
}
