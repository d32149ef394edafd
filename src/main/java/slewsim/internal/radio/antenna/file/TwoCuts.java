package slewsim.internal.radio.antenna.file;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Gains;
import slewsim.internal.radio.antenna.GainFunction;

/** An MSI or Planet file: a peak gain, and the attenuation round a horizontal and a vertical circle. */
public final class TwoCuts implements PatternFile {
    private final OptionalDouble gainDbi;
    private final Cut horizontal;
    private final Cut vertical;
    private final Optional<StatedFrequency> frequency;

    TwoCuts(OptionalDouble gainDbi, Cut horizontal, Cut vertical, Optional<StatedFrequency> frequency) {
        this.gainDbi = gainDbi;
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.frequency = frequency;
    }

    /** Without a GAIN line, the cuts count from 0 dBi. */
    public boolean statesGain() {
        return gainDbi.isPresent();
    }

    @Override
    public Optional<StatedFrequency> frequency() {
        return frequency;
    }

    /**
     * The two attenuations added, up to the largest one in the file. Projecting the vertical cut instead overshoots the
     * stated gain by 6 dB on a real file.
     *
     * @param clockwise whether horizontal angles grow to the right, seen from above
     */
    public GainFunction gain(boolean clockwise) {
        double peakDbi = gainDbi.orElse(0);
        double deepestDb = Math.max(horizontal.deepestDb(), vertical.deepestDb());
        double sense = clockwise ? -1 : 1;
        return GainFunction.of((azimuthRad, elevationRad) -> {
            double lossDb = horizontal.attenuationDb(sense * FastMath.toDegrees(azimuthRad))
                    + vertical.attenuationDb(-FastMath.toDegrees(elevationRad));
            return FastMath.exp(Gains.LOG_PER_DB * (peakDbi - Math.min(lossDb, deepestDb)));
        });
    }
}
