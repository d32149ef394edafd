package slewsim.internal.scenario.motion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.map.BuildingFile;
import slewsim.internal.trace.option.Origin;

/** The key {@code buildings}: a file, or a list. Each is read once, however many scenarios have it. Any thread may use it. */
public final class BuildingKeys {
    public static final String KEY = "buildings";

    private static final Range HEIGHT_M = Range.of(0.01, 1e4);
    private static final double USUAL_HEIGHT_M = 10;

    private record Projection(Path file, Optional<MapAxes> axes, double usualHeightM) {}

    private final MotionKeys motion;
    private final Map<Path, BuildingFile> files = new HashMap<>();
    private final Map<Projection, BuildingMap> projected = new HashMap<>();
    private final Map<List<Building>, BuildingMap> listed = new HashMap<>();

    BuildingKeys(MotionKeys motion) {
        this.motion = motion;
    }

    /** The document with this map as its buildings, and rays traced among them in place of a model that it names. */
    public static Node tracing(Node document, Path file) {
        Node named = new Node.Scalar(file.toString(), true, Place.option("--buildings"));
        Node changed = document.at(KEY).orElse(null) instanceof Node.Mapping
                ? document.set(KEY + ".file", named)
                : document.set(KEY, Node.Mapping.empty(named.place()).with("file", named));
        boolean traced = document.at("radio.propagation.model")
                .map(Node::text)
                .orElse("")
                .equalsIgnoreCase("ray_traced");
        return traced ? changed : changed.set("radio.propagation", Node.word("ray_traced"));
    }

    /** Reads the key from {@code root}, the section of {@code document}. */
    public synchronized BuildingMap read(Section root, Node document) {
        Optional<Value> given = root.optional(KEY);
        if (given.isEmpty() || given.get().node() instanceof Node.Sequence) {
            List<Section> entries = given.isEmpty() ? List.of() : root.sections(KEY, List.of());
            List<Building> buildings =
                    entries.stream().flatMap(entry -> footprint(entry).stream()).toList();
            return listed.computeIfAbsent(
                    buildings, first -> new BuildingMap(buildings, Optional.empty(), Optional.empty()));
        }
        Section keys = root.section(KEY, "file");
        Path file = keys.file("file");
        double usualHeightM = keys.number("height_m", USUAL_HEIGHT_M, HEIGHT_M);
        Optional<Origin> origin = keys.optional("origin").map(Origin::read);
        keys.finish();
        Path absolute = file.toAbsolutePath().normalize();
        BuildingFile map = files.computeIfAbsent(absolute, first -> BuildingFile.read(file));
        Optional<MapAxes> axes = map.geographic() ? Optional.of(axes(keys, origin, map, document)) : Optional.empty();
        if (axes.isEmpty() && origin.isPresent()) {
            throw keys.error("origin", "this file is in metres, so it takes no origin");
        }
        if (axes.isEmpty()
                && (MapStations.areIn(document) || motion.mapAxes(document).isPresent())) {
            throw keys.error(
                    "file",
                    "the buildings are in metres, but the trace or the stations are in degrees, so their axes differ;"
                            + " use the OpenStreetMap file itself, or polyconvert --proj.plain-geo");
        }
        return projected.computeIfAbsent(new Projection(absolute, axes, usualHeightM), how -> project(file, map, how));
    }

    /** The traces' axes, or else those about the written origin, the first station on the map, or the map's centre. */
    private MapAxes axes(Section keys, Optional<Origin> origin, BuildingFile map, Node document) {
        Optional<MapAxes> ofTraces = motion.mapAxes(document);
        if (ofTraces.isPresent()) {
            Origin shared = ofTraces.get().origin();
            if (!origin.orElse(shared).equals(shared)) {
                throw keys.error("origin", "the trace has the origin " + shared + ", and the two must share it");
            }
            return ofTraces.get();
        }
        Optional<Origin> anchor = origin.or(() -> MapStations.first(document));
        if (anchor.isPresent()) {
            return new MapAxes(anchor.get(), Vector3D.ZERO);
        }
        List<Node> users = document.at("users").map(Node::items).orElse(List.of());
        if (users.stream()
                .anyMatch(entry -> entry.at("trace").or(() -> entry.at("paths")).isPresent())) {
            throw keys.error(
                    "file",
                    "the buildings are in degrees, but the users are in metres; set buildings.origin to the [latitude,"
                            + " longitude, altitude] of their x = y = 0. With SUMO, use polyconvert's polygons or --fcd-output.geo");
        }
        Origin centre = new Origin(Decimal.toPlaces(map.centre().y, 6), Decimal.toPlaces(map.centre().x, 6), 0);
        keys.record("origin", Node.of(centre.toArray()));
        return new MapAxes(centre, Vector3D.ZERO);
    }

    private static BuildingMap project(Path file, BuildingFile map, Projection how) {

        List<Building> buildings = new ArrayList<>();
        int read = 0;
        int withoutHeight = 0;
        for (BuildingFile.Outline outline : map.outlines()) {
            Cancellation.check();
            UnaryOperator<Coordinate> toMetres = point ->
                    how.axes.map(axes -> onMap(point, axes, outline.place())).orElse(point);
            if (buildings.addAll(outline.buildings(toMetres, how.usualHeightM))) {
                read++;
                withoutHeight += outline.heightM().isEmpty() ? 1 : 0;
            }
        }
        if (read == 0) {
            throw Place.of(file).error("found no building that has an area");
        }
        int leftOut = map.unclosed() + map.outlines().size() - read;
        String summary = Place.of(file).bare() + ": read " + read + (read == 1 ? " building" : " buildings")
                + how.axes.map(axes -> " about the origin " + axes.origin()).orElse("") + "; "
                + withoutHeight + " had no height"
                + (withoutHeight > 0 ? " and got buildings.height_m, " + Decimal.exact(how.usualHeightM) + " m" : "")
                + "; " + leftOut + " could not be closed" + (leftOut > 0 ? " and are left out" : "");
        return new BuildingMap(
                buildings, how.axes, Optional.of(new BuildingMap.Source(file, summary, withoutHeight + leftOut > 0)));
    }

    private static Coordinate onMap(Coordinate degrees, MapAxes axes, Place place) {
        axes.tooFar(degrees.y, degrees.x).ifPresent(fault -> {
            throw place.error("this building " + fault + ", and that the map shows the users' place, in degrees");
        });
        return Building.foot(axes.ground(degrees.y, degrees.x));
    }

    private static List<Building> footprint(Section entry) {
        Value footprint = entry.required("footprint_m");
        List<Coordinate> corners = footprint.items("a list of [x, y]").stream()
                .map(corner -> corner.numbers(2, Range.COORDINATE))
                .map(xy -> new Coordinate(xy[0], xy[1]))
                .toList();
        Polygon outline = Building.polygon(corners);
        if (outline.getArea() == 0 || !outline.isValid()) {
            throw footprint.error(
                    "expected three or more corners in their order round an area, so that no two walls cross");
        }
        return Building.within(outline, entry.number("height_m", USUAL_HEIGHT_M, HEIGHT_M));
    }
}
