package slewsim.internal.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Light;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.propagation.OwnPaths;
import slewsim.internal.radio.propagation.PowerLaw;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.radio.propagation.PropagationOptions;
import slewsim.internal.radio.propagation.PropagationOptions.LineOfSight;
import slewsim.internal.radio.propagation.StochasticPropagation;
import slewsim.internal.radio.propagation.ThreeGppModel;
import slewsim.internal.scenario.motion.BuildingMap;
import slewsim.internal.scenario.motion.PathKeys;
import slewsim.model.InputException;
import slewsim.radio.MultipathModel;
import slewsim.radio.PropagationModel;

/**
 * The keys {@code propagation}, {@code scatter} and {@code reference_gain_db}, under {@code radio}. Where several
 * models share a key, each has its own default, so a saved scenario leaves it out: it must not outlive a change of model.
 */
final class PropagationKeys {
    private static final String POWER_LAW = "power_law";
    static final String RAY_TRACED = "ray_traced";
    private static final String MAP = "map";
    private static final List<String> OWN_KEYS = List.of(POWER_LAW, RAY_TRACED, MAP);

    /** The outdoor formulas count heights from 1 m. */
    private static final double LOWEST_MAST_M = 1;

    private final Section radio;
    private final Section keys;
    private final double wavelengthM;
    private final StationList stations;
    private final BuildingMap map;
    private final Value named;
    private final Consumer<String> warn;
    private final Map<String, String> replaced = new HashMap<>();

    PropagationKeys(Section radio, double wavelengthM, StationList stations, BuildingMap map, Consumer<String> warn) {
        this.radio = radio;
        this.wavelengthM = wavelengthM;
        this.stations = stations;
        this.map = map;
        this.warn = warn;
        // A saved scenario names a model that buildings or files imply, since they alone do not tell a reader.
        String implied = stations.entries().stream().anyMatch(StationList.Entry::hasMap)
                ? MAP
                : map.isEmpty() && !radio.has("scatterers") ? POWER_LAW : RAY_TRACED;
        this.keys = radio.optional("propagation").isPresent() || !implied.equals(POWER_LAW)
                ? radio.section("propagation", "model")
                : Section.of(Node.Mapping.EMPTY);
        this.named = keys.value("model", Node.word(implied));
    }

    /** The keys of {@code device} that the model or its options replace, each with the reason. */
    Map<String, String> replaced() {
        return replaced;
    }

    /** {@code ownModels} are the user's, by their names in scenarios. */
    Propagation read(PathKeys paths, Map<String, PropagationModel> ownModels) {
        Map<String, PropagationModel> models = withBuiltIn(ownModels);
        List<String> names = new ArrayList<>(models.keySet());
        names.add(0, POWER_LAW);
        names.addAll(List.of(RAY_TRACED, MAP));
        String name = named.oneOf(names, " (a model of your own needs --propagation FILE.java)");
        if (!name.equals(RAY_TRACED)) {
            radio.optional("scatterers");
            radio.refuse("scatterers", "only ray_traced has them, and radio.propagation is " + name);
        }
        for (StationList.Entry entry : stations.entries()) {
            if (entry.hasMap() && !name.equals(MAP)) {
                entry.own()
                        .orElseThrow()
                        .refuse("paths", "only the model map reads it, and radio.propagation is " + name);
            }
        }
        noteBuildings();
        if (name.equals(POWER_LAW)) {
            return powerLaw();
        }
        String reason = "radio.propagation is " + name + ", which has its own ";
        radio.refuse("reference_gain_db", reason + "path loss");
        PropagationModel model = models.get(name);
        if (model != null && !(model instanceof MultipathModel)) {
            replaced.put(DeviceKeys.EXPONENT, reason + "path loss");
            replaced.put(DeviceKeys.RICIAN_K, reason + "Rician factor (radio.propagation.k_db changes it)");
            return stochastic(name, model);
        }
        radio.refuse("scatter", reason + "paths, and no scatter on top of them");
        replaced.put(DeviceKeys.EXPONENT, reason + "paths");
        replaced.put(DeviceKeys.RICIAN_K, reason + "paths");
        return model instanceof MultipathModel own
                ? new OwnPaths(name, own, wavelengthM)
                : name.equals(MAP) ? radioMaps(paths) : RayTracingKeys.read(radio, keys, wavelengthM, stations, map);
    }

    private void noteBuildings() {
        map.source().filter(BuildingMap.Source::doubtful).ifPresent(source -> warn.accept(source.summary()));
        stations.entries().stream()
                .map(StationList.Entry::position)
                .filter(at -> map.isFarFrom(at.pose().centreM()))
                .findFirst()
                .ifPresent(at -> warn.accept(stations.name(at) + " has no building within " + BuildingMap.FAR_M
                        + " m, so it stands in open ground; check that its position is on the map"));
    }

    private Propagation stochastic(String name, PropagationModel given) {
        boolean open = name.equals("inh")
                && keys.optional("office")
                        .filter(value -> value.oneOf(List.of("mixed", "open")).equals("open"))
                        .isPresent();
        PropagationModel model = open ? ThreeGppModel.openOffice() : given;
        if (model instanceof ThreeGppModel standard) {
            checkRange(standard, name);
        }
        return new StochasticPropagation(name, model, options(LineOfSight.STOCHASTIC), wavelengthM, map.buildings());
    }

    /** Each site has the radio map that a station there names, or else the model's. */
    private Propagation radioMaps(PathKeys paths) {
        double frequencyHz = Light.SPEED_M_S / wavelengthM;
        Map<String, PathKeys.SiteMap> maps = new LinkedHashMap<>();
        for (StationList.Entry entry : stations.entries()) {
            if (entry.hasMap()) {
                Section station = entry.own().orElseThrow();
                PathKeys.Mast mast = entry.position().mast();
                PathKeys.SiteMap own = paths.map(station.section("paths", "file"), mast, true, frequencyHz);
                if (!maps.computeIfAbsent(mast.site(), first -> own).file().equals(own.file())) {
                    throw station.error(
                            "paths", "the stations of one site share their paths, but another names a different file");
                }
            }
        }
        boolean alone =
                stations.masts().stream().map(PathKeys.Mast::site).distinct().count() == 1;
        for (PathKeys.Mast mast : stations.masts()) {
            maps.computeIfAbsent(mast.site(), first -> paths.map(keys, mast, alone, frequencyHz));
        }
        maps.values().forEach(one -> one.warnings().forEach(warn));
        return (station, site, seeds) -> {
            PathKeys.SiteMap own = Objects.requireNonNull(maps.get(site));
            return own.map().within(own.reachM(), wavelengthM);
        };
    }

    private static Map<String, PropagationModel> withBuiltIn(Map<String, PropagationModel> ownModels) {
        Map<String, PropagationModel> models = new LinkedHashMap<>(ThreeGppModel.byName());
        ownModels.forEach((name, model) -> {
            if (OWN_KEYS.contains(name) || models.putIfAbsent(name, model) != null) {
                throw new InputException("the propagation model "
                        + model.getClass().getName() + " would be called " + name
                        + ", as a built-in one is; rename the class");
            }
        });
        return models;
    }

    private Propagation powerLaw() {
        if (!map.isEmpty()) {
            warn.accept("buildings block nothing under power_law; set radio.propagation to ray_traced or umi");
        }
        PropagationOptions options = options(LineOfSight.ALWAYS);
        if (options.los() == LineOfSight.STOCHASTIC) {
            throw keys.error(
                    "los",
                    "power_law has no probability of a line of sight; choose always or never, or a model such as umi");
        }
        if (options.shadowingDb().isEmpty()) {
            keys.refuse("decorrelation_m", "power_law has no shadowing unless shadowing_db is set");
        }
        double referenceGain = radio.optional("reference_gain_db")
                .map(gain -> Decibels.toLinear(gain.number(RadioKeys.DECIBELS)))
                .orElse(PowerLaw.freeSpaceGain(wavelengthM));
        if (options.los() == LineOfSight.NEVER) {
            replaced.put(DeviceKeys.RICIAN_K, "radio.propagation.los is never, so all power is scattered");
        } else if (options.kDb().isPresent()) {
            replaced.put(DeviceKeys.RICIAN_K, "radio.propagation.k_db already gives the Rician factor");
        }
        return new PowerLaw(referenceGain, options, wavelengthM);
    }

    private PropagationOptions options(LineOfSight usual) {
        LineOfSight los = keys.optional("los")
                .map(value -> value.choice(LineOfSight.class))
                .orElse(usual);
        if (los == LineOfSight.NEVER) {
            keys.refuse("k_db", "los is never, so all power is scattered");
        }
        return new PropagationOptions(
                los,
                keys.optional("shadowing_db").map(value -> value.number(PropagationOptions.SHADOWING_DB)),
                keys.optional("decorrelation_m").map(value -> value.number(PropagationOptions.DECORRELATION_M)),
                keys.optional("k_db").map(value -> value.number(PropagationOptions.K_DB)),
                radio.optional("scatter").map(this::scatter));
    }

    private AngularSpread scatter(Value value) {
        if (value.node() instanceof Node.Mapping) {
            Section spreads = radio.section("scatter");
            return PropagationOptions.spread(
                    spreads.required("azimuth_spread_deg").number(PropagationOptions.AZIMUTH_SPREAD_DEG),
                    spreads.required("elevation_spread_deg").number(PropagationOptions.ELEVATION_SPREAD_DEG));
        }
        return switch (value.node().text().toLowerCase(Locale.ROOT)) {
            case "direct" -> new AngularSpread.Direct();
            case "isotropic" -> new AngularSpread.Isotropic();
            default ->
                throw value.expected("direct, isotropic, or {azimuth_spread_deg: ..., elevation_spread_deg: ...}");
        };
    }

    /** Refuses a mast for which the formulas mean nothing, and warns of what else is beyond their range. */
    private void checkRange(ThreeGppModel model, String name) {
        String extrapolated = ", so its path loss is extrapolated";
        // Rounded, because 100 GHz may come back from its wavelength as a little more.
        String ghz = Decimal.rounded(Light.SPEED_M_S / wavelengthM / 1e9, 6);
        if (!model.frequenciesGhz().contains(Double.parseDouble(ghz))) {
            warn.accept(name + " is defined for " + span(model.frequenciesGhz()) + " GHz, but the frequency is " + ghz
                    + " GHz" + extrapolated);
        }
        Range masts = model.mastsM().orElse(Range.FINITE);
        stations.lowest(heightM -> !masts.contains(heightM)).ifPresent(at -> {
            String mismatch = name + " is defined for a mast of " + span(masts) + " m, but " + stations.height(at);
            if (at.heightM() <= LOWEST_MAST_M) {
                throw named.error(mismatch + "; set it to the array's height above the ground, more than 1 m");
            }
            warn.accept(mismatch + extrapolated);
        });
    }

    private static String span(Range range) {
        return Decimal.exact(range.least())
                + (range.most() > range.least() ? " to " + Decimal.exact(range.most()) : "");
    }
}
