package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * Finds the path through boresights and time on which one antenna earns most, by dynamic programming from the horizon
 * back to now. It may set off at the start of any step, and earns little or nothing until it is ready.
 */
final class PathSearch {
    /**
     * A boresight that the antenna may take.
     *
     * @param earnings what it earns a second there, at each step
     * @param readyS when it would be ready there if it set off now
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Choice(Vector3D boresight, double[] earnings, double readyS) {}

    /** The time from one choice to another. */
    @FunctionalInterface
    interface Turns {
        double turnS(int from, int to);
    }

    private final List<Outlook.Step> steps;
    private final List<Choice> choices;
    private final Turns turning;
    private final double freeS;
    private final double toll;

    /** By step and choice: the most that can be earned from that step's start on, and where to go then. */
    private final double[][] values;

    private final int[][] next;

    /**
     * Runs the search.
     *
     * @param choices the first is the antenna's present target
     * @param freeS for how long a turning antenna still earns, as much as at the poorer end of its turn
     * @param toll what a move must gain
     */
    PathSearch(List<Outlook.Step> steps, List<Choice> choices, Turns turning, double freeS, double toll) {
        this.steps = steps;
        this.choices = choices;
        this.turning = turning;
        this.freeS = freeS;
        this.toll = toll;
        this.values = new double[steps.size() + 1][choices.size()];
        this.next = new int[steps.size()][choices.size()];
        for (int step = steps.size() - 1; step > 0; step--) {
            for (int from = 0; from < choices.size(); from++) {
                decide(step, from);
            }
        }
    }

    /** The best path. Its first stay is where the antenna should be heading now. */
    List<Stay> best() {
        int at = 0;
        for (int to = 1; to < choices.size(); to++) {
            at = opening(to) > opening(at) ? to : at;
        }
        List<Stay> stays = new ArrayList<>();
        double fromS = choices.get(at).readyS();
        for (int step = stepAt(fromS, 0) + 1; step < steps.size(); step++) {
            int to = next[step][at];
            if (to != at) {
                stays.add(new Stay(
                        choices.get(at).boresight(), fromS, steps.get(step).fromS()));
                fromS = steps.get(step).fromS() + turning.turnS(at, to);
                step = stepAt(fromS, step);
                at = to;
            }
        }
        stays.add(new Stay(choices.get(at).boresight(), fromS, Double.POSITIVE_INFINITY));
        return stays;
    }

    private double opening(int to) {
        return moving(0, 0, to, choices.get(to).readyS()) - (to == 0 ? 0 : toll);
    }

    private void decide(int step, int from) {
        double most = choices.get(from).earnings()[step] * steps.get(step).lengthS() + values[step + 1][from];
        int best = from;
        for (int to = 0; to < choices.size(); to++) {
            // No move earns more than being there already.
            if (choices.get(to).earnings()[step] * steps.get(step).lengthS() + values[step + 1][to] - toll > most) {
                double value = moving(step, from, to, turning.turnS(from, to)) - toll;
                best = value > most ? to : best;
                most = FastMath.max(most, value);
            }
        }
        values[step][from] = most;
        next[step][from] = best;
    }

    /** What is earned from a step's start on, by a turn that sets off then. */
    private double moving(int step, int from, int to, double turnS) {
        double readyS = steps.get(step).fromS() + turnS;
        int arrival = stepAt(readyS, step);
        double there = choices.get(to).earnings()[arrival];
        double onTheWay =
                FastMath.min(turnS, freeS) * FastMath.min(choices.get(from).earnings()[step], there);
        return onTheWay + there * FastMath.max(0, steps.get(arrival).untilS() - readyS) + values[arrival + 1][to];
    }

    private int stepAt(double timeS, int earliest) {
        int step = earliest;
        while (step + 1 < steps.size() && steps.get(step).untilS() <= timeS) {
            step++;
        }
        return step;
    }
}
