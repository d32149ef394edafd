package slewsim.internal.report.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.locationtech.jts.geom.Envelope;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Pose;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.propagation.PathSet;
import slewsim.internal.results.store.Json;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioStation;
import slewsim.radio.PropagationPath;

/** The replay's stations, and its buildings and rays to a decimetre and a tenth of a degree. */
final class Scenery {
    private static final int MOST_RAYS = 5;
    private static final double FAINTEST_DB = -40;

    private Scenery() {}

    /** On a round beam, an antenna's roll does not show. */
    static boolean hasRoundBeam(StationHardware hardware) {
        return hardware.receiveArray().pattern().isCosinePower();
    }

    static DoubleStream rounded(int places, double... values) {
        return DoubleStream.of(values).map(value -> Decimal.toPlaces(value, places));
    }

    static Json stations(List<ScenarioStation> stations) {
        Map<Json.Raw, Integer> skies = new LinkedHashMap<>();
        List<Json> all = new ArrayList<>();
        for (ScenarioStation station : stations) {
            Pose pose = station.hardware().array().pose();
            Json.Raw sky = new Json.Raw(sky(station.hardware()).line());
            all.add(new Json()
                    .with("id", station.id())
                    .with("band", station.position().band())
                    .with("policy", station.policy().provider().name())
                    .with("position_m", pose.centreM().toArray())
                    .with(
                            "axes",
                            Stream.of(pose.x(), pose.y(), pose.z())
                                    .map(Vector3D::toArray)
                                    .toList())
                    .with("sky", skies.computeIfAbsent(sky, first -> skies.size())));
        }
        return new Json().with("stations", all).with("skies", skies.keySet());
    }

    /** A station's beam, and where its mount can point that. */
    private static Json sky(StationHardware hardware) {
        RadiationPattern pattern = hardware.receiveArray().pattern();
        MountedArray mounted = hardware.receiveArray().mounted();
        return new Json()
                .with("max_zenith_deg", StationTrack.brief(FastMath.toDegrees(hardware.maxZenithRad())))
                .with("half_power_deg", StationTrack.brief(FastMath.toDegrees(pattern.beamwidthRad() / 2)))
                .with("beam", hasRoundBeam(hardware) ? Optional.empty() : SkyRegion.beam(pattern))
                .with("reach", mounted.mount() instanceof AzElMount turret ? SkyRegion.reach(turret) : Optional.empty())
                .withIf(mounted.isPanel(), "panel", true);
    }

    /** Each building as JSON, a list of rings of x and y in turn. If not all fit in {@code bytes}, those nearest to a station do. */
    static List<String> buildings(Scenario scenario, long bytes) {
        List<Envelope> stations = scenario.stations().stream()
                .map(station -> station.position().pose().centreM())
                .distinct()
                .map(at -> new Envelope(Building.foot(at)))
                .toList();
        IdentityHashMap<Building, Double> distances = new IdentityHashMap<>();
        List<Building> buildings = new ArrayList<>(scenario.map().buildings().all());
        for (Building building : buildings) {
            Envelope box = building.footprint().getEnvelopeInternal();
            stations.forEach(station -> distances.merge(building, box.distance(station), Math::min));
        }
        buildings.sort(Comparator.comparing(distances::get));
        List<String> texts = new ArrayList<>();
        long left = bytes;
        for (Building building : buildings) {
            String text = Json.line(building.rings().stream()
                    .map(ring -> Stream.of(ring).skip(1).flatMapToDouble(at -> rounded(1, at.x, at.y))));
            left -= text.length() + 1;
            if (left < 0) {
                break;
            }
            texts.add(text);
        }
        return texts;
    }

    /** A link's strongest paths, from the strongest down. */
    static Stream<List<Object>> rays(PathSet paths) {
        List<PropagationPath> found = paths.found();
        double most = found.stream().mapToDouble(PropagationPath::gain).max().orElse(0);
        return IntStream.range(0, found.size())
                .filter(p -> found.get(p).gain() > most * Decibels.toLinear(FAINTEST_DB))
                .boxed()
                .sorted(Comparator.comparingDouble(p -> -found.get(p).gain()))
                .limit(MOST_RAYS)
                .map(p -> ray(paths, p, most));
    }

    private static List<Object> ray(PathSet paths, int index, double mostGain) {
        PropagationPath path = paths.found().get(index);
        List<Object> ray = new ArrayList<>(List.of(
                Math.rint(Decibels.of(path.gain() / mostGain)),
                Decimal.toPlaces(FastMath.toDegrees(Directions.azimuth(path.direction())), 1),
                Decimal.toPlaces(90 - FastMath.toDegrees(Directions.zenith(path.direction())), 1)));
        if (path.bounces() == 0 || !paths.bendsM().isEmpty()) {
            List<Vector3D> bendsM =
                    path.bounces() == 0 ? List.of() : paths.bendsM().get(index);
            ray.add(bendsM.stream().flatMapToDouble(at -> rounded(1, at.getX(), at.getY())));
        }
        return ray;
    }
}
