package slewsim.internal.solver.pointing;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;

/**
 * Improves a boresight without derivatives: it tries a step each way, and halves the step when none helps. That gets
 * past the kinks of a measured pattern and along end stops.
 */
public final class CompassSearch {
    private static final int MOST_MOVES_A_STEP = 3;

    private CompassSearch() {}

    /** The boresight of the greatest value that steps from {@code longestRad} down to {@code shortestRad} find. */
    public static Vector3D maximum(
            Vector3D start,
            ToDoubleFunction<Vector3D> value,
            UnaryOperator<Vector3D> allowed,
            double longestRad,
            double shortestRad) {
        return best(
                start,
                value::applyAsDouble,
                (Double trial, Double best) -> trial > best,
                allowed,
                longestRad,
                shortestRad);
    }

    /**
     * As {@link #maximum}, for outcomes that are not numbers.
     *
     * @param allowed gives the boresight within the limits that stands for a vector
     */
    static <T> Vector3D best(
            Vector3D start,
            Function<Vector3D, T> outcome,
            BiPredicate<T, T> beats,
            UnaryOperator<Vector3D> allowed,
            double longestRad,
            double shortestRad) {
        Vector3D best = start;
        T bestOutcome = outcome.apply(start);
        for (double stepRad = longestRad; stepRad >= shortestRad; stepRad /= 2) {
            Vector3D centre = Vector3D.ZERO;
            for (int move = 0; move < MOST_MOVES_A_STEP && !best.equals(centre); move++) {
                centre = best;
                for (Vector3D way : ways(centre)) {
                    Vector3D trial = allowed.apply(Directions.mix(1, centre, stepRad, way));
                    T found = outcome.apply(trial);
                    if (beats.test(found, bestOutcome)) {
                        best = trial;
                        bestOutcome = found;
                    }
                }
            }
        }
        return best;
    }

    private static List<Vector3D> ways(Vector3D centre) {
        Vector3D across = Directions.levelLeft(centre, Vector3D.PLUS_K);
        Vector3D along = centre.crossProduct(across);
        return List.of(across, along, across.negate(), along.negate());
    }
}
