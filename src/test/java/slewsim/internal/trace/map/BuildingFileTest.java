package slewsim.internal.trace.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import slewsim.model.InputException;

class BuildingFileTest {
    /** A square of 4 by 4, and one of 2 by 2 within it, in thousandths of a degree. */
    private static final String NODES = """
            <node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.004"/><node id="3" lat="0.004" lon="0.004"/>
            <node id="4" lat="0.004" lon="0"/><node id="5" lat="0.001" lon="0.001"/><node id="6" lat="0.001" lon="0.003"/>
            <node id="7" lat="0.003" lon="0.003"/><node id="8" lat="0.003" lon="0.001"/>
            """;

    private static final String BUILDING = "<tag k='building' v='yes'/>";
    private static final String SQUARE = "[[[0,0],[0.004,0],[0.004,0.004],[0,0.004],[0,0]]]";

    @TempDir
    Path folder;

    private BuildingFile read(String text) throws IOException {
        return BuildingFile.read(Files.writeString(folder.resolve("map"), text));
    }

    private static String way(int id, String tags, int... nodes) {
        return IntStream.of(nodes)
                .mapToObj(node -> "<nd ref='" + node + "'/>")
                .collect(Collectors.joining("", "<way id='" + id + "'>", tags + "</way>"));
    }

    private static String multipolygon(String tags, int inner, int... outers) {
        return "<relation id='1'><member type='way' role='inner' ref='" + inner + "'/>"
                + IntStream.of(outers)
                        .mapToObj(way -> "<member type='way' role='outer' ref='" + way + "'/>")
                        .collect(Collectors.joining())
                + "<tag k='type' v='multipolygon'/>" + tags + "</relation>";
    }

    private static double area(BuildingFile map) {
        return map.outlines().stream()
                .flatMap(outline -> outline.buildings(at -> new Coordinate(1000 * at.x, 1000 * at.y), 10).stream())
                .mapToDouble(building -> building.footprint().getArea())
                .sum();
    }

    @Test
    void aCourtyardStaysOpenHoweverItsMultipolygonIsWritten() throws IOException {
        String inner = way(3, "", 5, 6, 7, 8, 5);
        for (String elements : List.of(
                way(1, "", 1, 2, 3) + way(2, "", 1, 4, 3) + inner + multipolygon(BUILDING, 3, 1, 2),
                way(1, BUILDING, 1, 2, 3, 4, 1) + inner + multipolygon("", 3, 1),
                way(1, BUILDING, 1, 2, 3, 4, 1) + inner + multipolygon(BUILDING, 3, 1))) {
            assertThat(area(read("<osm>" + elements + NODES + "</osm>"))).isCloseTo(12, within(1e-9));
        }
    }

    @Test
    void clippedOutlinesAreCountedAndOneThatCrossesItselfIsRepaired() throws IOException {
        BuildingFile map = read("<osm>" + NODES + way(1, BUILDING, 1, 2, 99, 4, 1) + way(2, BUILDING, 1, 2, 3)
                + way(3, "", 5, 6, 7, 8, 5) + multipolygon(BUILDING, 3, 98) + way(4, BUILDING, 1, 2, 4, 3, 1)
                + "</osm>");

        assertThat(map.unclosed()).isEqualTo(3);
        assertThat(area(map)).isCloseTo(8, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "height": 12.5                                   | 12.5
            "HEIGHT": "12,5 m"                               | 12.5
            "height": "100 ft"                               | 30.48
            "height": "10'6\\""                              | 3.2004
            "height": "tall", "building:levels": 4           | 12
            "height": -1                                     | 0
            "tags": {"building": "house", "height": "7"}     | 7
            "building": "yes", "shop": "books", "height": 5  | 5
            """)
    void readsHeights(String properties, double heightM) throws IOException {
        assertThat(read(feature(properties)).outlines().get(0).heightM().orElse(0))
                .isCloseTo(heightM, within(1e-9));
    }

    private static String feature(String properties) {
        return "{\"type\": \"Feature\", \"properties\": {" + properties
                + "}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": " + SQUARE + "}}\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\"building\": \"no\"", "\"building\": \"roof\"", "\"building\": null, \"leisure\": \"park\""})
    void leavesOutWhatIsNoBuilding(String properties) throws IOException {
        assertThat(read(feature(properties) + feature("")).outlines()).hasSize(1);
    }

    @Test
    void sumosPolygonsMayBeGeographicAndKeepTheirTags() throws IOException {
        BuildingFile map = read(
                "<additional><poly type='building.yes' geo='1' shape='0,0 0.004,0 0.004,0.004,0'><param key='building:levels' value='5'/></poly>"
                        + "<poly type='building.roof' shape='0,0 1,0 1,1'/><poly type='water' shape='0,0 1,0 1,1'/></additional>");

        assertThat(map.geographic()).isTrue();
        assertThat(area(map)).isCloseTo(8, within(1e-9));
        assertThat(map.outlines().get(0).heightM()).hasValue(15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <osm>~<node id='1' lat='0' lon='0'/>~<way id='2'><nd                      | map:3: not valid XML
            <osm>~<node id='1' lat='north' lon='0'/></osm>                            | map:2: expected a number for lat
            <osm>~<remark>runtime error: Query timed out</remark></osm>               | map:2: the server cut the map short
            <osm/>                                                                    | found no building
            <net/>                                                                    | expected OpenStreetMap's
            <additional>~<poly type='building' shape='0,0 1 1,1'/></additional>       | map:2: expected x,y
            {"type": "FeatureCollection",~"features": [                               | map:2: not valid JSON
            {"type": "Poligon", "coordinates": []}                                    | unknown value 'Poligon'
            {"type": "Polygon",~"coordinates": [[[5e5, 4e6], [0, 0], [1, 1]]]}        | map:2: expected a longitude and a latitude
            """)
    void refusesDamageWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
