package slewsim.internal.solver.pointing;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;

/**
 * Improves a boresight without derivatives. It tries a step each way along two axes, and then the top of the parabolas
 * through those values. Each round halves the step and turns the axes, which gets past the kinks of a measured pattern and
 * along end stops.
 */
public final class CompassSearch {
    /** The parabolas are trusted up to this many steps. */
    private static final double FARTHEST = 2;

    private final ToDoubleFunction<Vector3D> value;
    private final UnaryOperator<Vector3D> allowed;
    private Vector3D best;
    private double most;

    private CompassSearch(Vector3D start, ToDoubleFunction<Vector3D> value, UnaryOperator<Vector3D> allowed) {
        this.value = value;
        this.allowed = allowed;
        this.best = start;
        this.most = value.applyAsDouble(start);
    }

    /**
     * The boresight of the greatest value that steps from {@code longestRad} down to {@code shortestRad} find.
     *
     * @param allowed gives the boresight within the limits that stands for a vector
     */
    public static Vector3D maximum(
            Vector3D start,
            ToDoubleFunction<Vector3D> value,
            UnaryOperator<Vector3D> allowed,
            double longestRad,
            double shortestRad) {
        CompassSearch search = new CompassSearch(start, value, allowed);
        boolean diagonal = false;
        for (double stepRad = longestRad; stepRad >= shortestRad; stepRad /= 2, diagonal = !diagonal) {
            Vector3D centre = search.best;
            double here = search.most;
            Vector3D left = Directions.levelLeft(centre, Vector3D.PLUS_K);
            Vector3D axis = diagonal ? left.add(centre.crossProduct(left)).normalize() : left;
            Vector3D across = search.towardsTop(centre, here, axis.scalarMultiply(stepRad));
            Vector3D along =
                    search.towardsTop(centre, here, centre.crossProduct(axis).scalarMultiply(stepRad));
            search.tried(centre.add(across).add(along));
        }
        return search.best;
    }

    private Vector3D towardsTop(Vector3D centre, double here, Vector3D step) {
        double ahead = tried(centre.add(step));
        double behind = tried(centre.subtract(step));
        double steps =
                (ahead - behind) / Math.max(2 * (2 * here - ahead - behind), Math.abs(ahead - behind) / FARTHEST);
        return Double.isFinite(steps) ? step.scalarMultiply(steps) : Vector3D.ZERO;
    }

    private double tried(Vector3D vector) {
        Vector3D trial = allowed.apply(vector);
        double found = value.applyAsDouble(trial);
        if (found - most > Goal.TIE * Math.abs(found)) {
            best = trial;
            most = found;
        }
        return found;
    }
}
