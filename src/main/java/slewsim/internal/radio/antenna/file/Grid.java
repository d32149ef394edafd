package slewsim.internal.radio.antenna.file;

import java.util.Optional;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Arctangent;
import slewsim.internal.numeric.Gains;
import slewsim.internal.radio.antenna.GainFunction;

/** Gains over the whole sphere, by theta from the file's z, and phi from its x towards its y. */
public final class Grid implements PatternFile {
    /** The file's axis along which the antenna looks. */
    public enum Boresight {
        /** The file's x, y and z are the antenna's down, left and forward. */
        Z,
        /** They are its forward, left and up. */
        X
    }

    private final Axis thetas;
    private final Axis phis;
    private final double[][] gainsDbi;
    private final Optional<StatedFrequency> frequency;

    /** With one row of gains for each theta. */
    Grid(Axis thetas, Axis phis, double[][] gainsDbi, Optional<StatedFrequency> frequency) {
        this.thetas = thetas;
        this.phis = phis;
        this.gainsDbi = gainsDbi;
        this.frequency = frequency;
    }

    @Override
    public Optional<StatedFrequency> frequency() {
        return frequency;
    }

    /** Interpolated bilinearly in dB. */
    public GainFunction gain(Boresight boresight) {
        return boresight == Boresight.X ? this::at : (forward, left, up) -> at(-up, left, forward);
    }

    private double at(double x, double y, double z) {
        double theta = thetas.position(FastMath.toDegrees(Arctangent.of(Math.sqrt(x * x + y * y), z)));
        double phi = phis.position(FastMath.toDegrees(Arctangent.of(y, x)));
        int row = (int) theta;
        double below = Axis.interpolate(gainsDbi[row], phi);
        double above = Axis.interpolate(gainsDbi[row + 1], phi);
        return FastMath.exp(Gains.LOG_PER_DB * (below + (theta - row) * (above - below)));
    }
}
