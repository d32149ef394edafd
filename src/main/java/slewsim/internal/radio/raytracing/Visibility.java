package slewsim.internal.radio.raytracing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.locationtech.jts.geom.Coordinate;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.geometry.buildings.Wall;
import slewsim.internal.geometry.buildings.WallGrid;

/**
 * What a station can see of a place, directly and in its walls. A station does not move, so this is found once for each
 * kind of user, when the first one asks. Any thread may ask.
 */
public final class Visibility {
    /** A ray is bent only by a corner this near to one of its ends, so that a link's cost does not grow with the map. */
    static final double CORNER_RANGE_M = 500;

    private static final double TILE_M = 200;

    /** A vertical edge of a building, and its level distance from the station. */
    record Corner(double x, double y, double stationM, Building building) {}

    /** Low users need far fewer beams than high ones, and those outdoors fewer than those indoors. */
    private record Kind(double ceilingM, boolean indoors) {}

    private record Tile(long east, long north) {}

    /** The candidates for one kind of user. */
    final class View {
        private final Map<Integer, List<Image>> images;
        private final List<Corner> corners;
        private final Map<Tile, List<Corner>> cornersByTile = new ConcurrentHashMap<>();

        private View(Kind kind) {
            BeamTracing beams = new BeamTracing(buildings.walls(), stationM, reflections, kind.ceilingM, kind.indoors);
            images = beams.images;
            corners = beams.seen.stream()
                    .flatMap(wall ->
                            Stream.of(corner(wall, wall.x, wall.y), corner(wall, wall.x + wall.dx, wall.y + wall.dy)))
                    .distinct()
                    .toList();
        }

        List<Image> imagesFor(Vector3D userM) {
            WallGrid grid = buildings.walls();
            boolean onMap = grid.bounds().covers(userM.getX(), userM.getY());
            return images.getOrDefault(
                    onMap ? grid.cellAt(userM.getX(), userM.getY()) : BeamTracing.OUTSIDE, List.of());
        }

        List<Corner> cornersFor(Vector3D userM) {
            return cornersByTile.computeIfAbsent(
                    new Tile(Math.round(userM.getX() / TILE_M), Math.round(userM.getY() / TILE_M)), tile -> {
                        Coordinate centre = new Coordinate(tile.east * TILE_M, tile.north * TILE_M);
                        return corners.stream()
                                .filter(corner -> corner.stationM <= CORNER_RANGE_M
                                        || new Vector2D(corner.x - centre.x, corner.y - centre.y).getNorm()
                                                <= CORNER_RANGE_M + TILE_M)
                                .toList();
                    });
        }
    }

    final Buildings buildings;
    final Vector3D stationM;
    final int reflections;
    private final Map<Kind, View> views = new ConcurrentHashMap<>();

    /** For paths of up to {@code reflections} bounces from a station outdoors. */
    public Visibility(Buildings buildings, Vector3D stationM, int reflections) {
        this.buildings = buildings;
        this.stationM = stationM;
        this.reflections = reflections;
    }

    View of(double userHeightM, boolean indoors) {
        double ceilingM = 2;
        while (ceilingM < userHeightM) {
            ceilingM = ceilingM > buildings.tallestM() ? Double.POSITIVE_INFINITY : 4 * ceilingM;
        }
        return views.computeIfAbsent(new Kind(ceilingM, indoors), View::new);
    }

    private Corner corner(Wall wall, double x, double y) {
        return new Corner(x, y, new Vector2D(x - stationM.getX(), y - stationM.getY()).getNorm(), wall.building);
    }
}
