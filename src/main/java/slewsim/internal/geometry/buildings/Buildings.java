package slewsim.internal.geometry.buildings;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The buildings of a place. They may touch and overlap. Any thread may ask. */
public final class Buildings {
    /** Points closer than this are the same one, and a ray leaves a wall from this far in front of it. */
    public static final double SKIN_M = 1e-4;

    /** A user is taken to be at least this high. On the ground itself, the ground's path would cancel the direct one. */
    public static final double LOWEST_USER_M = 1.5;

    public static final int MAX_WALLS = 2_000_000;
    public static final Buildings NONE = new Buildings(List.of());

    private final List<Building> all;
    private final WallGrid walls;
    private final STRtree footprints = new STRtree();
    private final double tallestM;

    public Buildings(List<Building> all) {
        this.all = List.copyOf(all);
        List<Wall> faces = new ArrayList<>();
        for (Building building : all) {
            footprints.insert(building.footprint().getEnvelopeInternal(), building);
            for (Coordinate[] ring : building.rings()) {
                for (int i = 1; i < ring.length; i++) {
                    faces.add(new Wall(building, ring[i - 1], ring[i]));
                }
            }
        }
        footprints.build();
        walls = new WallGrid(faces);
        tallestM = all.stream().mapToDouble(Building::heightM).max().orElse(0);
    }

    /** A user's position, no lower than {@link #LOWEST_USER_M}. */
    public static Vector3D lifted(Vector3D userM) {
        return userM.getZ() >= LOWEST_USER_M ? userM : new Vector3D(userM.getX(), userM.getY(), LOWEST_USER_M);
    }

    /** Whether {@link #lifted} is worth a warning. The Earth's curvature lowers a geographic user by 5 cm within 800 m. */
    public static boolean lifts(Vector3D userM) {
        return userM.getZ() < LOWEST_USER_M - 0.05;
    }

    public List<Building> all() {
        return all;
    }

    public WallGrid walls() {
        return walls;
    }

    public double tallestM() {
        return tallestM;
    }

    /** Those whose bounding boxes meet {@code box}. */
    public List<Building> near(Envelope box) {
        List<Building> found = new ArrayList<>();
        footprints.query(box, item -> found.add((Building) item));
        return found;
    }

    /** Those that hold a point within their footprint, or on its outline, and below their roof. */
    public List<Building> around(Vector3D pointM) {
        if (pointM.getZ() >= tallestM || all.isEmpty()) {
            return List.of();
        }
        Coordinate foot = Building.foot(pointM);
        List<Building> found = near(new Envelope(foot));
        found.removeIf(building -> pointM.getZ() >= building.heightM()
                || !SimplePointInAreaLocator.containsPointInPolygon(foot, building.footprint()));
        return found;
    }

    /** A wall between two points, near the first if there are several. */
    public @Nullable Wall blocker(Vector3D fromM, Vector3D toM, List<Building> ignored) {
        return walls.find(fromM, toM, wall -> wall.blocks(fromM, toM) && !ignored.contains(wall.building));
    }

    public boolean clear(Vector3D fromM, Vector3D toM, List<Building> ignored) {
        return blocker(fromM, toM, ignored) == null;
    }

    /** Whether no building holds the point, but for those that are ignored. */
    public boolean open(Vector3D pointM, List<Building> ignored) {
        return ignored.containsAll(around(pointM));
    }

    /** The area within {@code marginM} of the buildings that meet {@code box} and are taller than {@code heightM}. */
    public Geometry covered(Envelope box, double heightM, double marginM) {
        BufferParameters square = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
        List<Geometry> grown = near(box).stream()
                .filter(building -> building.heightM() > heightM)
                .map(building -> BufferOp.bufferOp(building.footprint(), marginM, square))
                .toList();
        return grown.isEmpty() ? Building.GEOMETRY.createPolygon() : OverlayNGRobust.union(grown);
    }
}
