package slewsim.internal.radio.raytracing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.geometry.buildings.Wall;
import slewsim.internal.numeric.Decibels;
import slewsim.radio.PropagationPath;

/**
 * The paths between one station and a user: the direct one, the specular ones by the image method, up to two that are
 * diffracted at a knife edge, and one by each scatterer. It is immutable.
 */
public final class RayTracer {
    /** Amplitudes take no distance as less, since the formulas hold only in the far field. */
    private static final double NEAREST_M = 1;

    /** Paths whose sources are closer than this are one path, off a wall that the map has twice. */
    private static final double SAME_M = 1e-3;

    /** A point that scatters evenly in all directions, with a radar cross-section and a phase of its own. */
    public record Scatterer(Vector3D positionM, double crossSectionM2, double phaseRad) {}

    /**
     * A path that was found for a user at one position.
     *
     * @param bendsM where it is reflected, diffracted or scattered, in order from the station
     * @param following gives the same path to a position nearby, without a search
     */
    public record Ray(PropagationPath path, List<Vector3D> bendsM, Function<Vector3D, PropagationPath> following) {}

    /**
     * The physics of a place.
     *
     * @param walls their complex relative permittivity
     * @param ground likewise; empty if it does not reflect
     */
    public record Physics(double wavelengthM, Complex walls, Optional<Complex> ground, boolean diffraction) {}

    private final Visibility visibility;
    private final Buildings buildings;
    private final Vector3D stationM;
    private final Physics physics;
    private final List<Scatterer> scatterers;

    public RayTracer(Visibility visibility, Physics physics, List<Scatterer> scatterers) {
        this.visibility = visibility;
        this.physics = physics;
        this.scatterers = scatterers;
        buildings = visibility.buildings;
        stationM = visibility.stationM;
    }

    /** The paths to a user above the ground who ignores the buildings that it is {@code inside}, shortest first. */
    public List<Ray> trace(Vector3D userM, List<Building> inside) {
        List<Ray> rays = new ArrayList<>();
        Image direct = new Image(stationM.getX(), stationM.getY(), List.of());
        reflect(direct, userM, inside, rays);
        boolean blocked = rays.stream().noneMatch(ray -> ray.path().bounces() == 0);
        Visibility.View view = visibility.of(userM.getZ(), !inside.isEmpty());
        for (Image image : view.imagesFor(userM)) {
            reflect(image, userM, inside, rays);
        }
        if (blocked && physics.diffraction) {
            rays.add(diffracted(overRoofs(userM, inside), userM));
            roundCorner(view, userM, inside).ifPresent(bendM -> rays.add(diffracted(bendM, userM)));
        }
        for (Scatterer scatterer : scatterers) {
            Vector3D atM = scatterer.positionM();
            if (buildings.clear(atM, userM, inside)
                    && buildings.clear(atM, stationM, inside)
                    && buildings.open(atM, inside)) {
                rays.add(scattered(scatterer, userM));
            }
        }
        rays.sort(Comparator.comparingDouble(ray -> ray.path().lengthM()));
        return rays;
    }

    /** Adds the paths off an image's walls, without the ground and with it. */
    private void reflect(Image image, Vector3D userM, List<Building> inside, List<Ray> rays) {
        Vector3D[] hits = image.hits(userM);
        if (hits == null) {
            return;
        }
        boolean mayBounce = physics.ground.isPresent() && hits.length < visibility.reflections;
        for (int grounded = 0; grounded <= (mayBounce ? 1 : 0); grounded++) {
            Ray ray = specular(image, hits, grounded == 1, userM, inside);
            if (ray != null && rays.stream().noneMatch(other -> same(other.path(), ray.path()))) {
                rays.add(ray);
            }
        }
    }

    /** Null if the path passes above a wall that should reflect it, or is blocked. */
    private @Nullable Ray specular(
            Image image, Vector3D[] hits, boolean grounded, Vector3D userM, List<Building> inside) {
        double stationZ = stationM.getZ();
        double riseM = (grounded ? -userM.getZ() : userM.getZ()) - stationZ;
        double groundShare = grounded ? -stationZ / riseM : Double.POSITIVE_INFINITY;
        List<Vector3D> pointsM = new ArrayList<>(List.of(stationM));
        List<Vector3D> normals = new ArrayList<>();
        double shareBefore = 0;
        for (int i = 0; i <= hits.length; i++) {
            double share = i < hits.length ? hits[i].getZ() : 1;
            Vector3D atM = i < hits.length
                    ? new Vector3D(hits[i].getX(), hits[i].getY(), Math.abs(stationZ + share * riseM))
                    : userM;
            if (groundShare > shareBefore && groundShare <= share) {
                double part = (groundShare - shareBefore) / (share - shareBefore);
                Vector3D footM = Directions.mix(1 - part, pointsM.get(pointsM.size() - 1), part, atM);
                pointsM.add(new Vector3D(footM.getX(), footM.getY(), 0));
                normals.add(Vector3D.PLUS_K);
            }
            if (i < hits.length) {
                Wall wall = image.walls().get(i);
                if (atM.getZ() > wall.heightM || inside.contains(wall.building)) {
                    return null;
                }
                normals.add(new Vector3D(wall.nx, wall.ny, 0));
            }
            pointsM.add(atM);
            shareBefore = share;
        }
        for (int i = pointsM.size() - 1; i > 0; i--) {
            if (!buildings.clear(pointsM.get(i), pointsM.get(i - 1), inside)) {
                return null;
            }
        }
        // A steep ray could drop through a roof, and leave by it again, without crossing a wall.
        if (grounded && !buildings.open(pointsM.get(normals.indexOf(Vector3D.PLUS_K) + 1), inside)) {
            return null;
        }
        Vector3D imageM = new Vector3D(image.x(), image.y(), grounded ? -stationZ : stationZ);
        Polarisation field = new Polarisation(departure(imageM, normals, userM));
        for (Vector3D normal : normals) {
            field.reflect(normal, normal.getZ() > 0 ? physics.ground.orElseThrow() : physics.walls);
        }
        Complex share = normals.isEmpty() ? Complex.ONE : field.received();
        double power = share.getReal() * share.getReal() + share.getImaginary() * share.getImaginary();
        double phaseRad = share.getArgument();
        Function<Vector3D, PropagationPath> following = toM -> {
            double lengthM = imageM.distance(toM);
            return new PropagationPath(
                    power * freeSpace(lengthM),
                    phaseRad,
                    lengthM,
                    departure(imageM, normals, toM),
                    lengthM,
                    normals.size());
        };
        return new Ray(following.apply(userM), pointsM.subList(1, pointsM.size() - 1), following);
    }

    /** The direction in which a ray leaves the station, if its last leg seems to come from {@code imageM}. */
    private static Vector3D departure(Vector3D imageM, List<Vector3D> normals, Vector3D userM) {
        Vector3D direction = towards(imageM, userM);
        for (int i = normals.size() - 1; i >= 0; i--) {
            direction = Directions.mix(1, direction, -2 * Directions.dot(direction, normals.get(i)), normals.get(i));
        }
        return direction;
    }

    /** Bullington's edge: where the steepest lines from the two ends over the walls between them meet. */
    private Vector3D overRoofs(Vector3D userM, List<Building> inside) {
        // Rises are over the whole way, so that of the straight line is the difference in height.
        double straightM = userM.getZ() - stationM.getZ();
        double[] risesM = {straightM, -straightM};
        buildings.walls().find(stationM, userM, wall -> {
            double share = wall.crossing(stationM.getX(), stationM.getY(), userM.getX(), userM.getY());
            if (share > 0 && share < 1 && !inside.contains(wall.building)) {
                risesM[0] = Math.max(risesM[0], (wall.heightM - stationM.getZ()) / share);
                risesM[1] = Math.max(risesM[1], (wall.heightM - userM.getZ()) / (1 - share));
            }
            return false;
        });
        double sumM = risesM[0] + risesM[1];
        double share = sumM > 0 ? (straightM + risesM[1]) / sumM : 0.5;
        Vector3D footM = Directions.mix(1 - share, stationM, share, userM);
        return new Vector3D(footM.getX(), footM.getY(), stationM.getZ() + share * risesM[0]);
    }

    /**
     * The bend of the shortest path by one vertical edge that both ends can see. Only walls hide an edge, so an end that is
     * above a roof sees that building's far edges too.
     */
    private Optional<Vector3D> roundCorner(Visibility.View view, Vector3D userM, List<Building> inside) {
        Vector3D bestM = null;
        double shortestM = Double.POSITIVE_INFINITY;
        // Corners come building by building, so the wall that hid one tends to hide the next.
        Wall lastBlocker = null;
        for (Visibility.Corner corner : view.cornersFor(userM)) {
            double east = corner.x() - userM.getX();
            double north = corner.y() - userM.getY();
            double awayM = Math.sqrt(east * east + north * north);
            double levelM = corner.stationM() + awayM;
            double z = stationM.getZ() + (userM.getZ() - stationM.getZ()) * corner.stationM() / levelM;
            if (levelM >= shortestM
                    || z >= corner.building().heightM()
                    || Math.min(awayM, corner.stationM()) > Visibility.CORNER_RANGE_M
                    || inside.contains(corner.building())) {
                continue;
            }
            Vector3D bendM = new Vector3D(corner.x(), corner.y(), z);
            Vector3D nearUserM = shortOf(bendM, userM, awayM);
            if (lastBlocker != null && lastBlocker.blocks(userM, nearUserM)) {
                continue;
            }
            Wall blocker = buildings.blocker(userM, nearUserM, inside);
            if (blocker != null) {
                lastBlocker = blocker;
            } else if (buildings.clear(shortOf(bendM, stationM, corner.stationM()), stationM, inside)) {
                shortestM = levelM;
                bestM = bendM;
            }
        }
        return Optional.ofNullable(bestM);
    }

    /** Just short of a bend, so that the walls which meet there do not hide it from an end that is {@code awayM} from it. */
    private static Vector3D shortOf(Vector3D bendM, Vector3D endM, double awayM) {
        double share = Math.min(1, Buildings.SKIN_M / awayM);
        return Directions.mix(1 - share, bendM, share, endM);
    }

    /** With the loss of ITU-R P.526's knife edge. */
    private Ray diffracted(Vector3D bendM, Vector3D userM) {
        double firstM = stationM.distance(bendM);
        double excessM = Math.max(0, firstM + bendM.distance(userM) - stationM.distance(userM));
        double v = 2 * Math.sqrt(excessM / physics.wavelengthM) - 0.1;
        double spread = Math.sqrt(v * v + 1) + v;
        double power = Decibels.toLinear(-6.9) / (spread * spread);
        Vector3D direction = towards(stationM, bendM);
        Function<Vector3D, PropagationPath> following = toM -> {
            double lengthM = firstM + bendM.distance(toM);
            return new PropagationPath(power * freeSpace(lengthM), 0, lengthM, direction, lengthM, 1);
        };
        return new Ray(following.apply(userM), List.of(bendM), following);
    }

    /** By the bistatic radar equation. */
    private Ray scattered(Scatterer scatterer, Vector3D userM) {
        Vector3D atM = scatterer.positionM();
        double firstM = stationM.distance(atM);
        double power = freeSpace(firstM) * scatterer.crossSectionM2() / (4 * Math.PI);
        Vector3D direction = towards(stationM, atM);
        Function<Vector3D, PropagationPath> following = toM -> {
            double secondM = atM.distance(toM);
            double farM = Math.max(NEAREST_M, secondM);
            return new PropagationPath(
                    power / (farM * farM), scatterer.phaseRad(), firstM + secondM, direction, firstM, 1);
        };
        return new Ray(following.apply(userM), List.of(atM), following);
    }

    private double freeSpace(double lengthM) {
        double amplitude = physics.wavelengthM / (4 * Math.PI * Math.max(NEAREST_M, lengthM));
        return amplitude * amplitude;
    }

    private static Vector3D towards(Vector3D fromM, Vector3D toM) {
        return fromM.equals(toM) ? Vector3D.MINUS_K : toM.subtract(fromM).normalize();
    }

    private static boolean same(PropagationPath a, PropagationPath b) {
        return a.bounces() == b.bounces()
                && Math.abs(a.lengthM() - b.lengthM()) < SAME_M
                && a.direction().distance(b.direction()) * a.lengthM() < SAME_M;
    }
}
