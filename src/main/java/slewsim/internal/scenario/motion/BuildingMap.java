package slewsim.internal.scenario.motion;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Envelope;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.input.Place;
import slewsim.internal.mobility.Group;
import slewsim.internal.mobility.Obstacles;
import slewsim.internal.mobility.Region;
import slewsim.internal.radio.raytracing.Visibility;

/** A scenario's buildings, with what is worked out from them once for all runs. Any thread may use it. */
public final class BuildingMap {
    /** A station with no building this near has probably missed the map. */
    public static final int FAR_M = 200;

    /** A station this far inside a wall is taken to be mounted on it. */
    private static final double WALL_MOUNT_M = 0.5;

    private static final double WALL_CLEARANCE_M = 0.02;

    private record Viewpoint(Vector3D stationM, int reflections) {}

    private record Ground(Region region, Vector3D centreM) {}

    private final Buildings buildings;
    private final Optional<MapAxes> axes;
    private final Optional<Source> source;
    private final Map<Viewpoint, Visibility> visibilities = new ConcurrentHashMap<>();
    private final Map<Ground, Obstacles> obstacles = new ConcurrentHashMap<>();

    /**
     * The file that they came from.
     *
     * @param summary how many it held, in words
     * @param doubtful whether some were left out, or had no height
     */
    public record Source(Path file, String summary, boolean doubtful) {}

    BuildingMap(List<Building> buildings, Optional<MapAxes> axes, Optional<Source> source) {
        this.buildings = new Buildings(buildings);
        this.axes = axes;
        this.source = source;
    }

    public Buildings buildings() {
        return buildings;
    }

    public boolean isEmpty() {
        return buildings.all().isEmpty();
    }

    /** Whether it has buildings, but none within {@link #FAR_M} of a position. */
    public boolean isFarFrom(Vector3D positionM) {
        Envelope box = new Envelope(Building.foot(positionM));
        box.expandBy(FAR_M);
        return !isEmpty() && buildings.near(box).isEmpty();
    }

    /** Those of a geographic file. */
    public Optional<MapAxes> axes() {
        return axes;
    }

    public Optional<Source> source() {
        return source;
    }

    public Visibility visibility(Vector3D stationM, int reflections) {
        return visibilities.computeIfAbsent(
                new Viewpoint(stationM, reflections), first -> new Visibility(buildings, stationM, reflections));
    }

    Obstacles obstacles(Group group, Place blamed) {
        return obstacles.computeIfAbsent(
                new Ground(group.region(), group.centreM()),
                first -> new Obstacles(buildings, group.region(), group.centreM(), blamed));
    }

    /** Where a station stands that was given this position: there, or just outside a wall. Empty if it is deep in a building. */
    public Optional<Vector3D> outdoors(Vector3D stationM) {
        if (buildings.around(stationM).isEmpty()) {
            return Optional.of(stationM);
        }
        Envelope box = new Envelope(Building.foot(stationM));
        box.expandBy(2 * WALL_MOUNT_M);
        return Optional.of(Building.nearestOn(buildings.covered(box, stationM.getZ(), WALL_CLEARANCE_M), stationM))
                .filter(outsideM -> outsideM.distance(stationM) <= WALL_MOUNT_M + 2 * WALL_CLEARANCE_M);
    }
}
