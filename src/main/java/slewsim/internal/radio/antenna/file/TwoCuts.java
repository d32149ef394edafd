package slewsim.internal.radio.antenna.file;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.radio.antenna.GainFunction;

/** A peak gain, and the attenuation round a horizontal circle and a vertical one, whose angles grow downwards. */
public record TwoCuts(OptionalDouble gainDbi, Cut horizontal, Cut vertical, Optional<StatedFrequency> frequency)
        implements PatternFile {

    /** The attenuation round one circle, interpolated linearly in dB. */
    public static final class Cut {
        private final Axis axis;
        private final double[] attenuationsDb;

        /** From attenuations by their {@link Axis#wrapped} angle. */
        Cut(SortedMap<Double, Double> rows) {
            axis = Axis.closed(
                    rows.keySet().stream().mapToDouble(angle -> angle).toArray());
            attenuationsDb = rows.values().stream().mapToDouble(loss -> loss).toArray();
        }

        /** For an angle of up to one turn either way. */
        double attenuationDb(double angleDeg) {
            return Axis.interpolate(attenuationsDb, axis.position(angleDeg));
        }

        DoubleSummaryStatistics lossesDb() {
            return Arrays.stream(attenuationsDb).summaryStatistics();
        }

        List<Axis.Gap> gaps() {
            return axis.gaps();
        }
    }

    /** If it does not, the cuts count from 0 dBi. */
    public boolean statesGain() {
        return gainDbi.isPresent();
    }

    /**
     * The two attenuations added, up to the largest one in the file. Projecting the vertical cut instead overshoots the
     * stated gain by 6 dB on a real file.
     *
     * <p>Plane cuts cross straight ahead, so a loss that both give there counts once. But the cuts of a tilted beam that
     * also squints may each go through its peak, and share nothing. So no more is taken off than keeps the stated gain.
     *
     * @param clockwise whether horizontal angles grow to the right, seen from above
     * @param aheadDeg the angles of the horizontal and the vertical cut that are the boresight, from -180 to 180
     */
    public GainFunction gain(boolean clockwise, double[] aheadDeg) {
        double peakDbi = gainDbi.orElse(0);
        double deepestDb =
                Math.max(horizontal.lossesDb().getMax(), vertical.lossesDb().getMax());
        double sharedDb = Math.min(
                Math.min(horizontal.attenuationDb(aheadDeg[0]), vertical.attenuationDb(aheadDeg[1])),
                Math.max(0, horizontal.lossesDb().getMin() + vertical.lossesDb().getMin()));
        double sense = clockwise ? -1 : 1;
        return GainFunction.of((azimuthRad, elevationRad) -> {
            double lossDb = horizontal.attenuationDb(aheadDeg[0] + sense * FastMath.toDegrees(azimuthRad))
                    + vertical.attenuationDb(aheadDeg[1] - FastMath.toDegrees(elevationRad))
                    - sharedDb;
            return FastMath.exp(Decibels.LOG_PER_DB * (peakDbi - Math.min(lossDb, deepestDb)));
        });
    }
}
