package slewsim.internal.radio.raytracing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.geometry.buildings.Wall;
import slewsim.internal.geometry.buildings.WallGrid;
import slewsim.internal.limit.Cancellation;
import slewsim.model.InputException;

/**
 * Finds, for each cell of a map, the images of a station whose rays may arrive there. It errs only towards too many.
 *
 * <p>Seen from above, a beam is a thin wedge that starts at an image. Unfold the reflections, the ground's too, and each
 * of its rays is a straight line with one slope, while a wall of height H reaches from −H to H. So a beam carries the
 * set of slopes that are still free: a wall across its whole width takes its own out of the set, and hands them to the
 * reflected beam. A beam splits as it widens, and ends when no slope is left that could meet a user. The cost grows with
 * the area that the station lights, and not with the size of the map.
 */
final class BeamTracing {
    /** The cell that stands for everywhere outside the grid. */
    static final int OUTSIDE = -1;

    /** Narrower than most walls, so that one of them soon spans it. */
    private static final double WIDEST_CELLS = 0.15;

    private static final long MAX_STEPS = 200_000_000;

    /**
     * The rays between two unit vectors, from {@code fromM} on.
     *
     * @param clearM beyond this distance, a beam that is outside the map stays so
     * @param entered the box of the one building that it has passed through, which only a user in that building allows
     */
    private record Beam(
            Vector2D right,
            Vector2D left,
            double fromM,
            double clearM,
            Slopes slopes,
            @Nullable Envelope entered) {}

    /** The part of a wall that lies in a beam, with its ends counted from the beam's apex. */
    private record Hit(Wall wall, Vector2D first, Vector2D last, double nearM, double farM, boolean spans) {}

    /** By cell, for those that have any. */
    final Map<Integer, List<Image>> images = new HashMap<>();

    /** The walls that the station itself may see, or whose tops it may see across a roof. */
    final Set<Wall> seen = new LinkedHashSet<>();

    private final WallGrid grid;
    private final double stationZ;
    private final int reflections;
    private final double ceilingM;
    private final boolean indoors;
    private long steps;

    /** The image that each cell was last marked for, from {@link #OUTSIDE} on. */
    private final @Nullable Image[] latest;

    /**
     * Traces all beams.
     *
     * @param ceilingM no user is higher
     * @param indoors whether the users are inside buildings, whose walls they ignore
     */
    BeamTracing(WallGrid grid, Vector3D stationM, int reflections, double ceilingM, boolean indoors) {
        this.grid = grid;
        this.latest = new Image[grid.size() + 1];
        this.stationZ = stationM.getZ();
        this.reflections = reflections;
        this.ceilingM = ceilingM;
        this.indoors = indoors;
        Envelope foot = new Envelope(Building.foot(stationM));
        double awayM = grid.bounds().distance(foot);
        double clearM = awayM == 0 ? 0 : awayM + grid.bounds().getDiameter();
        List<Vector2D> compass = List.of(Vector2D.PLUS_I, Vector2D.PLUS_J, Vector2D.MINUS_I, Vector2D.MINUS_J);
        Deque<Beam> beams = new ArrayDeque<>();
        for (int i = 0; i < 4; i++) {
            beams.add(new Beam(compass.get(i), compass.get((i + 1) % 4), awayM, clearM, Slopes.ALL, null));
        }
        trace(new Image(stationM.getX(), stationM.getY(), List.of()), beams);
    }

    /** All beams of an image are traced together, so that only a cell's latest image can be a repeat. */
    private void trace(Image image, Deque<Beam> beams) {
        Map<Wall, Deque<Beam>> reflected = new LinkedHashMap<>();
        while (!beams.isEmpty()) {
            Cancellation.check();
            if (++steps > MAX_STEPS) {
                throw new InputException("a station sees too many walls for " + reflections
                        + " reflections; lower radio.propagation.reflections, or cut the map");
            }
            step(image, beams.pop(), beams, reflected);
        }
        reflected.forEach((wall, next) -> trace(image.mirroredIn(wall), next));
    }

    /** Takes a beam one cell's length further, or splits it. What goes on is pushed on {@code beams}. */
    private void step(Image image, Beam beam, Deque<Beam> beams, Map<Wall, Deque<Beam>> reflected) {
        double fromM = Math.max(beam.fromM, Buildings.SKIN_M);
        double toM = fromM + grid.cellM();
        double lowest = (-ceilingM - stationZ) / fromM;
        Slopes slopes = beam.slopes.within(lowest, Math.max(0, (ceilingM - stationZ) / fromM));
        if (slopes.isEmpty()) {
            return;
        }
        double widthM = toM * beam.right.distance(beam.left);
        Envelope box = new Envelope();
        for (Vector2D edge : List.of(beam.right, beam.left)) {
            box.expandToInclude(image.x() + fromM * edge.getX(), image.y() + fromM * edge.getY());
            box.expandToInclude(image.x() + toM * edge.getX(), image.y() + toM * edge.getY());
        }
        box.expandBy(widthM / 4); // For the bulge of the arc.
        if (beam.entered == null && !grid.bounds().covers(box)) {
            mark(OUTSIDE, image);
        }
        if (!grid.bounds().intersects(box)) {
            if (fromM < beam.clearM) {
                beams.push(new Beam(beam.right, beam.left, toM, beam.clearM, slopes, beam.entered));
            }
            return;
        }
        if (widthM > WIDEST_CELLS * grid.cellM()) {
            Vector2D middle = beam.right.add(beam.left).normalize();
            beams.push(new Beam(beam.right, middle, fromM, beam.clearM, slopes, beam.entered));
            beams.push(new Beam(middle, beam.left, fromM, beam.clearM, slopes, beam.entered));
            return;
        }
        if ((beam.entered == null || beam.entered.intersects(box))
                && !slopes.within(lowest, steepest(ceilingM, fromM, toM)).isEmpty()) {
            grid.forEachCell(box, cell -> mark(cell, image));
        }
        List<Hit> hits = hits(image, beam, box);
        Deque<Hit> shadows = new ArrayDeque<>(hits.size());
        hits.sort(Comparator.comparingDouble(Hit::farM));
        for (Hit hit : hits) {
            if (hit.spans && hit.farM >= fromM && hit.farM < toM) {
                shadows.add(hit);
            }
        }
        hits.sort(Comparator.comparingDouble(Hit::nearM));
        for (Hit hit : hits) {
            while (!shadows.isEmpty() && shadows.getFirst().farM < hit.nearM) {
                slopes = shade(beam, slopes, shadows.removeFirst(), beams);
            }
            if (hit.nearM >= fromM && hit.nearM < toM) {
                reflect(image, beam, slopes, hit, reflected);
            }
        }
        for (Hit shadow : shadows) {
            slopes = shade(beam, slopes, shadow, beams);
        }
        beams.push(new Beam(beam.right, beam.left, toM, beam.clearM, slopes, beam.entered));
    }

    /** The slopes that pass a wall. For a user indoors, the others go on as a beam of their own. */
    private Slopes shade(Beam beam, Slopes slopes, Hit hit, Deque<Beam> beams) {
        double least = steepest(-hit.wall.heightM, hit.nearM, hit.farM);
        double most = flattest(hit.wall.heightM, hit.nearM, hit.farM);
        if (indoors) {
            // Buildings may overlap, so a user in the one that was entered may be in those that meet its box too.
            Envelope own = hit.wall.building.footprint().getEnvelopeInternal();
            if (beam.entered == null) {
                beams.push(new Beam(beam.right, beam.left, hit.nearM, beam.clearM, slopes.within(least, most), own));
            } else if (beam.entered.intersects(own)) {
                return slopes;
            }
        }
        return slopes.without(least, most);
    }

    private void reflect(Image image, Beam beam, Slopes slopes, Hit hit, Map<Wall, Deque<Beam>> reflected) {
        Wall wall = hit.wall;
        Slopes caught = slopes.within(
                flattest(-wall.heightM, hit.nearM, hit.farM), steepest(wall.heightM, hit.nearM, hit.farM));
        if (caught.isEmpty()) {
            return;
        }
        if (image.walls().isEmpty()) {
            seen.add(wall);
        }
        if (image.walls().size() < reflections && wall.frontM(image.x(), image.y()) > 0) {
            // Seen from outside, a wall runs from right to left, and a mirror swaps the two.
            reflected
                    .computeIfAbsent(wall, first -> new ArrayDeque<>())
                    .add(new Beam(
                            mirrored(hit.last, wall),
                            mirrored(hit.first, wall),
                            hit.nearM - Buildings.SKIN_M,
                            hit.farM,
                            caught,
                            beam.entered));
        }
    }

    private List<Hit> hits(Image image, Beam beam, Envelope box) {
        List<Hit> hits = new ArrayList<>();
        grid.forEachCell(box, cell -> {
            for (Wall wall : grid.wallsIn(cell)) {
                Hit hit = misses(image, beam, wall) || has(hits, wall) ? null : hit(image, beam, wall);
                if (hit != null) {
                    hits.add(hit);
                }
            }
        });
        return hits;
    }

    /** Whether both ends of a wall lie beyond one edge of a beam, as those of most do. */
    private static boolean misses(Image image, Beam beam, Wall wall) {
        double x = wall.x - image.x();
        double y = wall.y - image.y();
        return (cross(beam.right, x, y) < 0 && cross(beam.right, x + wall.dx, y + wall.dy) < 0)
                || (cross(beam.left, x, y) > 0 && cross(beam.left, x + wall.dx, y + wall.dy) > 0);
    }

    private static boolean has(List<Hit> hits, Wall wall) {
        for (Hit hit : hits) {
            if (hit.wall == wall) {
                return true;
            }
        }
        return false;
    }

    /** Clips a wall to the beam's two edges, and to the front of the wall that the beam has left. */
    private static @Nullable Hit hit(Image image, Beam beam, Wall wall) {
        double x = wall.x - image.x();
        double y = wall.y - image.y();
        double[] part = {0, 1};
        if (!clip(part, cross(beam.right, x, y), cross(beam.right, wall.dx, wall.dy))
                || !clip(part, -cross(beam.left, x, y), -cross(beam.left, wall.dx, wall.dy))) {
            return null;
        }
        double width = part[1] - part[0];
        boolean spans = part[0] > 0 && part[1] < 1;
        if (!image.walls().isEmpty()) {
            Wall mirror = image.walls().get(image.walls().size() - 1);
            double frontM = mirror.frontM(wall.x, wall.y) - Buildings.SKIN_M / 2;
            if (!clip(part, frontM, wall.dx * mirror.nx + wall.dy * mirror.ny)) {
                return null;
            }
        }
        double squared = wall.dx * wall.dx + wall.dy * wall.dy;
        double foot = Math.max(part[0], Math.min(part[1], -(x * wall.dx + y * wall.dy) / squared));
        Vector2D first = new Vector2D(x + part[0] * wall.dx, y + part[0] * wall.dy);
        Vector2D last = new Vector2D(x + part[1] * wall.dx, y + part[1] * wall.dy);
        double nearM = new Vector2D(x + foot * wall.dx, y + foot * wall.dy).getNorm();
        return new Hit(
                wall,
                first,
                last,
                Math.max(nearM, Buildings.SKIN_M),
                Math.max(first.getNorm(), last.getNorm()),
                spans && part[1] - part[0] == width);
    }

    /** Narrows an interval of t to where {@code start + t rate} is positive, and says whether any is left. */
    private static boolean clip(double[] part, double start, double rate) {
        if (rate > 0) {
            part[0] = Math.max(part[0], -start / rate);
        } else if (rate < 0) {
            part[1] = Math.min(part[1], -start / rate);
        }
        return part[0] < part[1] && (rate != 0 || start >= 0);
    }

    @SuppressWarnings("ReferenceEquality") // each image is made once
    private void mark(int cell, Image image) {
        if (latest[cell - OUTSIDE] != image && !image.walls().isEmpty()) {
            latest[cell - OUTSIDE] = image;
            images.computeIfAbsent(cell, first -> new ArrayList<>(2)).add(image);
        }
    }

    /** The greatest slope from the station to a height, over a span of distances. */
    private double steepest(double heightM, double nearM, double farM) {
        return Math.max((heightM - stationZ) / nearM, (heightM - stationZ) / farM);
    }

    private double flattest(double heightM, double nearM, double farM) {
        return Math.min((heightM - stationZ) / nearM, (heightM - stationZ) / farM);
    }

    private static double cross(Vector2D edge, double x, double y) {
        return edge.getX() * y - edge.getY() * x;
    }

    private static Vector2D mirrored(Vector2D ray, Wall wall) {
        double along = ray.getX() * wall.nx + ray.getY() * wall.ny;
        return new Vector2D(ray.getX() - 2 * along * wall.nx, ray.getY() - 2 * along * wall.ny).normalize();
    }
}
