package slewsim.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Value;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Route;
import slewsim.internal.numeric.Light;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.radio.raytracing.Material;
import slewsim.internal.radio.raytracing.RayTracer;
import slewsim.internal.radio.raytracing.RayTracer.Scatterer;
import slewsim.internal.radio.raytracing.RayTracing;
import slewsim.internal.scenario.motion.BuildingMap;
import slewsim.internal.scenario.motion.GroupKeys;

/** The options of the model {@code ray_traced}, and {@code radio.scatterers}. */
final class RayTracingKeys {
    private static final int MAX_SCATTERERS = 10_000;
    private static final int REFLECTIONS = 2;
    private static final Material WALLS = Material.CONCRETE;
    private static final Material GROUND = Material.MEDIUM_DRY_GROUND;

    private RayTracingKeys() {}

    static Propagation read(Section radio, Section keys, double wavelengthM, StationList stations, BuildingMap map) {
        double frequencyHz = Light.SPEED_M_S / wavelengthM;
        int reflections = (int) keys.integer("reflections", REFLECTIONS, 0, 3);
        Complex walls = material(keys, "walls", WALLS, frequencyHz);
        boolean bare = keys.value("ground", Node.of(GROUND)).node().text().equalsIgnoreCase("none");
        Optional<Complex> ground = bare ? Optional.empty() : Optional.of(material(keys, "ground", GROUND, frequencyHz));
        stations.lowest(heightM -> bare ? heightM < 0 && !map.isEmpty() : heightM <= 0)
                .ifPresent(at -> {
                    throw keys.error(
                            "model",
                            "ray_traced has the ground at z = 0, but " + stations.height(at)
                                    + "; set it to the array's height above the ground");
                });
        boolean diffraction = keys.flag("diffraction", true);
        List<Function<Seeds, Stream<Scatterer>>> groups = new ArrayList<>();
        Optional<Value> given = radio.optional("scatterers");
        if (given.isPresent()) {
            for (Section entry : given.get().node() instanceof Node.Sequence
                    ? radio.sections("scatterers", List.of())
                    : List.of(radio.section("scatterers"))) {
                groups.add(scatterers(
                        entry,
                        "scatterer " + groups.size() + " ",
                        stations.masts().get(0).positionM(),
                        map));
            }
        }
        return new RayTracing(
                stationM -> map.visibility(stationM, reflections),
                new RayTracer.Physics(wavelengthM, walls, ground, diffraction),
                seeds -> groups.stream().flatMap(group -> group.apply(seeds)).toList());
    }

    /**
     * The document without the defaults that a saved scenario has filled in for this model, if a setting has just picked
     * another. Any other value stays to be refused, since a saved study would lose it.
     */
    static Node after(Setting setting, Node document) {
        if (!setting.key().equals("radio.propagation.model")
                || setting.value().text().equalsIgnoreCase(PropagationKeys.RAY_TRACED)) {
            return document;
        }
        Map<String, Node> usual = Map.of(
                "reflections",
                Node.of(REFLECTIONS),
                "walls",
                Node.of(WALLS),
                "ground",
                Node.of(GROUND),
                "diffraction",
                Node.word("true"));
        Node kept = document;
        for (Map.Entry<String, Node> option : usual.entrySet()) {
            String key = "radio.propagation." + option.getKey();
            kept = kept.at(key)
                            .map(Node::text)
                            .equals(Optional.of(option.getValue().text()))
                    ? kept.unset(key)
                    : kept;
        }
        return kept;
    }

    private static Complex material(Section keys, String key, Material usual, double frequencyHz) {
        Value given = keys.value(key, Node.of(usual));
        if (given.node() instanceof Node.Mapping) {
            Section own = keys.section(key);
            return Material.permittivity(
                    own.required("permittivity").number(Range.of(1, 1e4)),
                    own.required("conductivity_s_m").number(Range.of(0, 1e9)),
                    frequencyHz);
        }
        return given.choice(Material.class).permittivity(frequencyHz);
    }

    /** One at a position, or several that each run draws in a region. */
    private static Function<Seeds, Stream<Scatterer>> scatterers(
            Section entry, String name, Vector3D stationM, BuildingMap map) {
        Optional<Vector3D> positionM =
                entry.optional("position_m").map(value -> new Vector3D(value.numbers(3, Range.COORDINATE)));
        Function<Seeds, List<Mover>> points;
        if (positionM.isPresent()) {
            if (!map.buildings().around(positionM.get()).isEmpty()) {
                throw entry.error("position_m", "this is inside a building, where no station can see it");
            }
            points = seeds -> List.of(new Mover(name, Route.standing(positionM.get())));
        } else {
            points = GroupKeys.standing(entry, name, stationM, MAX_SCATTERERS).outside(map)::movers;
        }
        double crossSectionM2 = entry.required("rcs_m2").number(Range.of(0, 1e9));
        Optional<Double> phaseDeg = entry.optional("phase_deg").map(value -> value.number(Range.of(-360, 360)));
        return seeds -> points.apply(seeds).stream()
                .map(point -> new Scatterer(
                        point.route().iterator().next().fromM(),
                        crossSectionM2,
                        FastMath.toRadians(phaseDeg.orElseGet(
                                () -> 360 * seeds.stream("phase", point.id()).nextDouble()))));
    }
}
