package slewsim.internal.scenario;

import java.util.Optional;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Light;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.Radio.RateControl;
import slewsim.internal.radio.fading.Fading.FadingModel;
import slewsim.internal.radio.link.Combining;

/** The keys of the band, under {@code radio}. */
final class RadioKeys {
    static final Range DECIBELS = Range.of(-300, 100);

    private static final double THERMAL_DBM_PER_HZ = -174;

    /** This gives the paper's −100 dBm in its 10 MHz. */
    private static final double NOISE_FIGURE_DB = 4;

    private static final int MOST_STREAMS = 64;

    private RadioKeys() {}

    static Radio read(Section radio, double wavelengthM, DeviceKind devices) {
        double bandwidthHz = radio.number("bandwidth_hz", 1e7, Range.of(1, 1e13));
        double noiseW = Decibels.toLinear(noiseDbm(radio, bandwidthHz) - 30);
        double efficiency = radio.number(
                "max_efficiency_bps_hz",
                devices.maxEfficiencyBpsHz,
                Range.of(0.01, 100).orInfinite());
        int streams = (int) radio.integer("streams", 1, 1, MOST_STREAMS);
        // The default of one stream is not filled in, so that it follows `streams` in a saved scenario.
        Combining combining = streams > 1
                ? radio.choice("combining", Combining.MMSE)
                : DerivedDefaults.choice(radio, "combining", Combining.MRC);
        if (combining == Combining.ANALOG && streams > 1) {
            throw radio.error(
                    "streams",
                    "an analog array has one RF chain, so it receives one stream, not " + streams
                            + "; choose another radio.combining");
        }
        return new Radio(
                wavelengthM,
                bandwidthHz,
                noiseW,
                FastMath.pow(2, efficiency) - 1,
                radio.choice("fading", FadingModel.QUASI_STATIC),
                radio.choice("rate", RateControl.INSTANT),
                streams,
                combining);
    }

    static double wavelengthM(Section radio) {
        Optional<Value> frequency = radio.optional("frequency_hz");
        if (frequency.isEmpty()) {
            return radio.number("wavelength_m", 0.125, Range.of(1e-6, 1e3));
        }
        radio.refuse("wavelength_m", "frequency_hz already gives the wavelength");
        return Light.SPEED_M_S / frequency.get().number(Range.of(3e5, 3e14));
    }

    private static double noiseDbm(Section radio, double bandwidthHz) {
        Optional<Value> stated = radio.optional("noise_dbm");
        if (stated.isPresent() && !radio.has("noise_figure_db")) {
            return stated.get().number(DECIBELS);
        }
        radio.refuse("noise_dbm", "noise_figure_db already gives the noise");
        return THERMAL_DBM_PER_HZ
                + Decibels.of(bandwidthHz)
                + radio.number("noise_figure_db", NOISE_FIGURE_DB, Range.of(0, 100));
    }
}
