package slewsim.internal.trace.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.limit.Heap;
import slewsim.internal.trace.io.FileMemory;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.io.XmlCursor;
import slewsim.internal.trace.option.Origin;

/** OpenStreetMap XML, with its elements in any order, and also with the inline points of Overpass's {@code out geom}. */
final class OsmFormat {
    private static final double ELEMENT_BYTES = 100;

    /** A way's node, and its position if that is written beside it. */
    private record Point(long id, @Nullable Coordinate inline) {}

    private record Way(List<Point> points, Tags tags, Place place) {}

    private record Member(long wayId, boolean outer, List<Point> inline) {}

    private record Multipolygon(List<Member> members, Tags tags, Place place) {}

    private final XmlCursor xml;
    private final BuildingFile into;
    private final FileMemory memory;
    private final Map<Long, Coordinate> nodes = new HashMap<>();
    private final Map<Long, Way> ways = new LinkedHashMap<>();
    private final List<Multipolygon> multipolygons = new ArrayList<>();

    OsmFormat(TraceFile source, XmlCursor xml, BuildingFile into) {
        this.xml = xml;
        this.into = into;
        memory = new FileMemory(source, Heap.available(), ELEMENT_BYTES);
    }

    void read() {
        for (long elements = 1; xml.nextChildOf(1); elements++) {
            memory.check(elements, ways.size());
            if (xml.optional("action").equals("delete")
                    || xml.optional("visible").equals("false")) {
                continue;
            }
            switch (xml.name()) {
                case "node" -> nodes.put(id("id"), position());
                case "way", "relation" -> readArea();
                case "remark" -> {
                    Place place = xml.place();
                    String remark = xml.content();
                    if (remark.contains("error")) {
                        throw place.error("the server cut the map short: " + Spelling.quote(remark));
                    }
                }
                default -> {}
            }
        }
        Set<Long> outers = new HashSet<>();
        multipolygons.forEach(multipolygon -> add(multipolygon, outers));
        ways.forEach((id, way) -> {
            if (way.tags.isBuilding() && !outers.contains(id)) {
                add(List.of(way.points), way.tags, way.place);
            }
        });
    }

    private void readArea() {
        boolean isWay = xml.name().equals("way");
        long id = id("id");
        Place place = xml.place();
        List<Point> points = new ArrayList<>();
        List<Member> members = new ArrayList<>();
        Tags tags = new Tags();
        while (xml.nextChildOf(2)) {
            if (xml.name().equals("tag")) {
                tags.put(xml.attribute("k"), xml.attribute("v"));
            } else if (xml.name().equals("nd")) {
                points.add(point());
            } else if (xml.name().equals("member") && xml.optional("type").equals("way")) {
                Member member = new Member(id("ref"), !xml.optional("role").equals("inner"), new ArrayList<>());
                while (xml.nextChildOf(3)) {
                    member.inline.add(point());
                }
                members.add(member);
            }
        }
        if (isWay) {
            // Overpass may list a way a second time, without its tags.
            ways.merge(id, new Way(points, tags, place), (first, second) -> first.tags.isBuilding() ? first : second);
        } else if (tags.get("type").equals("multipolygon")) {
            multipolygons.add(new Multipolygon(members, tags, place));
        }
    }

    /** Older maps tag the outer way instead of the relation. Either way, that way must not fill the courtyards again. */
    private void add(Multipolygon area, Set<Long> usedWays) {
        List<Long> outers =
                area.members.stream().filter(Member::outer).map(Member::wayId).toList();
        Way only = outers.size() == 1 ? ways.get(outers.get(0)) : null;
        Tags tags = area.tags.isUntagged() && only != null ? only.tags : area.tags;
        if (tags.isBuilding()) {
            List<List<Point>> lines = area.members.stream().map(this::points).toList();
            if (add(lines, tags, area.place)) {
                usedWays.addAll(outers);
            }
        }
    }

    private List<Point> points(Member member) {
        Way way = ways.get(member.wayId);
        return way == null ? member.inline : way.points;
    }

    /** Joins lines into rings, and says whether they all closed. */
    private boolean add(List<List<Point>> lines, Tags tags, Place place) {
        List<LineString> rings = new ArrayList<>();
        LineMerger pieces = new LineMerger();
        boolean whole = !lines.isEmpty();
        for (List<Point> line : lines) {
            Coordinate[] points = line.stream()
                    .map(point -> point.inline == null ? nodes.get(point.id) : point.inline)
                    .filter(Objects::nonNull)
                    .toArray(Coordinate[]::new);
            if (points.length < Math.max(2, line.size())) {
                whole = false;
            } else if (points[0].equals2D(points[points.length - 1])) {
                rings.add(Building.GEOMETRY.createLineString(points));
            } else {
                pieces.add(Building.GEOMETRY.createLineString(points));
            }
        }
        for (Object joined : pieces.getMergedLineStrings()) {
            rings.add((LineString) joined);
        }
        if (!whole || !rings.stream().allMatch(LineString::isClosed)) {
            into.addUnclosed();
            return false;
        }
        into.add(rings.stream().map(ring -> List.of(ring.getCoordinates())).toList(), true, tags, place);
        return true;
    }

    private Point point() {
        return new Point(xml.has("ref") ? id("ref") : 0, xml.has("lat") ? position() : null);
    }

    private Coordinate position() {
        Coordinate position = new Coordinate(xml.number("lon"), xml.number("lat"));
        if (!Origin.isOnEarth(position.x, position.y)) {
            throw xml.place().error("expected lat within ±90 and lon within ±180");
        }
        return position;
    }

    private long id(String attribute) {
        try {
            return Long.parseLong(xml.attribute(attribute));
        } catch (NumberFormatException e) {
            throw xml.place().expected("a whole number for " + attribute, xml.attribute(attribute));
        }
    }
}
