package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import slewsim.internal.policies.longrun.UserForecasts.Step;
import slewsim.internal.solver.pointing.Turn;

/**
 * Finds the path through boresights and time on which one antenna earns most, by dynamic programming from the horizon
 * back to now. It may set off at the start of any step.
 */
final class PathSearch {
    /** A time for which an antenna counts at one of the choices. Its last stay has no end. */
    record Stay(int choice, double fromS, double untilS) {}

    /** The move from one choice to another. */
    @FunctionalInterface
    interface Turns {
        Turn between(int from, int to);
    }

    /**
     * What a move costs besides the time that it takes.
     *
     * @param toll for each move
     * @param perS for each second of it
     * @param freeS how much of its dead time is not lost, since the slots can wait for it
     */
    record Costs(double toll, double perS, double freeS) {}

    private final List<Step> steps;
    private final double[][] earnings;
    private final Turns turns;
    private final Costs costs;

    /** By step and choice: the most that can be earned from that step's start on, and where to go then. */
    private final double[][] values;

    private final int[][] next;

    /** {@code earnings} holds what each choice earns a second, at each step. */
    PathSearch(List<Step> steps, double[][] earnings, Turns turns, Costs costs) {
        this.steps = steps;
        this.earnings = earnings;
        this.turns = turns;
        this.costs = costs;
        this.values = new double[steps.size() + 1][earnings.length];
        this.next = new int[steps.size()][earnings.length];
        for (int step = steps.size() - 1; step > 0; step--) {
            for (int from = 0; from < earnings.length; from++) {
                decide(step, from);
            }
        }
    }

    /**
     * The best path. Its first stay is where the antenna should be heading now.
     *
     * @param present the choice that it is heading for
     * @param openings its move to each choice, if it set off now
     */
    List<Stay> best(int present, IntFunction<Turn> openings) {
        int at = present;
        double most = moving(0, present, present, openings.apply(present));
        for (int to = 0; to < earnings.length; to++) {
            if (to != present && staying(0, to) - costs.toll() > most) {
                double value = moving(0, present, to, openings.apply(to)) - costs.toll();
                at = value > most ? to : at;
                most = Math.max(most, value);
            }
        }
        List<Stay> stays = new ArrayList<>();
        double fromS = openings.apply(at).arrivalS();
        for (int step = stepAt(fromS, 0) + 1; step < steps.size(); step++) {
            int to = next[step][at];
            if (to != at) {
                Turn turn = turns.between(at, to);
                stays.add(new Stay(at, fromS, steps.get(step).fromS() + turn.leadS()));
                fromS = steps.get(step).fromS() + turn.arrivalS();
                step = stepAt(fromS, step);
                at = to;
            }
        }
        stays.add(new Stay(at, fromS, Double.POSITIVE_INFINITY));
        return stays;
    }

    private void decide(int step, int from) {
        double most = staying(step, from);
        int best = from;
        for (int to = 0; to < earnings.length; to++) {
            // Hardly any move earns more than being there already.
            if (staying(step, to) - costs.toll() > most) {
                double value = moving(step, from, to, turns.between(from, to)) - costs.toll();
                best = value > most ? to : best;
                most = Math.max(most, value);
            }
        }
        values[step][from] = most;
        next[step][from] = best;
    }

    private double staying(int step, int choice) {
        return earnings[choice][step] * steps.get(step).lengthS() + values[step + 1][choice];
    }

    /** What is earned from a step's start on, by a turn that sets off then. */
    private double moving(int step, int from, int to, Turn turn) {
        double startS = steps.get(step).fromS();
        double leftS = startS + turn.leadS();
        double arrivalS = startS + turn.arrivalS();
        double earned = -costs.perS() * turn.totalS();
        int at = step;
        while (true) {
            Step during = steps.get(at);
            earned += earnings[from][at] * during.overlapS(startS, leftS)
                    + Math.min(earnings[from][at], earnings[to][at])
                            * during.overlapS(leftS, Math.min(arrivalS, leftS + costs.freeS()))
                    + earnings[to][at] * during.overlapS(arrivalS, Double.POSITIVE_INFINITY);
            if (++at == steps.size() || during.untilS() > arrivalS) {
                return earned + values[at][to];
            }
        }
    }

    private int stepAt(double timeS, int earliest) {
        int step = earliest;
        while (step + 1 < steps.size() && steps.get(step).untilS() <= timeS) {
            step++;
        }
        return step;
    }
}
