import slewsim.radio.AntennaPattern;

/** A column of eight patches, half a wavelength apart and tilted down electrically: a flat beam with side lobes. */
public class Column implements AntennaPattern {
    private static final int PATCHES = 8;
    private static final double TILT_RAD = Math.toRadians(-6);

    @Override
    public double gain(double azimuthRad, double elevationRad) {
        double ahead = Math.max(0, Math.cos(azimuthRad) * Math.cos(elevationRad));
        double patch = Math.max(4 * ahead * ahead, 0.004); // 6 dBi, and 30 dB less behind
        double phase = Math.PI / 2 * (Math.sin(elevationRad) - Math.sin(TILT_RAD));
        double field = phase == 0 ? PATCHES : Math.sin(PATCHES * phase) / Math.sin(phase);
        return patch * field * field / PATCHES;
    }
}
