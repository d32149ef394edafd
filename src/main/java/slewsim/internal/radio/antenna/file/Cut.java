package slewsim.internal.radio.antenna.file;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;

/** The attenuation round one circle, interpolated linearly in dB. */
final class Cut {
    private final Axis axis;
    private final double[] attenuationsDb;

    /** From attenuations by their {@link Axis#wrapped} angle. */
    Cut(SortedMap<Double, Double> rows) {
        this.axis =
                Axis.closed(rows.keySet().stream().mapToDouble(angle -> angle).toArray());
        this.attenuationsDb = rows.values().stream().mapToDouble(loss -> loss).toArray();
    }

    double attenuationDb(double angleDeg) {
        return Axis.interpolate(attenuationsDb, axis.position(angleDeg));
    }

    double deepestDb() {
        return Arrays.stream(attenuationsDb).max().orElseThrow();
    }

    List<Axis.Gap> gaps() {
        return axis.gaps();
    }
}
