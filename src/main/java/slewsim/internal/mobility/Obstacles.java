package slewsim.internal.mobility;

import static slewsim.internal.geometry.buildings.Building.foot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.input.Place;
import slewsim.internal.numeric.Seeds;

/**
 * Keeps generated users outside buildings. Where a route would enter a block of them, the user walks round it, the shorter
 * way and at the same speed, to where the route comes out. So the rest of the route comes later, or sooner.
 */
public final class Obstacles {
    /** How far users keep from the walls. */
    private static final double MARGIN_M = 0.5;

    private static final int MOST_DRAWS = 200;
    private static final int MOST_LEGS_INSIDE = 100_000;

    private final Place place;
    private final STRtree blocks = new STRtree();

    /** The buildings that rise above the floor of a region about {@code centreM}. Courtyards are closed to them. Errors blame {@code place}. */
    public Obstacles(Buildings buildings, Region region, Vector3D centreM, Place place) {
        this.place = place;
        Envelope box = new Envelope(foot(centreM));
        // A way round a block may lead out of the region, and so along further buildings.
        box.expandBy(2 * region.radiusM().most() + 500);
        Geometry covered = buildings.covered(box, region.heightM().least(), MARGIN_M);
        List<Geometry> filled = Building.polygons(covered)
                .<Geometry>map(block -> Building.GEOMETRY.createPolygon(block.getExteriorRing()))
                .toList();
        Building.polygons(filled.isEmpty() ? covered : OverlayNGRobust.union(filled))
                .forEach(block -> blocks.insert(block.getEnvelopeInternal(), block));
        blocks.build();
    }

    /** The route of a group's member called {@code id}. One who would start inside is drawn again, or starts where it comes out. */
    public Route route(Group group, String id, Seeds seeds) {
        Route drawn = IntStream.range(0, MOST_DRAWS)
                .mapToObj(draw -> group.route(draw == 0 ? id : id + "\n" + draw, seeds))
                .filter(route -> blockAt(route.iterator().next().fromM()) == null)
                .findFirst()
                .orElseGet(() -> group.route(id, seeds));
        return () -> new Detours(drawn.iterator());
    }

    private final class Detours implements Iterator<Leg> {
        private final Iterator<Leg> drawn;
        private final Deque<Leg> ready = new ArrayDeque<>();
        private double clockS;

        /** The end of the last piece that was read. */
        private Vector3D drawnM = Vector3D.NaN;

        /** The piece by which the route has entered a block, and that block. */
        private @Nullable Leg entry;

        private @Nullable Polygon entered;

        Detours(Iterator<Leg> drawn) {
            this.drawn = drawn;
        }

        @Override
        public boolean hasNext() {
            for (int read = 0; ready.isEmpty() && drawn.hasNext() && read < MOST_LEGS_INSIDE; read++) {
                pieces(drawn.next()).forEach(this::take);
            }
            if (ready.isEmpty() && Double.isFinite(clockS)) {
                throw place.error("the region has next to no room outside the buildings; move it, or widen it");
            }
            return !ready.isEmpty();
        }

        @Override
        public Leg next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return ready.remove();
        }

        private void take(Leg piece) {
            Polygon block = blockAt(Directions.mix(0.5, piece.fromM(), 0.5, piece.toM()));
            boolean continues = piece.fromM().distance(drawnM) < Buildings.SKIN_M;
            if (!continues || !Objects.equals(block, entered)) {
                if (continues && entered != null && entry != null) {
                    walkRound(entered, entry, piece.fromM());
                }
                entry = continues && piece.lengthM() > 0 ? piece : null;
                entered = block;
            }
            if (block == null) {
                go(piece.fromM(), piece.toM(), piece.durationS());
            }
            drawnM = piece.toM();
        }

        private void walkRound(Polygon block, Leg entering, Vector3D exitM) {
            LengthIndexedLine outline = new LengthIndexedLine(block.getExteriorRing());
            double from = outline.project(foot(entering.fromM()));
            double to = outline.project(foot(exitM));
            double end = outline.getEndIndex();
            List<Geometry> parts = Math.abs(to - from) <= end / 2
                    ? List.of(outline.extractLine(from, to))
                    : List.of(
                            outline.extractLine(from, from < to ? 0 : end),
                            outline.extractLine(from < to ? end : 0, to));
            double secondsPerM = entering.durationS() / entering.lengthM();
            Vector3D atM = entering.fromM();
            List<Vector3D> cornersM = new ArrayList<>();
            for (Geometry part : parts) {
                for (Coordinate corner : part.getCoordinates()) {
                    cornersM.add(new Vector3D(corner.x, corner.y, atM.getZ()));
                }
            }
            cornersM.set(cornersM.size() - 1, exitM);
            for (Vector3D nextM : cornersM) {
                if (atM.distance(nextM) > Buildings.SKIN_M || (nextM.equals(exitM) && !atM.equals(exitM))) {
                    go(atM, nextM, secondsPerM * atM.distance(nextM));
                    atM = nextM;
                }
            }
        }

        private void go(Vector3D fromM, Vector3D toM, double durationS) {
            ready.add(new Leg(clockS, clockS + durationS, fromM, toM));
            clockS += durationS;
        }
    }

    /** A leg, cut wherever it crosses a block's outline. */
    private List<Leg> pieces(Leg leg) {
        LineSegment way = new LineSegment(foot(leg.fromM()), foot(leg.toM()));
        NavigableSet<Double> cutsS = new TreeSet<>(List.of(leg.endS()));
        if (way.getLength() > 0) {
            for (Polygon block : near(new Envelope(way.p0, way.p1))) {
                Coordinate[] ring = block.getCoordinates();
                for (int i = 1; i < ring.length; i++) {
                    Coordinate crossing = way.intersection(new LineSegment(ring[i - 1], ring[i]));
                    if (crossing != null) {
                        cutsS.add(Math.min(leg.endS(), leg.startS() + way.segmentFraction(crossing) * leg.durationS()));
                    }
                }
            }
        }
        List<Leg> pieces = new ArrayList<>();
        double fromS = leg.startS();
        for (double toS : cutsS.tailSet(fromS, false)) {
            pieces.add(leg.during(fromS, toS));
            fromS = toS;
        }
        return pieces;
    }

    private @Nullable Polygon blockAt(Vector3D pointM) {
        return near(new Envelope(foot(pointM))).stream()
                .filter(block -> SimplePointInAreaLocator.containsPointInPolygon(foot(pointM), block))
                .findFirst()
                .orElse(null);
    }

    private List<Polygon> near(Envelope box) {
        List<Polygon> found = new ArrayList<>();
        blocks.query(box, item -> found.add((Polygon) item));
        return found;
    }
}
