package slewsim.internal.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Light;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.propagation.LineOfSight;
import slewsim.internal.radio.propagation.PowerLaw;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.radio.propagation.PropagationOptions;
import slewsim.internal.radio.propagation.StochasticPropagation;
import slewsim.internal.radio.propagation.ThreeGppModel;
import slewsim.model.InputException;
import slewsim.radio.PropagationModel;

/**
 * The keys {@code propagation}, {@code scatter} and {@code reference_gain_db}, under {@code radio}. Their defaults
 * depend on the model, so a saved scenario leaves them out: they must not outlive a change of model.
 *
 * @param warnings of a frequency or a mast outside the model's range
 * @param replaced the keys of {@code device} that the model or its options replace
 */
record PropagationKeys(Propagation propagation, List<String> warnings, DeviceKeys.Replaced replaced) {
    private static final String POWER_LAW = "power_law";

    /** The outdoor formulas count heights from 1 m. */
    private static final double LOWEST_MAST_M = 1;

    /**
     * Reads them.
     *
     * @param stations for the heights of their masts
     * @param ownModels the user's own models, by their names in scenarios
     */
    static PropagationKeys read(
            Section radio, double wavelengthM, StationList stations, Map<String, PropagationModel> ownModels) {
        Map<String, PropagationModel> models = withBuiltIn(ownModels);
        Section keys = radio.optional("propagation").isPresent()
                ? radio.section("propagation", "model")
                : Section.of(Node.Mapping.empty(Place.DEFAULT));
        Value named = keys.value("model", Node.word(POWER_LAW));
        String name = named.oneOf(
                Stream.concat(Stream.of(POWER_LAW), models.keySet().stream()).toList(),
                " (a model of your own needs --propagation FILE.java)");
        if (name.equals(POWER_LAW)) {
            return powerLaw(radio, keys, wavelengthM);
        }
        String reason = "radio.propagation is " + name + ", which has its own ";
        Conflicts.refuse(radio, "reference_gain_db", reason + "path loss");
        PropagationModel model = Objects.requireNonNull(models.get(name));
        return new PropagationKeys(
                new StochasticPropagation(name, model, options(radio, keys, LineOfSight.STOCHASTIC), wavelengthM),
                model instanceof ThreeGppModel standard
                        ? checkRange(standard, name, named, wavelengthM, stations)
                        : List.of(),
                new DeviceKeys.Replaced(
                        Optional.of(reason + "path loss"),
                        Optional.of(reason + "Rician factor (radio.propagation.k_db changes it)")));
    }

    private static Map<String, PropagationModel> withBuiltIn(Map<String, PropagationModel> ownModels) {
        Map<String, PropagationModel> models = new LinkedHashMap<>(ThreeGppModel.byName());
        new TreeMap<>(ownModels).forEach((name, model) -> {
            if (name.equals(POWER_LAW) || models.putIfAbsent(name, model) != null) {
                throw new InputException("the propagation model "
                        + model.getClass().getName() + " would be called " + name
                        + ", as a built-in one is; rename the class");
            }
        });
        return models;
    }

    private static PropagationKeys powerLaw(Section radio, Section keys, double wavelengthM) {
        PropagationOptions options = options(radio, keys, LineOfSight.ALWAYS);
        if (options.los() == LineOfSight.STOCHASTIC) {
            throw keys.error(
                    "los",
                    "power_law has no probability of a line of sight; choose always or never, or a model such as umi");
        }
        if (options.shadowingDb().isEmpty()) {
            Conflicts.refuse(keys, "decorrelation_m", "power_law has no shadowing unless shadowing_db is set");
        }
        double referenceGain = radio.optional("reference_gain_db")
                .map(gain -> Decibels.toLinear(gain.number(RadioKeys.DECIBELS)))
                .orElse(PowerLaw.freeSpaceGain(wavelengthM));
        Optional<String> ricianK = options.los() == LineOfSight.NEVER
                ? Optional.of("radio.propagation.los is never, so all power is scattered")
                : options.kDb().map(given -> "radio.propagation.k_db already gives the Rician factor");
        return new PropagationKeys(
                new PowerLaw(referenceGain, options), List.of(), new DeviceKeys.Replaced(Optional.empty(), ricianK));
    }

    private static PropagationOptions options(Section radio, Section keys, LineOfSight usual) {
        LineOfSight los = keys.optional("los")
                .map(value -> value.choice(LineOfSight.class))
                .orElse(usual);
        if (los == LineOfSight.NEVER) {
            Conflicts.refuse(keys, "k_db", "los is never, so all power is scattered");
        }
        return new PropagationOptions(
                los,
                keys.optional("shadowing_db").map(value -> value.number(PropagationOptions.SHADOWING_DB)),
                keys.optional("decorrelation_m").map(value -> value.number(PropagationOptions.DECORRELATION_M)),
                keys.optional("k_db").map(value -> value.number(PropagationOptions.K_DB)),
                radio.optional("scatter").map(value -> scatter(radio, value)));
    }

    private static AngularSpread scatter(Section radio, Value value) {
        if (value.node() instanceof Node.Mapping) {
            Section spreads = radio.section("scatter");
            return PropagationOptions.spread(
                    spreads.required("azimuth_spread_deg").number(PropagationOptions.AZIMUTH_SPREAD_DEG),
                    spreads.required("elevation_spread_deg").number(PropagationOptions.ELEVATION_SPREAD_DEG));
        }
        String word = value.node() instanceof Node.Scalar scalar ? scalar.text().toLowerCase(Locale.ROOT) : "";
        return switch (word) {
            case "direct" -> new AngularSpread.Direct();
            case "isotropic" -> new AngularSpread.Isotropic();
            default ->
                throw value.expected("direct, isotropic, or {azimuth_spread_deg: ..., elevation_spread_deg: ...}");
        };
    }

    /** Refuses a mast for which the formulas mean nothing, and returns the warnings. */
    private static List<String> checkRange(
            ThreeGppModel model, String name, Value named, double wavelengthM, StationList stations) {
        List<String> warnings = new ArrayList<>();
        String extrapolated = ", so its path loss is extrapolated";
        // Rounded, because 100 GHz may come back from its wavelength as a little more.
        String ghz = Decimal.rounded(Light.SPEED_M_S / wavelengthM / 1e9, 6);
        if (!model.frequenciesGhz().contains(Double.parseDouble(ghz))) {
            warnings.add(name + " is defined for " + span(model.frequenciesGhz()) + " GHz, but the frequency is " + ghz
                    + " GHz" + extrapolated);
        }
        Range masts = model.mastsM().orElse(Range.FINITE);
        List<Double> outsideM = stations.mastsM().stream()
                .filter(mastM -> !masts.contains(mastM))
                .sorted()
                .toList();
        if (!outsideM.isEmpty()) {
            String mismatch = name + " is defined for a mast of " + span(masts) + " m, but the z of "
                    + (stations.networked() ? "the station " + stations.firstAt(outsideM.get(0)) : "station.position_m")
                    + " is "
                    + Decimal.exact(outsideM.get(0)) + " m";
            if (outsideM.get(0) <= LOWEST_MAST_M) {
                throw named.error(mismatch + "; set it to the array's height above the ground, more than 1 m");
            }
            warnings.add(mismatch + extrapolated);
        }
        return List.copyOf(warnings);
    }

    private static String span(Range range) {
        return Decimal.exact(range.least())
                + (range.most() > range.least() ? " to " + Decimal.exact(range.most()) : "");
    }
}
