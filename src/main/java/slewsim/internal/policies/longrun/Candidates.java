package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.GoldenRatio;
import slewsim.internal.policies.planning.Scales;
import slewsim.policy.Hardware;
import slewsim.policy.User;

/**
 * The boresights among which all antennas choose in one decision: aims at the users where they are expected, and at a
 * few where they have been. Their gains are worked out once, for the middle antenna.
 */
final class Candidates {
    private static final int MOST_EXPECTED = 24;
    private static final int MOST_USUAL = 6;

    /** Boresights closer than this share of half a beam count as one. */
    private static final double ALIKE = 0.4;

    private final Hardware hardware;
    private final int middle;
    private final double apartRad;
    private final List<Vector3D> boresights = new ArrayList<>();
    private final List<double[][]> gains;
    private final double[][] turnsS;

    /** Where there are too many users to try all, {@code decision} picks others each time. */
    Candidates(Outlook outlook, Hardware hardware, int antennas, long decision) {
        this.hardware = hardware;
        this.middle = antennas / 2;
        this.apartRad = ALIKE * Scales.halfWidthRad(hardware);
        List<Situation> situations = outlook.situations();
        List<Situation> expected =
                situations.subList(0, situations.size() - outlook.usual().size());
        // Users who are reached too soon or too late are of less use than those a turn from now.
        double soonestS = Scales.turnS(hardware) / 2;
        int first = (int) outlook.steps().stream()
                .filter(step -> step.untilS() < soonestS)
                .count();
        offer(expected.subList(FastMath.min(first, expected.size()), expected.size()), MOST_EXPECTED, decision);
        int usual = boresights.size() + MOST_USUAL;
        for (int i = 0; i < 2 * MOST_USUAL && boresights.size() < usual; i++) {
            long draw = decision * 2 * MOST_USUAL + i;
            List<User> users =
                    outlook.usual().get((int) (draw % outlook.usual().size())).users();
            offer(users.get((int) (draw * GoldenRatio.STEP % 1 * users.size())));
        }
        this.gains = boresights.stream()
                .map(boresight -> situations.stream()
                        .map(situation -> situation.gains(middle, boresight))
                        .toArray(double[][]::new))
                .toList();
        this.turnsS = new double[size()][size()];
        for (int a = 0; a < size(); a++) {
            for (int b = 0; b < a; b++) {
                turnsS[a][b] = hardware.turnS(boresight(a), boresight(b));
                turnsS[b][a] = turnsS[a][b];
            }
        }
    }

    int size() {
        return boresights.size();
    }

    Vector3D boresight(int candidate) {
        return boresights.get(candidate);
    }

    /** In one of the outlook's situations. */
    double[] gains(int candidate, int situation) {
        return gains.get(candidate)[situation];
    }

    double turnS(int from, int to) {
        return turnsS[from][to];
    }

    private void offer(List<Situation> expected, int most, long decision) {
        for (Situation situation : expected) {
            List<User> users = situation.users();
            int start = (int) (decision * GoldenRatio.STEP % 1 * users.size());
            for (int m = 0; m < users.size() && size() < most; m++) {
                offer(users.get((start + m) % users.size()));
            }
        }
    }

    private void offer(User user) {
        Vector3D aim = hardware.reachable(user.aim().get(middle));
        if (boresights.stream().allMatch(other -> other.distance(aim) > apartRad)) {
            boresights.add(aim);
        }
    }
}
