package slewsim.internal.radio.antenna.scatter;

import slewsim.internal.radio.antenna.CosinePattern;
import slewsim.internal.radio.antenna.GainFunction;
import slewsim.internal.radio.antenna.RadiationPattern;

/**
 * A pattern sampled on the stereographic projections of its front and its back, where a look-up takes one division and no angles.
 * That is several times as fast as a pattern that is given by azimuth and elevation. At edges and poles it asks the pattern.
 */
final class GainTable implements GainFunction {

    /** The fewest cells are about a degree wide. A pattern that needs more than the most gets no table. */
    private static final int FEWEST_CELLS = 256;

    private static final int MOST_CELLS = 900;
    private static final int CELLS_PER_FEATURE = 8;

    /** A look-up is off by an eighth of the second difference, which may be this share of the gain, or of 1% of the peak. */
    private static final double BEND = 0.04;

    private final RadiationPattern pattern;
    private final int radius;

    /** The samples along one side, of which two lie beyond each end of a hemisphere. */
    private final int side;

    /** NaN where the pattern bends too sharply. */
    private final float[] samples;

    private GainTable(RadiationPattern pattern, int cells) {
        this.pattern = pattern;
        radius = cells / 2;
        side = 2 * radius + 5;
        float[] exact = new float[2 * side * side];
        for (int i = 0; i < exact.length; i++) {
            double s = (Math.floorDiv(i, side) % side - 2.0) / radius - 1;
            double t = (i % side - 2.0) / radius - 1;
            double scale = 2 / (1 + s * s + t * t);
            exact[i] = (float) pattern.shape(i < side * side ? scale - 1 : 1 - scale, scale * s, scale * t);
        }
        samples = exact.clone();
        for (int i = side; i < exact.length - side; i++) {
            double bend = Math.abs(exact[i - 1] - 2 * exact[i] + exact[i + 1])
                    + Math.abs(exact[i - side] - 2 * exact[i] + exact[i + side]);
            samples[i] = bend > BEND * Math.max(0.01, exact[i]) ? Float.NaN : exact[i];
        }
    }

    /** The fastest way to read a pattern. */
    static GainFunction of(RadiationPattern pattern) {
        double cells = Math.max(FEWEST_CELLS, 4 * CELLS_PER_FEATURE / pattern.featureRad());
        return pattern instanceof CosinePattern || cells > MOST_CELLS
                ? pattern::shape
                : new GainTable(pattern, (int) cells);
    }

    @Override
    public double at(double forward, double left, double up) {
        double scale = radius / (1 + Math.abs(forward));
        double s = left * scale + radius + 2;
        double t = up * scale + radius + 2;
        int i = ((forward < 0 ? side : 0) + (int) s) * side + (int) t;
        double across = t - (int) t;
        double near = samples[i] + across * (samples[i + 1] - samples[i]);
        double far = samples[i + side] + across * (samples[i + side + 1] - samples[i + side]);
        double shape = near + (s - (int) s) * (far - near);
        return Double.isNaN(shape) ? pattern.shape(forward, left, up) : shape;
    }
}
