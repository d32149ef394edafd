package slewsim.internal.scenario;

import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.geometry.Cap;
import slewsim.internal.geometry.Pose;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.radio.Beam;
import slewsim.internal.radio.FadingModel;
import slewsim.internal.radio.LinkBudget;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.RateControl;

/** The keys {@code station}, {@code array} and {@code radio}. */
final class StationKeys {
    private static final int MAX_ANTENNAS = 4096;
    private static final Range DECIBELS = Range.of(-300, 100);

    private StationKeys() {}

    static LinkBudget read(Section root, Section radioKeys) {
        Pose pose = pose(root.section("station"));
        Section array = root.section("array");
        Radio radio = radio(radioKeys);
        int columns = (int) array.integer("columns", 3, 1, MAX_ANTENNAS);
        int rows = (int) array.integer("rows", 3, 1, MAX_ANTENNAS);
        if (columns * rows > MAX_ANTENNAS) {
            throw array.error("rows", "that is " + columns * rows + " antennas; the limit is " + MAX_ANTENNAS);
        }
        double spacingM = array.number("spacing_wavelengths", 0.5, Range.of(0, 1e4)) * radio.wavelengthM();
        double directivity = array.number("directivity", 4, Range.of(0, 1000));
        Cap cap = new Cap(array.number("max_zenith_deg", 60, Range.of(0, 90)) / 180 * FastMath.PI);
        Beam beam = array.optional("peak_gain")
                .map(gain -> new Beam(directivity, gain.number(Range.of(1e-9, 1e9))))
                .orElse(Beam.lossless(directivity));
        return new LinkBudget(new AntennaArray(columns, rows, spacingM, pose, cap), beam, radio);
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

    private static Radio radio(Section radio) {
        double wavelengthM = radio.number("wavelength_m", 0.125, Range.of(1e-6, 1e3));
        return new Radio(
                wavelengthM,
                radio.number("bandwidth_hz", 1e7, Range.of(1, 1e13)),
                linear(radio.number("noise_dbm", -100, DECIBELS) - 30),
                radio.optional("reference_gain_db")
                        .map(gain -> linear(gain.number(DECIBELS)))
                        .orElse(Radio.freeSpaceGain(wavelengthM)),
                FastMath.pow(
                                2,
                                radio.number(
                                        "max_efficiency_bps_hz",
                                        Double.POSITIVE_INFINITY,
                                        Range.of(0.01, 100).orInfinite()))
                        - 1,
                radio.choice("fading", FadingModel.QUASI_STATIC),
                radio.choice("rate", RateControl.INSTANT));
    }

    private static double linear(double decibels) {
        return FastMath.pow(10, decibels / 10);
    }
}
