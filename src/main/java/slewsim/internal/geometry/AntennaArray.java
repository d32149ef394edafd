package slewsim.internal.geometry;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A rectangular grid of antennas, centred on its pose. Antenna {@code row * columns + column} counts from 0. */
public record AntennaArray(int columns, int rows, double spacingM, Pose pose) {
    public AntennaArray {
        if (columns < 1 || rows < 1 || !(spacingM >= 0)) {
            throw new IllegalArgumentException("an array needs a column, a row and a spacing of 0 or more");
        }
    }

    public int size() {
        return columns * rows;
    }

    /** An antenna's position at rest, in array axes. */
    public Vector3D positionM(int antenna) {
        int row = antenna / columns;
        int column = antenna % columns;
        return new Vector3D((column - (columns - 1) / 2.0) * spacingM, (row - (rows - 1) / 2.0) * spacingM, 0);
    }
}
