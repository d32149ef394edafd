package slewsim.internal.report.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.locationtech.jts.geom.Envelope;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.radio.propagation.PathSet;
import slewsim.internal.scenario.Scenario;
import slewsim.radio.PropagationPath;

/** The replay's buildings and rays, to a decimetre and a tenth of a degree. */
final class PlaceWriter {
    private static final int MOST_RAYS = 5;
    private static final double FAINTEST_DB = -40;

    private PlaceWriter() {}

    /** Each building as JSON, a list of rings of x and y in turn. If not all fit in {@code bytes}, those nearest to a station do. */
    static List<String> buildings(Scenario scenario, long bytes) {
        List<Envelope> stations = scenario.stations().stream()
                .map(station -> station.position().pose().centreM())
                .distinct()
                .map(at -> new Envelope(Building.foot(at)))
                .toList();
        List<Map.Entry<Double, Building>> byDistance = scenario.map().buildings().all().stream()
                .map(building -> Map.entry(
                        stations.stream()
                                .mapToDouble(building.footprint().getEnvelopeInternal()::distance)
                                .min()
                                .orElseThrow(),
                        building))
                .sorted(Map.Entry.comparingByKey())
                .toList();
        List<String> texts = new ArrayList<>();
        long left = bytes;
        for (Map.Entry<Double, Building> next : byDistance) {
            String text = next.getValue().rings().stream()
                    .map(ring -> Stream.of(ring)
                            .skip(1)
                            .flatMapToDouble(at -> ReplayWriter.rounded(1, at.x, at.y))
                            .mapToObj(Decimal::exact)
                            .collect(Collectors.joining(",", "[", "]")))
                    .collect(Collectors.joining(",", "[", "]"));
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
            ray.add(bendsM.stream().flatMapToDouble(at -> ReplayWriter.rounded(1, at.getX(), at.getY())));
        }
        return ray;
    }
}
