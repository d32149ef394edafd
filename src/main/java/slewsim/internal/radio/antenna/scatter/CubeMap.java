package slewsim.internal.radio.antenna.scatter;

import slewsim.internal.radio.antenna.GainFunction;

/** A gain sampled on the six faces of a cube. A look-up takes one division and no angles. */
final class CubeMap implements GainFunction {
    /** A face's samples along one side. One lies beyond the edge, for a direction exactly on it. */
    private final int side;

    private final double half;
    private final float[] samples;
    private final GainFunction exact;
    private final double tabledUp;

    /** With this many cells along each edge of the cube. It holds up to the sine of an elevation, and is exact beyond. */
    CubeMap(GainFunction gain, int cells, double tabledUp) {
        exact = gain;
        this.tabledUp = tabledUp;
        side = cells + 2;
        half = cells / 2.0;
        samples = new float[6 * side * side];
        for (int i = 0; i < samples.length; i++) {
            int face = i / (side * side);
            double s = (i / side % side) / half - 1;
            double t = (i % side) / half - 1;
            double scale = 1 / Math.sqrt(1 + s * s + t * t);
            double major = face % 2 == 0 ? scale : -scale;
            samples[i] = (float)
                    switch (face / 2) {
                        case 0 -> gain.at(major, s * scale, t * scale);
                        case 1 -> gain.at(s * scale, major, t * scale);
                        default -> gain.at(s * scale, t * scale, major);
                    };
        }
    }

    private CubeMap(CubeMap table, double tabledUp) {
        this.side = table.side;
        this.half = table.half;
        this.samples = table.samples;
        this.exact = table.exact;
        this.tabledUp = tabledUp;
    }

    /** The same table, up to a lower elevation. */
    CubeMap upTo(double up) {
        return new CubeMap(this, Math.min(up, tabledUp));
    }

    @Override
    public double at(double forward, double left, double up) {
        double x = Math.abs(forward);
        double y = Math.abs(left);
        double z = Math.abs(up);
        if (z > tabledUp) {
            return exact.at(forward, left, up);
        }
        if (x >= y && x >= z) {
            return onFace(forward > 0 ? 0 : 1, half / x, left, up);
        }
        return y >= z
                ? onFace(left > 0 ? 2 : 3, half / y, forward, up)
                : onFace(up > 0 ? 4 : 5, half / z, forward, left);
    }

    private double onFace(int face, double scale, double first, double second) {
        double s = first * scale + half;
        double t = second * scale + half;
        int row = (int) s;
        int column = (int) t;
        int i = (face * side + row) * side + column;
        double across = t - column;
        double near = samples[i] + across * (samples[i + 1] - samples[i]);
        double far = samples[i + side] + across * (samples[i + side + 1] - samples[i + side]);
        return near + (s - row) * (far - near);
    }
}
