package slewsim.internal.trace.map;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import slewsim.internal.input.JsonReader;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;

/** GeoJSON (RFC 7946): a collection, or one feature to a line. Only one feature is held at a time. */
final class GeoJsonFormat {
    /** What may stand where a geometry does. A collection's own features have been read by then. */
    private static final List<String> TYPES = List.of(
            "Polygon",
            "MultiPolygon",
            "GeometryCollection",
            "Point",
            "MultiPoint",
            "LineString",
            "MultiLineString",
            "FeatureCollection");

    private GeoJsonFormat() {}

    /** Reads the object that starts at the present token. */
    static void read(JsonReader reader, BuildingFile into) throws IOException {
        JsonParser json = reader.json();
        Place place = reader.source().atLine(json.currentTokenLocation().getLineNr());
        Map<String, Node> fields = new HashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    feature(Section.of(reader.value()), into);
                }
            } else {
                fields.put(name, reader.value());
            }
        }
        feature(Section.of(new Node.Mapping(fields, place)), into);
    }

    private static void feature(Section feature, BuildingFile into) {
        Tags tags = new Tags();
        feature.optional("properties").ifPresent(properties -> collect(properties.node(), tags));
        if (tags.isBuilding() || tags.isUntagged()) {
            boolean bare = !feature.required("type").text().equalsIgnoreCase("Feature");
            geometry(bare ? feature : new Section(feature.required("geometry")), tags, into);
        }
    }

    /** Some converters put OpenStreetMap's tags in an object of their own. */
    private static void collect(Node properties, Tags tags) {
        properties.entries().forEach((key, value) -> {
            if (key.equals("tags")) {
                collect(value, tags);
            } else if (!value.isNull()) {
                tags.put(key, value.text());
            }
        });
    }

    private static void geometry(Section geometry, Tags tags, BuildingFile into) {
        String type = geometry.optional("type").map(value -> value.oneOf(TYPES)).orElse("");
        if (type.equals("GeometryCollection")) {
            geometry.sections("geometries", List.of()).forEach(part -> geometry(part, tags, into));
        } else if (type.equals("Polygon") || type.equals("MultiPolygon")) {
            Value coordinates = geometry.required("coordinates");
            for (Value polygon :
                    type.equals("Polygon") ? List.of(coordinates) : coordinates.items("a list of polygons")) {
                List<List<Coordinate>> rings = polygon.items("a list of rings").stream()
                        .map(ring -> ring.items("a list of positions").stream()
                                .map(GeoJsonFormat::position)
                                .toList())
                        .toList();
                into.add(rings, true, tags, polygon.node().place());
            }
        }
    }

    private static Coordinate position(Value position) {
        List<Value> parts = position.items("[longitude, latitude]");
        if (parts.size() < 2) {
            throw position.expected("[longitude, latitude]");
        }
        return new Coordinate(parts.get(0).number(Range.FINITE), parts.get(1).number(Range.FINITE));
    }
}
