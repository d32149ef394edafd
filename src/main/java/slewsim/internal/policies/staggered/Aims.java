package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.solver.pointing.Turn;
import slewsim.policy.Antenna;
import slewsim.policy.Hardware;

/** The few directions among which one antenna's timetable chooses, with the turns between them. */
final class Aims {
    /** The index of the antenna's boresight in the static pointing. */
    static final int HOME = 0;

    /** The search costs the square of this. */
    private static final int MOST = 24;

    /** Directions closer than this share of the beam's reach differ by under 0.2% in gain, and count as one. */
    private static final double ALIKE = 0.05;

    /** The next frame will get exact aims of its own, so until then 7% is near enough. */
    private static final double ALIKE_LATER = 0.3;

    private final Hardware hardware;
    private final double turningBps;
    private final List<Vector3D> commanded = new ArrayList<>();
    private final List<Vector3D> reached = new ArrayList<>();
    private final Turn[][] turns;
    private final Turn[] openings;
    private final double[][] deadsS;
    private final double longestWayHomeS;

    /**
     * Home, the antenna's present target, and as many wanted directions, from the first on, as there is room for.
     *
     * @param turningBps what a second of turning costs
     * @param now the directions wanted in this frame
     * @param later those wanted in the next
     */
    Aims(
            Antenna antenna,
            Hardware hardware,
            Vector3D home,
            double turningBps,
            List<Vector3D> now,
            List<Vector3D> later) {
        this.turningBps = turningBps;
        this.hardware = hardware;
        offer(home, 0);
        offer(antenna.target(), 0);
        Turn.Model model = Scales.turns(hardware);
        now.forEach(direction -> offer(direction, ALIKE * model.reachRad()));
        later.forEach(direction -> offer(direction, ALIKE_LATER * model.reachRad()));
        this.turns = new Turn[size()][size()];
        this.openings = new Turn[size()];
        this.deadsS = new double[size()][size()];
        for (int a = 0; a < size(); a++) {
            double readyS = Math.max(0, antenna.commanded(0, commanded.get(a)).readyAtS());
            openings[a] = model.turn(antenna.boresightAt(0), reached.get(a), readyS);
            for (int b = 0; b <= a; b++) {
                Vector3D from = reached.get(a);
                Vector3D to = reached.get(b);
                // The two ways differ only for a pan-tilt mount along the normal, which keeps its azimuth.
                turns[a][b] = model.turn(from, to, Math.max(hardware.turnS(from, to), hardware.turnS(to, from)));
                turns[b][a] = turns[a][b];
                deadsS[a][b] = turns[a][b].deadS();
                deadsS[b][a] = deadsS[a][b];
            }
        }
        double longestS = openings[HOME].arrivalS();
        for (Turn turn : turns[HOME]) {
            longestS = Math.max(longestS, turn.arrivalS());
        }
        this.longestWayHomeS = longestS;
    }

    int size() {
        return reached.size();
    }

    /** The target to command. */
    Vector3D target(int aim) {
        return commanded.get(aim);
    }

    /** Where that command leads. */
    Vector3D boresight(int aim) {
        return reached.get(aim);
    }

    /** Every {@link #boresight}, in order. Not a copy. */
    List<Vector3D> boresights() {
        return reached;
    }

    /** From rest at one aim to another. */
    Turn turn(int from, int to) {
        return turns[from][to];
    }

    /** The {@link Turn#deadS} between one aim and each, which is the same both ways. Not a copy. */
    double[] deadsS(int aim) {
        return deadsS[aim];
    }

    /** From the antenna's present motion to an aim, commanded at the frame's start. */
    Turn opening(int aim) {
        return openings[aim];
    }

    /** What a turn's energy costs. */
    double costBits(Turn turn) {
        return turningBps * turn.totalS();
    }

    /** The longest that the antenna can take to count at home, from any aim or from its present motion. */
    double longestWayHomeS() {
        return longestWayHomeS;
    }

    private void offer(Vector3D target, double apartRad) {
        if (size() == MOST) {
            return;
        }
        Vector3D boresight = hardware.reachable(target);
        for (Vector3D other : reached) {
            if (other.distance(boresight) <= apartRad) {
                return;
            }
        }
        commanded.add(target);
        reached.add(boresight);
    }
}
