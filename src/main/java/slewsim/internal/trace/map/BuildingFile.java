package slewsim.internal.trace.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.hipparchus.util.FastMath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.limit.Heap;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.FileMemory;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.io.XmlCursor;
import slewsim.internal.trace.option.Origin;
import slewsim.model.InputException;

/** The buildings of a map, in the file's own coordinates. Its content tells its format, and it may be gzipped. */
public final class BuildingFile {
    /**
     * One building.
     *
     * @param rings an area is inside if an odd number of them enclose it
     */
    public record Outline(List<List<Coordinate>> rings, OptionalDouble heightM, Place place) {
        /** Its prisms, once {@code toMetres} has moved its points into a scenario's axes. */
        public List<Building> buildings(UnaryOperator<Coordinate> toMetres, double usualHeightM) {
            Geometry area = rings.stream()
                    .map(ring -> Building.polygon(ring.stream().map(toMetres).toList()))
                    .map(polygon -> rings.size() == 1 ? polygon : GeometryFixer.fix(polygon))
                    .reduce((sum, ring) -> OverlayNGRobust.overlay(sum, ring, OverlayNG.SYMDIFFERENCE))
                    .orElseGet(Building.GEOMETRY::createPolygon);
            return Building.within(area, heightM.orElse(usualHeightM));
        }
    }

    /** What a wall needs, from the file to the ray tracer. */
    private static final double WALL_BYTES = 200;

    private static final String FORMATS = "OpenStreetMap XML, GeoJSON or SUMO's polygons";

    private final List<Outline> outlines = new ArrayList<>();
    private final Envelope extent = new Envelope();
    private final FileMemory memory;
    private boolean geographic;
    private int unclosed;
    private int walls;

    private BuildingFile(TraceFile source) {
        memory = new FileMemory(source, Heap.available(), WALL_BYTES);
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it is damaged, too large, or holds no building
     */
    public static BuildingFile read(Path file) {
        if (file.toString().matches("(?is).*\\.(pbf|o5m|bz2|shp|gpkg)")) {
            throw Place.of(file).error("expected " + FORMATS + "; osmium or ogr2ogr converts this file");
        }
        TraceFile source = TraceFile.of(file);
        BuildingFile map = new BuildingFile(source);
        if (source.head().stripLeading().startsWith("<")) {
            XmlCursor.read(source, xml -> {
                switch (xml.name()) {
                    case "osm" -> new OsmFormat(source, xml, map).read();
                    case "additional", "shapes" -> map.readSumo(xml);
                    default ->
                        throw xml.place()
                                .expected("OpenStreetMap's <osm> or SUMO's polygons in <additional>", xml.name());
                }
            });
        } else if (source.head().stripLeading().startsWith("{")) {
            source.readJson(reader -> GeoJsonFormat.read(reader, map));
        } else {
            throw source.error("expected " + FORMATS);
        }
        if (map.outlines.isEmpty()) {
            throw source.error("found no building"
                    + (map.unclosed > 0 ? " whose outline closes; export the map with whole ways" : ""));
        }
        return map;
    }

    public List<Outline> outlines() {
        return outlines;
    }

    /** Whether x and y are longitude and latitude, and not metres. */
    public boolean geographic() {
        return geographic;
    }

    public Coordinate centre() {
        return extent.centre();
    }

    /** How many buildings were left out because their outlines do not close, as at the edge of an extract. */
    public int unclosed() {
        return unclosed;
    }

    void addUnclosed() {
        unclosed++;
    }

    void add(List<List<Coordinate>> rings, boolean inDegrees, Tags tags, Place place) {
        if (!outlines.isEmpty() && inDegrees != geographic) {
            throw place.error("some polygons are in degrees, and others in metres");
        }
        geographic = inDegrees;
        for (List<Coordinate> ring : rings) {
            for (Coordinate point : ring) {
                if (inDegrees
                        ? !Origin.isOnEarth(point.x, point.y)
                        : !Range.COORDINATE.contains(FastMath.hypot(point.x, point.y))) {
                    String expected = inDegrees ? "a longitude and a latitude in WGS84" : "x and y in metres";
                    throw place.expected(expected, Decimal.exact(point.x) + ", " + Decimal.exact(point.y));
                }
                extent.expandToInclude(point);
                memory.check(++walls, 0);
            }
        }
        if (walls > Buildings.MAX_WALLS) {
            throw place.error("more than the limit of " + Buildings.MAX_WALLS + " walls; cut the map");
        }
        outlines.add(new Outline(rings, tags.heightM(), place));
    }

    /** SUMO's polygons close by themselves. {@code polyconvert --all-attributes} keeps OpenStreetMap's tags as parameters. */
    private void readSumo(XmlCursor xml) {
        while (xml.nextChildOf(1)) {
            String type = xml.optional("type").toLowerCase(Locale.ROOT);
            if (!xml.name().equals("poly") || !type.startsWith("building")) {
                continue;
            }
            Place place = xml.place();
            boolean inDegrees = xml.optional("geo").matches("(?i)1|true|yes|on|x|t");
            List<Coordinate> ring = new ArrayList<>();
            for (String point : xml.attribute("shape").split("\\s+", -1)) {
                String[] parts = point.split(",", -1);
                if (parts.length < 2 || parts.length > 3) {
                    throw place.expected("x,y for each point of the shape", point);
                }
                ring.add(new Coordinate(
                        Numbers.parse(parts[0], "a number for x", place),
                        Numbers.parse(parts[1], "a number for y", place)));
            }
            Tags tags = new Tags();
            tags.put("building", type.startsWith("building.") ? type.substring("building.".length()) : "yes");
            while (xml.nextChildOf(2)) {
                if (xml.name().equals("param") && xml.has("value")) {
                    tags.put(xml.attribute("key"), xml.attribute("value"));
                }
            }
            if (tags.isBuilding()) {
                add(List.of(ring), inDegrees, tags, place);
            }
        }
    }
}
