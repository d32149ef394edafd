package slewsim.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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
import slewsim.internal.radio.propagation.OwnPaths;
import slewsim.internal.radio.propagation.PowerLaw;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.radio.propagation.PropagationOptions;
import slewsim.internal.radio.propagation.PropagationOptions.LineOfSight;
import slewsim.internal.radio.propagation.StochasticPropagation;
import slewsim.internal.radio.propagation.ThreeGppModel;
import slewsim.internal.scenario.Scenario.RadioEnvironment;
import slewsim.internal.scenario.motion.BuildingMap;
import slewsim.internal.scenario.motion.PathKeys;
import slewsim.model.InputException;
import slewsim.radio.MultipathModel;
import slewsim.radio.PropagationModel;

/**
 * The keys {@code propagation}, {@code scatter} and {@code reference_gain_db}, under {@code radio}. Where several
 * models share a key, each has its own default, so a saved scenario leaves it out: it must not outlive a change of model.
 *
 * @param replaced the keys of {@code device} that the model or its options replace
 */
record PropagationKeys(Propagation propagation, RadioEnvironment environment, DeviceKeys.Replaced replaced) {
    private static final String POWER_LAW = "power_law";
    private static final String RAY_TRACED = "ray_traced";
    private static final String MAP = "map";
    private static final List<String> OWN_KEYS = List.of(POWER_LAW, RAY_TRACED, MAP);

    /** The outdoor formulas count heights from 1 m. */
    private static final double LOWEST_MAST_M = 1;

    /**
     * Reads them.
     *
     * @param stations for the heights of their masts
     * @param ownModels the user's own models, by their names in scenarios
     */
    static PropagationKeys read(
            Section radio,
            double wavelengthM,
            StationList stations,
            BuildingMap map,
            PathKeys paths,
            Map<String, PropagationModel> ownModels) {
        Map<String, PropagationModel> models = withBuiltIn(ownModels);
        // A saved scenario names a model that buildings or files imply, since they alone do not tell a reader.
        String implied = stations.entries().stream().anyMatch(StationList.Entry::hasMap)
                ? MAP
                : map.isEmpty() && !radio.has("scatterers") ? POWER_LAW : RAY_TRACED;
        Section keys = radio.optional("propagation").isPresent() || !implied.equals(POWER_LAW)
                ? radio.section("propagation", "model")
                : Section.of(Node.Mapping.empty(Place.DEFAULT));
        Value named = keys.value("model", Node.word(implied));
        String name = named.oneOf(
                Stream.of(List.of(POWER_LAW), models.keySet(), List.of(RAY_TRACED, MAP))
                        .flatMap(Collection::stream)
                        .toList(),
                " (a model of your own needs --propagation FILE.java)");
        String reason = "radio.propagation is " + name + ", which has its own ";
        if (!name.equals(RAY_TRACED)) {
            radio.optional("scatterers");
            radio.refuse("scatterers", "only ray_traced has them, and radio.propagation is " + name);
        }
        if (!name.equals(MAP)) {
            stations.entries()
                    .forEach(entry -> entry.own()
                            .ifPresent(own -> own.refuse(
                                    "paths", "only the model map reads it, and radio.propagation is " + name)));
        }
        List<Path> files = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        map.source().ifPresent(source -> files.add(source.file()));
        map.source().filter(BuildingMap.Source::doubtful).ifPresent(source -> warnings.add(source.summary()));
        stations.entries().stream()
                .map(StationList.Entry::position)
                .filter(at -> map.isFarFrom(at.pose().centreM()))
                .findFirst()
                .ifPresent(at -> warnings.add((stations.networked() ? "the station " + at.id() : "the station")
                        + " has no building within " + BuildingMap.FAR_M
                        + " m, so it stands in open ground; check that its position is on the map"));
        RadioEnvironment environment =
                new RadioEnvironment(map, Collections.unmodifiableList(files), Collections.unmodifiableList(warnings));
        if (name.equals(POWER_LAW)) {
            if (!map.isEmpty()) {
                warnings.add("buildings block nothing under power_law; set radio.propagation to ray_traced or umi");
            }
            return powerLaw(radio, keys, wavelengthM, environment);
        }
        radio.refuse("reference_gain_db", reason + "path loss");
        PropagationModel model = models.get(name);
        if (name.equals("inh")
                && keys.optional("office")
                        .filter(value -> value.oneOf(List.of("mixed", "open")).equals("open"))
                        .isPresent()) {
            model = ThreeGppModel.openOffice();
        }
        if (model instanceof ThreeGppModel standard) {
            warnings.addAll(checkRange(standard, name, named, wavelengthM, stations));
        }
        if (model != null && !(model instanceof MultipathModel)) {
            return new PropagationKeys(
                    new StochasticPropagation(
                            name, model, options(radio, keys, LineOfSight.STOCHASTIC), wavelengthM, map.buildings()),
                    environment,
                    new DeviceKeys.Replaced(
                            Optional.of(reason + "path loss"),
                            Optional.of(reason + "Rician factor (radio.propagation.k_db changes it)")));
        }
        radio.refuse("scatter", reason + "paths, and no scatter on top of them");
        Propagation propagation;
        if (model instanceof MultipathModel own) {
            propagation = new OwnPaths(name, own, wavelengthM);
        } else if (name.equals(RAY_TRACED)) {
            propagation = RayTracingKeys.read(radio, keys, wavelengthM, stations, map);
        } else {
            Map<String, PathKeys.SiteMap> maps = maps(keys, stations, paths, wavelengthM);
            maps.values().forEach(one -> files.add(one.file()));
            maps.values().forEach(one -> warnings.addAll(one.warnings()));
            propagation = (station, site, seeds) -> {
                PathKeys.SiteMap own = Objects.requireNonNull(maps.get(site));
                return own.map().within(own.reachM(), wavelengthM);
            };
        }
        return new PropagationKeys(
                propagation,
                environment,
                new DeviceKeys.Replaced(Optional.of(reason + "paths"), Optional.of(reason + "paths")));
    }

    /** Each site's radio map: the one that a station there names, or else the model's. */
    private static Map<String, PathKeys.SiteMap> maps(
            Section keys, StationList stations, PathKeys paths, double wavelengthM) {
        double frequencyHz = Light.SPEED_M_S / wavelengthM;
        Map<String, PathKeys.SiteMap> maps = new LinkedHashMap<>();
        for (StationList.Entry entry : stations.entries()) {
            if (entry.hasMap()) {
                PathKeys.SiteMap own = paths.map(
                        entry.own().orElseThrow().section("paths", "file"),
                        entry.position().mast(),
                        true,
                        frequencyHz);
                if (!maps.computeIfAbsent(entry.position().site(), first -> own)
                        .file()
                        .equals(own.file())) {
                    throw entry.own()
                            .orElseThrow()
                            .error(
                                    "paths",
                                    "the stations of one site share their paths, but another names a different file");
                }
            }
        }
        boolean alone =
                stations.masts().stream().map(PathKeys.Mast::site).distinct().count() == 1;
        stations.masts()
                .forEach(mast -> maps.computeIfAbsent(mast.site(), first -> paths.map(keys, mast, alone, frequencyHz)));
        return maps;
    }

    private static Map<String, PropagationModel> withBuiltIn(Map<String, PropagationModel> ownModels) {
        Map<String, PropagationModel> models = new LinkedHashMap<>(ThreeGppModel.byName());
        new TreeMap<>(ownModels).forEach((name, model) -> {
            if (OWN_KEYS.contains(name) || models.putIfAbsent(name, model) != null) {
                throw new InputException("the propagation model "
                        + model.getClass().getName() + " would be called " + name
                        + ", as a built-in one is; rename the class");
            }
        });
        return models;
    }

    private static PropagationKeys powerLaw(
            Section radio, Section keys, double wavelengthM, RadioEnvironment environment) {
        PropagationOptions options = options(radio, keys, LineOfSight.ALWAYS);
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
        Optional<String> ricianK = options.los() == LineOfSight.NEVER
                ? Optional.of("radio.propagation.los is never, so all power is scattered")
                : options.kDb().map(given -> "radio.propagation.k_db already gives the Rician factor");
        return new PropagationKeys(
                new PowerLaw(referenceGain, options, wavelengthM),
                environment,
                new DeviceKeys.Replaced(Optional.empty(), ricianK));
    }

    private static PropagationOptions options(Section radio, Section keys, LineOfSight usual) {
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
