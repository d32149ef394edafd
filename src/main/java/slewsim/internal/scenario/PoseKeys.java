package slewsim.internal.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Pose;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.scenario.motion.MapAxes;
import slewsim.internal.trace.option.Origin;

/** The keys that say where a station stands and which way it faces. */
final class PoseKeys {
    static final List<String> KEYS = List.of("position_m", "latitude_deg", "longitude_deg", "height_m", "facing");

    private final Supplier<Optional<MapAxes>> ofTraces;
    private @Nullable MapAxes axes;

    /** {@code ofTraces} gives the axes of the scenario's geographic traces. Without any, the first station sets them. */
    PoseKeys(Supplier<Optional<MapAxes>> ofTraces) {
        this.ofTraces = ofTraces;
    }

    Pose read(Section station) {
        Vector3D centreM = onMap(station, "position_m")
                .map(footM -> footM.add(station.required("height_m").number(Range.COORDINATE), Vector3D.PLUS_K))
                .orElseGet(() -> {
                    station.refuse("height_m", "it goes with latitude_deg; position_m has the height as its z");
                    return new Vector3D(station.numbers("position_m", new double[3], Range.COORDINATE));
                });
        Value facing = station.value("facing", Node.word("up"));
        if (facing.node() instanceof Node.Mapping) {
            Section angles = station.section("facing");
            return Pose.facing(
                    centreM,
                    angles.number("azimuth_deg", 0, Range.of(-360, 360)),
                    angles.number("elevation_deg", 0, Range.of(-90, 90)));
        }
        return switch (facing.node().text().toLowerCase(Locale.ROOT)) {
            case "up" -> Pose.facing(centreM, 0, 90);
            case "down" -> Pose.facing(centreM, 0, -90);
            default -> throw facing.expected("up, down, or {azimuth_deg: ..., elevation_deg: ...}");
        };
    }

    /** The point at z = 0 that a latitude and a longitude give, if they are written in place of {@code metricKey}. */
    Optional<Vector3D> onMap(Section keys, String metricKey) {
        boolean north = keys.optional("latitude_deg").isPresent();
        if (keys.optional("longitude_deg").isEmpty() && !north) {
            return Optional.empty();
        }
        keys.refuse(metricKey, "latitude_deg and longitude_deg already give the position");
        double latitudeDeg = keys.required("latitude_deg").number(Range.of(-90, 90));
        double longitudeDeg = keys.required("longitude_deg").number(Range.of(-180, 360));
        MapAxes map = axes(new Origin(latitudeDeg, longitudeDeg, 0));
        map.tooFar(latitudeDeg, longitudeDeg).ifPresent(fault -> {
            throw keys.error("latitude_deg", "this place " + fault);
        });
        return Optional.of(map.ground(latitudeDeg, longitudeDeg));
    }

    /** The scenario's map. If it has none yet, it gets this origin. */
    MapAxes axes(Origin fallback) {
        if (axes == null) {
            axes = ofTraces.get().orElseGet(() -> new MapAxes(fallback, Vector3D.ZERO));
        }
        return axes;
    }
}
