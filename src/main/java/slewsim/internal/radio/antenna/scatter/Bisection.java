package slewsim.internal.radio.antenna.scatter;

import java.util.function.DoubleBinaryOperator;
import slewsim.internal.numeric.Turns;

/**
 * The mean of a function of one Gaussian angle, by halving panels until it is nearly straight on each. The straight
 * pieces are integrated exactly, so a flat stretch costs nothing more, and a step costs two values for each halving.
 */
final class Bisection {
    private static final int CELLS = 4096;
    private static final int FEWEST_PANELS = 8;
    private static final double CELL = 2 * Nodes.REACH / CELLS;

    /** The error that one panel may add, as a share of the highest mean. */
    private static final double TOLERANCE = 1.5e-4;

    /** A panel is also halved if it rises this much faster, as a step at its very middle looks straight. */
    private static final double RISE_PER_BEND = 30;

    /** A bend or a rise of this share of the peak is followed to the end, however unlikely its angle. */
    private static final double STEP = 0.1;

    private static final int HALVINGS_IN_CELL = 8;

    /** The probability below each cell's edge, and its first moment in cells. */
    private static final double[] MASS = new double[CELLS + 1];

    private static final double[] MOMENT = new double[CELLS + 1];

    static {
        Nodes cells = Nodes.gaussian(CELLS, 1);
        for (int i = 0; i < CELLS; i++) {
            MASS[i + 1] = MASS[i] + cells.weight(i);
            MOMENT[i + 1] = MOMENT[i] + cells.weight(i) * (i + 0.5);
        }
    }

    private final double deviationRad;
    private final int panelCells;
    private final double tolerance;

    /**
     * A rule for one deviation.
     *
     * @param spacingRad the widest step between values that misses no lobe
     * @param highest about the highest mean that the function can have
     */
    Bisection(double deviationRad, double spacingRad, double highest) {
        this.deviationRad = deviationRad;
        double cells = Math.min((double) CELLS / FEWEST_PANELS, 2 * spacingRad / (CELL * deviationRad));
        this.panelCells = Math.max(2, Integer.highestOneBit((int) cells));
        this.tolerance = TOLERANCE * highest;
    }

    /** The function takes the angle's cosine and sine. */
    double mean(DoubleBinaryOperator function) {
        if (deviationRad == 0) {
            return function.applyAsDouble(1, 0);
        }
        double sum = 0;
        double atLow = at(function, 0);
        for (int low = 0; low < CELLS; low += panelCells) {
            double atHigh = at(function, low + panelCells);
            sum += panel(function, low, atLow, low + panelCells, atHigh);
            atLow = atHigh;
        }
        return sum;
    }

    private double panel(DoubleBinaryOperator function, int low, double atLow, int high, double atHigh) {
        if (high - low == 1) {
            return (MASS[high] - MASS[low]) * withinCell(function, low, atLow, atHigh);
        }
        int middle = (low + high) / 2;
        double atMiddle = at(function, middle);
        double bend = Math.abs(atLow - 2 * atMiddle + atHigh);
        double error = (bend + Math.abs(atHigh - atLow) / RISE_PER_BEND) * (MASS[high] - MASS[low]);
        // Halving sets in gradually, so that the mean does not jump as the antenna turns.
        double halved = Math.min(1, Math.max(error / tolerance, bend / STEP) - 1);
        double coarse = straight(low, atLow, middle, atMiddle) + straight(middle, atMiddle, high, atHigh);
        if (halved <= 0) {
            return coarse;
        }
        double fine = panel(function, low, atLow, middle, atMiddle) + panel(function, middle, atMiddle, high, atHigh);
        return coarse + halved * (fine - coarse);
    }

    /** The mean over one cell. A step in it is placed more finely still, or the mean would be a staircase. */
    private double withinCell(DoubleBinaryOperator function, int cell, double atLow, double atHigh) {
        if (Math.abs(atHigh - atLow) <= STEP) {
            return (atLow + atHigh) / 2;
        }
        double share = 0.5;
        for (int halving = 2; halving < 2 + HALVINGS_IN_CELL; halving++) {
            double here = at(function, cell + share);
            share += (Math.abs(here - atLow) < Math.abs(here - atHigh) ? 1.0 : -1.0) / (1 << halving);
        }
        return share * atLow + (1 - share) * atHigh;
    }

    private static double straight(int low, double atLow, int high, double atHigh) {
        double mass = MASS[high] - MASS[low];
        return atLow * mass + (atHigh - atLow) * (MOMENT[high] - MOMENT[low] - low * mass) / (high - low);
    }

    private double at(DoubleBinaryOperator function, double cells) {
        double turns = (cells * CELL - Nodes.REACH) * deviationRad * Turns.PER_RADIAN;
        return function.applyAsDouble(Turns.cos(turns), Turns.sin(turns));
    }
}
