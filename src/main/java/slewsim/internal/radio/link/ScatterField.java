package slewsim.internal.radio.link;

import java.util.Objects;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.numeric.Turns;
import slewsim.internal.radio.antenna.scatter.ScatterRays;
import slewsim.internal.radio.fading.Fading;
import slewsim.internal.radio.propagation.Multipath;

/** A link's scattered rays with their amplitudes of one instant, as a field over the array. */
@SuppressWarnings("ArrayRecordComponent") // never compared
final class ScatterField {
    /** Some complex numbers. */
    private record Phasors(double[] re, double[] im) {
        /** Of size 1, at angles in turns. The array is used up. */
        static Phasors at(double[] turns) {
            double[] sines = new double[turns.length];
            for (int i = 0; i < turns.length; i++) {
                sines[i] = Turns.roughCos(turns[i] - 0.25);
                turns[i] = Turns.roughCos(turns[i]);
            }
            return new Phasors(turns, sines);
        }

        void multiply(Phasors by) {
            for (int i = 0; i < re.length; i++) {
                double real = re[i] * by.re[i] - im[i] * by.im[i];
                im[i] = re[i] * by.im[i] + im[i] * by.re[i];
                re[i] = real;
            }
        }
    }

    /** Every bundle's sum at the first antenna, then at the second, and so on, with the antennas where a pose puts them. */
    private record Sums(Orientation turned, Phasors bundles) {}

    private final ReceiveArray receiveArray;
    private final ScatterRays grid;

    /** Dropped once they are summed for good, since a large network holds a field for every interferer. */
    private Fading.@Nullable Rays rays;

    /** The strongest path's direction, with the level direction to its left. */
    private final Orientation link;

    /** Only a panel's depend on its pose. Threads may race to replace them. */
    private @Nullable Sums latest;

    ScatterField(ReceiveArray receiveArray, Multipath paths, ScatterRays grid, Fading.Draw draw) {
        Vector3D towards = Directions.unit(paths.rays().get(paths.strongest()).sourceM());
        this.receiveArray = receiveArray;
        this.grid = grid;
        this.rays = draw.rays(grid.firstRay(grid.bundles()));
        this.link = new Orientation(towards, Directions.levelLeft(towards, receiveArray.vertical()));
    }

    ScatterRays rays() {
        return grid;
    }

    /** What an antenna receives that gives the bundles these amplitudes, or for null an isotropic one. Its phase counts from the direct path's. */
    Complex received(int antenna, Orientation turned, double @Nullable [] given) {
        double[] amplitudes = given == null ? grid.weights() : given;
        Sums sums = latest;
        if (sums == null || (receiveArray.mounted().isPanel() && !sums.turned().equals(turned))) {
            sums = sumAnew(turned);
        }
        double re = 0;
        double im = 0;
        for (int n = 0, i = antenna * amplitudes.length; n < amplitudes.length; n++, i++) {
            re += amplitudes[n] * sums.bundles().re()[i];
            im += amplitudes[n] * sums.bundles().im()[i];
        }
        return new Complex(re, im);
    }

    private synchronized Sums sumAnew(Orientation turned) {
        Fading.Rays drawn = rays;
        Sums sums = drawn == null ? Objects.requireNonNull(latest) : new Sums(turned, sum(drawn, turned));
        latest = sums;
        rays = receiveArray.mounted().isPanel() ? drawn : null;
        return sums;
    }

    /** The antennas stand on a grid, so each ray's phase advances by one factor along a row, and by another to the next row. */
    private Phasors sum(Fading.Rays rays, Orientation turned) {
        AntennaArray array = receiveArray.array();
        Phasors azimuths = Phasors.at(grid.azimuths(rays.azimuths()));
        Phasors elevations = Phasors.at(grid.elevations(rays.elevations()));
        Function<Vector3D, double[]> turnsAt =
                restM -> turns(receiveArray.mounted().positionM(restM, turned), azimuths, elevations);
        Phasors rowStart = Phasors.at(turnsAt.apply(receiveArray.restM(0)));
        rowStart.multiply(new Phasors(rays.real(), rays.imaginary()));
        Phasors nextColumn =
                array.columns() == 1 ? rowStart : Phasors.at(turnsAt.apply(new Vector3D(array.spacingM(), 0, 0)));
        Phasors nextRow =
                array.rows() == 1 ? rowStart : Phasors.at(turnsAt.apply(new Vector3D(0, array.spacingM(), 0)));

        double[] scales = new double[grid.bundles()];
        for (int bundle = 0; bundle < scales.length; bundle++) {
            scales[bundle] = 1 / Math.sqrt(grid.firstRay(bundle + 1) - grid.firstRay(bundle));
        }
        Phasors sums =
                new Phasors(new double[array.size() * grid.bundles()], new double[array.size() * grid.bundles()]);
        for (int row = 0, n = 0; row < array.rows(); row++) {
            if (row > 0) {
                rowStart.multiply(nextRow);
            }
            Phasors here = row == array.rows() - 1
                    ? rowStart
                    : new Phasors(rowStart.re().clone(), rowStart.im().clone());
            for (int column = 0; column < array.columns(); column++) {
                if (column > 0) {
                    here.multiply(nextColumn);
                }
                for (int bundle = 0, i = 0; bundle < scales.length; bundle++, n++) {
                    double re = 0;
                    double im = 0;
                    for (int end = grid.firstRay(bundle + 1); i < end; i++) {
                        re += here.re()[i];
                        im += here.im()[i];
                    }
                    sums.re()[n] = scales[bundle] * re;
                    sums.im()[n] = scales[bundle] * im;
                }
            }
        }
        return sums;
    }

    /** By how many turns each ray leads the direct path, at an offset from the array's centre. */
    private double[] turns(Vector3D offsetM, Phasors azimuths, Phasors elevations) {
        Vector3D own =
                link.toOwn(offsetM).scalarMultiply(1 / receiveArray.radio().wavelengthM());
        double ahead = own.getX();
        double left = own.getY();
        double up = own.getZ();
        double[] turns = new double[azimuths.re().length];
        for (int i = 0; i < turns.length; i++) {
            double level = azimuths.re()[i] * ahead + azimuths.im()[i] * left;
            turns[i] = elevations.re()[i] * level + elevations.im()[i] * up - ahead;
        }
        return turns;
    }
}
