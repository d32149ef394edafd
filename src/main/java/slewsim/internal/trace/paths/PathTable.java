package slewsim.internal.trace.paths;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Range;
import slewsim.internal.input.Spelling;
import slewsim.internal.limit.Heap;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.trace.io.FileMemory;
import slewsim.internal.trace.io.Numbers;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.table.NamedTable;
import slewsim.radio.PropagationPath;

/** The table that {@code link --paths} prints: a row for each path, and one with empty fields for a link that has none. */
public final class PathTable {
    private static final List<String> POSITION = List.of("x_m", "y_m", "z_m");
    private static final List<String> PATH =
            List.of("bounces", "length_m", "gain_db", "phase_deg", "azimuth_deg", "elevation_deg");

    private static final String TIME = "time_s";
    private static final String STATION = "station";
    private static final String USER = "user";
    private static final String SOURCE = "source_m";

    /** In a map, a position stands in for the user's name. */
    private record Identity(PathFile.Key key, Optional<Vector3D> positionM) {}

    private final PathFile file = new PathFile();
    private final Map<Identity, PathFile.Link> links = new HashMap<>();

    private PathTable() {}

    /** Reads a table of users at times, or else a map, which needs neither column. Its rows may be in any order. */
    public static PathFile read(TraceFile source, boolean timed) {
        List<String> required = Stream.of(timed ? List.of(TIME, USER) : List.<String>of(), POSITION, PATH)
                .flatMap(List::stream)
                .toList();
        NamedTable table = NamedTable.in(source, required, List.of(TIME, STATION, USER, SOURCE));
        table.refuseColumnsLike(SOURCE, "the distance to a path's source goes in " + SOURCE);
        table.above()
                .filter(row -> Numbers.isNumber(row.text("x_m")))
                .findFirst()
                .ifPresent(row -> {
                    throw row.place()
                            .error("a path stands above the header, which is on line "
                                    + table.place().line());
                });
        PathTable read = new PathTable();
        FileMemory memory = new FileMemory(source, Heap.available(), PathFile.PATH_BYTES);
        table.forEachRow(Stream.concat(POSITION.stream(), PATH.stream()).toList(), row -> {
            PathFile.Link link = read.link(row, timed);
            if (!PATH.stream().allMatch(name -> row.text(name).isEmpty())) {
                memory.check(read.add(link, row), read.links.size());
            }
        });
        if (read.links.isEmpty()) {
            throw table.place().error("no row follows the header");
        }
        return read.file;
    }

    private PathFile.Link link(NamedTable.Row row, boolean timed) {
        double timeS = timed || !row.text(TIME).isEmpty() ? row.number(TIME, Range.of(0, 1e9)) + 0.0 : 0;
        PathFile.Key key = new PathFile.Key(timeS, row.id(STATION), row.id(USER));
        if (timed && (key.user().isEmpty() || key.user().chars().anyMatch(Character::isISOControl))) {
            throw row.place().error("user: expected a name on one line, found " + Spelling.quote(key.user()));
        }
        Vector3D userM = new Vector3D(POSITION.stream()
                .mapToDouble(axis -> row.number(axis, Range.COORDINATE) + 0.0)
                .toArray());
        PathFile.Link link = links.computeIfAbsent(
                new Identity(key, timed ? Optional.empty() : Optional.of(userM)),
                first -> file.addLink(key, userM, row.place()));
        if (!link.userM().equals(userM)) {
            throw row.place().error("line " + link.place().line() + " has this user elsewhere at the same time");
        }
        return link;
    }

    private long add(PathFile.Link link, NamedTable.Row row) {
        double lengthM = row.number("length_m", PathFile.LENGTH_M);
        double bounces = row.number("bounces", Range.of(0, 1000));
        if (bounces != Math.rint(bounces)) {
            throw row.place().error("bounces: expected a whole number, found " + Spelling.quote(row.text("bounces")));
        }
        PropagationPath path = new PropagationPath(
                Decibels.toLinear(row.number("gain_db", PathFile.GAIN_DB)),
                FastMath.toRadians(row.number("phase_deg", Range.FINITE)),
                lengthM,
                new Vector3D(
                        FastMath.toRadians(row.number("azimuth_deg", Range.of(-360, 360))),
                        FastMath.toRadians(row.number("elevation_deg", Range.of(-90, 90)))),
                row.text(SOURCE).isEmpty() ? lengthM : row.number(SOURCE, PathFile.LENGTH_M),
                (int) bounces);
        if (link.paths().contains(path)) {
            throw row.place().error("this path is listed twice, which would double its power");
        }
        if (bounces == 0) {
            file.placeStation(link.key().station(), link.userM().subtract(lengthM, path.direction()));
        }
        return file.addPath(link, path, row.place());
    }
}
