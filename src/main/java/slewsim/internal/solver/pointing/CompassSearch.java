package slewsim.internal.solver.pointing;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;
import slewsim.internal.numeric.Turns;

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
                4,
                longestRad,
                shortestRad);
    }

    /**
     * As {@link #maximum}, for outcomes that are not numbers.
     *
     * @param allowed gives the boresight within the limits that stands for a vector
     * @param directions how many each step is tried in
     */
    static <T> Vector3D best(
            Vector3D start,
            Function<Vector3D, T> outcome,
            BiPredicate<T, T> beats,
            UnaryOperator<Vector3D> allowed,
            int directions,
            double longestRad,
            double shortestRad) {
        Vector3D best = start;
        T bestOutcome = outcome.apply(start);
        for (double stepRad = longestRad; stepRad >= shortestRad; stepRad /= 2) {
            Vector3D centre = Vector3D.ZERO;
            for (int move = 0; move < MOST_MOVES_A_STEP && !best.equals(centre); move++) {
                centre = best;
                for (Vector3D way : ways(centre, directions)) {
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

    private static List<Vector3D> ways(Vector3D centre, int directions) {
        Vector3D across = Directions.levelLeft(centre, Vector3D.PLUS_K);
        Vector3D along = centre.crossProduct(across);
        return IntStream.range(0, directions)
                .mapToObj(i -> Directions.mix(
                        Turns.cos((double) i / directions), across, Turns.sin((double) i / directions), along))
                .toList();
    }
}
