package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One user's latest observed positions, and the straight line that best foretells the next.
 *
 * <p>Two sightings are best for exact positions, but they magnify noise, and nobody says how much noise there is. So
 * lines are fitted through several numbers of sightings, and the one that has lately erred least is used. A line
 * through one sighting stands still.
 */
public final class PositionHistory {
    /** The numbers of sightings that lines go through. The earlier wins a tie. */
    private static final List<Integer> SPANS = List.of(2, 1, 4, 8, 16, 32);

    private static final int MOST = Collections.max(SPANS);

    /** What is left of a line's past errors after each sighting. */
    private static final double MEMORY = 0.8;

    /** Sightings closer together than this are the same one. */
    private static final double SAME_S = 1e-9;

    /** Motion at a constant velocity, through a position at a time. */
    public record Line(double timeS, Vector3D positionM, Vector3D velocityMS) {
        public Vector3D at(double otherS) {
            return positionM.add(otherS - timeS, velocityMS);
        }
    }

    private record Sample(double timeS, Vector3D positionM) {}

    private final List<Sample> latestFirst = new ArrayList<>();
    private final double[] errorsM = new double[SPANS.size()];

    public void add(double timeS, Vector3D positionM) {
        if (!latestFirst.isEmpty()) {
            if (timeS - latestFirst.get(0).timeS() < SAME_S) {
                latestFirst.set(0, new Sample(timeS, positionM));
                return;
            }
            Arrays.setAll(
                    errorsM,
                    i -> MEMORY * errorsM[i] + fit(SPANS.get(i)).at(timeS).distance(positionM));
        }
        latestFirst.add(0, new Sample(timeS, positionM));
        if (latestFirst.size() > MOST) {
            latestFirst.remove(MOST);
        }
    }

    /** There must have been a sighting. */
    public Line bestLine() {
        int best = 0;
        for (int i = 1; i < errorsM.length; i++) {
            best = errorsM[i] < errorsM[best] ? i : best;
        }
        return fit(SPANS.get(best));
    }

    /** Least squares, about the latest sighting, so that a user who stands still gets exactly its position. */
    private Line fit(int span) {
        List<Sample> used = latestFirst.subList(0, Math.min(span, latestFirst.size()));
        Sample latest = used.get(0);
        double meanS =
                used.stream().mapToDouble(one -> one.timeS() - latest.timeS()).sum() / used.size();
        double spread = 0;
        Vector3D sum = Vector3D.ZERO;
        Vector3D moment = Vector3D.ZERO;
        for (Sample one : used) {
            double offS = one.timeS() - latest.timeS() - meanS;
            Vector3D offM = one.positionM().subtract(latest.positionM());
            spread += offS * offS;
            sum = sum.add(offM);
            moment = moment.add(offM.scalarMultiply(offS));
        }
        return new Line(
                latest.timeS() + meanS,
                latest.positionM().add(1.0 / used.size(), sum),
                spread == 0 ? Vector3D.ZERO : moment.scalarMultiply(1 / spread));
    }
}
