package slewsim.internal.scenario.motion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Origin;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.table.PlaceTable;

/** The changes to a scenario's document that its stations need, if they are given by latitude and longitude. */
public final class MapStations {
    private static final String LATITUDE = "latitude_deg";
    private static final String LONGITUDE = "longitude_deg";

    private MapStations() {}

    /** Such stations, and buildings, stand on the plane z = 0, so the users of a trace must not sink below it with the Earth's curvature. */
    public static Node withFlatEarth(Node scenario) {
        Node changed = scenario;
        if (areIn(scenario) || scenario.at(BuildingKeys.KEY).isPresent()) {
            for (String entry : entries(scenario, "users").toList()) {
                if (scenario.at(entry + ".trace").isPresent()
                        && scenario.at(entry + ".trace.flat_earth").isEmpty()) {
                    changed = changed.set(entry + ".trace.flat_earth", Node.word("true"));
                }
            }
        }
        return changed;
    }

    static boolean areIn(Node scenario) {
        return !places(scenario).isEmpty() || hasSitesInDegrees(scenario);
    }

    private static boolean hasSitesInDegrees(Node scenario) {
        if (scenario.at("stations.file").isEmpty()) {
            return false;
        }
        Section keys = Section.of(scenario).section("stations");
        TraceOptions options = TraceOptions.read(keys, TraceOptions.Content.SITES);
        return PlaceTable.isGeographic(TraceFile.of(keys.file("file"), options));
    }

    /** The place of the first such station, which is the origin unless something else gives one. */
    static Optional<Origin> first(Node scenario) {
        return places(scenario).stream()
                .findFirst()
                .map(place -> new Section(new Value(place, scenario.at(place).orElseThrow())))
                .map(keys -> new Origin(
                        keys.required(LATITUDE).number(Range.of(-90, 90)),
                        keys.required(LONGITUDE).number(Range.of(-180, 360)),
                        0));
    }

    /** The same stations in metres, for a scenario that loses the trace whose axes they had. */
    static Node inMetres(Node scenario, MapAxes axes) {
        Node changed = scenario;
        if (hasSitesInDegrees(scenario)) {
            Origin origin = axes.origin();
            double[] offsetM =
                    Section.of(scenario).section("stations").numbers("offset_m", new double[2], Range.COORDINATE);
            changed = changed.set(
                    "stations.origin",
                    Node.of(new double[] {origin.latitudeDeg(), origin.longitudeDeg(), origin.altitudeM()}));
            changed = changed.set("stations.offset_m", Node.of(new double[] {
                offsetM[0] + axes.offsetM().getX(), offsetM[1] + axes.offsetM().getY()
            }));
        }
        for (String place : places(scenario)) {
            Section keys = new Section(new Value(place, scenario.at(place).orElseThrow()));
            Vector3D footM = axes.ground(
                    keys.required(LATITUDE).number(Range.FINITE),
                    keys.required(LONGITUDE).number(Range.FINITE));
            changed = changed.unset(place + "." + LATITUDE).unset(place + "." + LONGITUDE);
            if (keys.has("layout")) {
                changed = changed.set(place + ".origin_m", Node.of(new double[] {footM.getX(), footM.getY()}));
            } else {
                double[] centreM = {
                    footM.getX(), footM.getY(), keys.required("height_m").number(Range.COORDINATE)
                };
                changed = changed.unset(place + ".height_m").set(place + ".position_m", Node.of(centreM));
            }
        }
        return changed;
    }

    /** The dotted keys of the sections that have a latitude. */
    private static List<String> places(Node scenario) {
        return Stream.concat(Stream.of("station", "stations"), entries(scenario, "stations"))
                .filter(place -> scenario.at(place + "." + LATITUDE).isPresent())
                .toList();
    }

    static Stream<String> entries(Node scenario, String list) {
        return scenario.at(list).filter(Node.Sequence.class::isInstance).stream()
                .flatMap(items -> items.parts().stream())
                .map(index -> list + "." + index);
    }
}
