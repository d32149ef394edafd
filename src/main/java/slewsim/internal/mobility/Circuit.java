package slewsim.internal.mobility;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;

/** Laps of a closed polygon with equal sides, at a constant speed, joined at a uniform point. */
final class Circuit extends Trail {
    /** A side shorter than this is no journey, and would take countless legs to fill a second. */
    private static final double SHORTEST_SIDE_M = 1e-5;

    private final List<Vector3D> corners;
    private final double speedMS;
    private int reached;

    private Circuit(List<Vector3D> corners, double speedMS, int reached, Vector3D startM) {
        super(startM);
        this.corners = corners;
        this.speedMS = speedMS;
        this.reached = reached;
    }

    static Iterator<Leg> around(List<Vector3D> corners, double speedMS, RandomGenerator random) {
        int side = random.nextInt(corners.size());
        Leg first = new Leg(0, 1, corners.get(side), corners.get((side + 1) % corners.size()));
        Vector3D startM = first.positionAt(random.nextDouble());
        return first.lengthM() < SHORTEST_SIDE_M
                ? Route.standing(startM).iterator()
                : new Circuit(corners, speedMS, side, startM);
    }

    /** Along an open line of two corners or more, and back. */
    static Iterator<Leg> toAndFro(List<Vector3D> line, double speedMS, RandomGenerator random) {
        List<Vector3D> corners = new ArrayList<>(line);
        for (int i = line.size() - 2; i > 0; i--) {
            corners.add(line.get(i));
        }
        return around(corners, speedMS, random);
    }

    @Override
    public Leg next() {
        reached = (reached + 1) % corners.size();
        Vector3D toM = corners.get(reached);
        return go(toM, positionM().distance(toM) / speedMS);
    }
}
