package slewsim.internal.mobility;

import static slewsim.internal.geometry.buildings.Building.foot;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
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
    private static final int MOST_PIECES_INSIDE = 100_000;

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
        return () -> drawn.legs()
                .flatMap(leg -> pieces(leg).stream())
                .<Leg>mapMulti(new Detours()::take)
                .iterator();
    }

    /** Follows a drawn route piece by piece, and gives the legs that the user really takes. */
    private final class Detours {
        private double clockS;
        private int piecesInside;

        /** The block that the route is in, and the piece by which it entered, unless it started there. */
        private @Nullable Polygon entered;

        private @Nullable Leg entry;

        void take(Leg piece, Consumer<Leg> legs) {
            Polygon block = blockAt(Directions.mix(0.5, piece.fromM(), 0.5, piece.toM()));
            if (!Objects.equals(block, entered)) {
                if (entered != null && entry != null) {
                    walkRound(entered, entry, piece.fromM(), legs);
                }
                entry = piece.startS() > 0 && piece.lengthM() > 0 ? piece : null;
                entered = block;
            }
            piecesInside = block == null ? 0 : piecesInside + 1;
            if (block == null) {
                legs.accept(go(piece.fromM(), piece.toM(), piece.durationS()));
            } else if (piecesInside > MOST_PIECES_INSIDE || Double.isInfinite(piece.endS())) {
                throw place.error("the region has next to no room outside the buildings; move it, or widen it");
            }
        }

        private void walkRound(Polygon block, Leg entering, Vector3D exitM, Consumer<Leg> legs) {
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
                    legs.accept(go(atM, nextM, secondsPerM * atM.distance(nextM)));
                    atM = nextM;
                }
            }
        }

        private Leg go(Vector3D fromM, Vector3D toM, double durationS) {
            Leg leg = new Leg(clockS, clockS + durationS, fromM, toM);
            clockS = leg.endS();
            return leg;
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
