package slewsim.internal.scenario;

import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.geometry.Pose;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;

/** The key {@code station}, and the layout under {@code array}. */
final class StationKeys {
    private static final int MAX_ANTENNAS = 4096;

    private StationKeys() {}

    static AntennaArray read(Section station, Section array, double wavelengthM) {
        Pose pose = pose(station);
        int columns = (int) array.integer("columns", 3, 1, MAX_ANTENNAS);
        int rows = (int) array.integer("rows", 3, 1, MAX_ANTENNAS);
        if (columns * rows > MAX_ANTENNAS) {
            throw array.error("rows", "that is " + columns * rows + " antennas; the limit is " + MAX_ANTENNAS);
        }
        double spacingM = array.number("spacing_wavelengths", 0.5, Range.of(0, 1e4)) * wavelengthM;
        return new AntennaArray(columns, rows, spacingM, pose);
    }

    private static Pose pose(Section station) {
        Vector3D centreM = new Vector3D(station.numbers("position_m", new double[3], Range.COORDINATE));
        Value facing = station.value("facing", Node.word("up"));
        if (facing.node() instanceof Node.Mapping) {
            Section angles = station.section("facing");
            return Pose.facing(
                    centreM,
                    angles.number("azimuth_deg", 0, Range.of(-360, 360)),
                    angles.number("elevation_deg", 90, Range.of(-90, 90)));
        }
        String word =
                facing.node() instanceof Node.Scalar scalar ? scalar.text().toLowerCase(Locale.ROOT) : "";
        return switch (word) {
            case "up" -> Pose.facing(centreM, 0, 90);
            case "down" -> Pose.facing(centreM, 0, -90);
            default -> throw facing.expected("up, down, or {azimuth_deg: ..., elevation_deg: ...}");
        };
    }
}
