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
        return places(scenario).stream().findFirst().map(place -> located(section(scenario, place)));
    }

    private static Origin located(Section keys) {
        double latitudeDeg = keys.required(LATITUDE).number(Range.of(-90, 90));
        return new Origin(latitudeDeg, keys.required(LONGITUDE).number(Range.of(-180, 360)), 0);
    }

    /** The keys under a dotted key that the scenario has. */
    static Section section(Node scenario, String key) {
        return new Section(new Value(key, scenario.at(key).orElseThrow()));
    }

    /** The same stations in metres, for a scenario that loses the trace whose axes they had. */
    static Node inMetres(Node scenario, MapAxes axes) {
        Node changed = scenario;
        if (hasSitesInDegrees(scenario)) {
            double[] offsetM = section(scenario, "stations").numbers("offset_m", new double[2], Range.COORDINATE);
            offsetM[0] += axes.offsetM().getX();
            offsetM[1] += axes.offsetM().getY();
            changed = changed.set("stations.origin", Node.of(axes.origin().toArray()))
                    .set("stations.offset_m", Node.of(offsetM));
        }
        for (String place : places(scenario)) {
            Section keys = section(scenario, place);
            Origin station = located(keys);
            Vector3D footM = axes.ground(station.latitudeDeg(), station.longitudeDeg());
            changed = changed.unset(place + "." + LATITUDE).unset(place + "." + LONGITUDE);
            if (keys.has("layout")) {
                changed = changed.set(place + ".origin_m", Node.of(new double[] {footM.getX(), footM.getY()}));
            } else {
                Vector3D centreM = footM.add(keys.required("height_m").number(Range.COORDINATE), Vector3D.PLUS_K);
                changed = changed.unset(place + ".height_m").set(place + ".position_m", Node.of(centreM.toArray()));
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
