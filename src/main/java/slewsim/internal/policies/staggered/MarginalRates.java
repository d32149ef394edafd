package slewsim.internal.policies.staggered;

import java.util.List;

/**
 * The weighted bits a second that one antenna would add at each of its aims, as a step function of time. In the last
 * cell, which follows the horizon and outlasts any turn, only home earns.
 */
final class MarginalRates {
    /** An aim that adds less than this share to γ is taken to earn nothing, which spares most of the logarithms. */
    private static final double FAINT = 1e-3;

    /** While the others' γ changes by less than this share, its mean stands for it. So the cells do not grow with the array. */
    private static final double ALIKE = 0.2;

    /** Time is indexed in this many equal steps for each cell, so that few steps hold a cut. */
    private static final int STEPS_A_CELL = 8;

    private final double[] cutsS;
    private final int aims;

    /** By cell, and within it by aim. */
    private final double[] ratesBps;

    /** By cut, and within it by aim: the rates' integrals from time 0. */
    private final double[] sums;

    private final double stepsPerS;

    /** For each step of time, the last cell that starts in an earlier step. */
    private final int[] cellsByStep;

    /** {@code ratesBps} has all aims for each cell in turn, and there is one cell fewer than cuts. Neither is copied. */
    MarginalRates(double[] cutsS, double[] ratesBps) {
        int cells = cutsS.length - 1;
        this.cutsS = cutsS;
        this.aims = ratesBps.length / cells;
        this.ratesBps = ratesBps;
        this.sums = new double[ratesBps.length + aims];
        for (int cell = 0; cell < cells; cell++) {
            double lengthS = cutsS[cell + 1] - cutsS[cell];
            for (int i = cell * aims; i < (cell + 1) * aims; i++) {
                sums[i + aims] = sums[i] + ratesBps[i] * lengthS;
            }
        }
        this.stepsPerS = STEPS_A_CELL * cells / cutsS[cells - 1];
        this.cellsByStep = new int[STEPS_A_CELL * cells + 3];
        for (int cell = 1; cell < cells; cell++) {
            cellsByStep[step(cutsS[cell]) + 1] = cell;
        }
        for (int step = 1, latest = 0; step < cellsByStep.length; step++) {
            latest = Math.max(latest, cellsByStep[step]);
            cellsByStep[step] = latest;
        }
    }

    /** Of one antenna, on top of what the others give. */
    static MarginalRates of(Horizon horizon, int antenna, SnrProfile others) {
        Aims aims = horizon.aims(antenna);
        int size = aims.size();
        List<SnrProfile.Stretch> stretches = others.stretches(ALIKE);
        int cells = stretches.size();
        double[] cutsS = new double[cells + 2];
        double[] ratesBps = new double[(cells + 1) * size];
        for (int cell = 0; cell < cells; cell++) {
            SnrProfile.Stretch stretch = stretches.get(cell);
            cutsS[cell + 1] = stretch.untilS();
            ScheduledSlot slot = stretch.slot();
            if (slot != null) {
                int column = horizon.column(slot.frame(), slot.index());
                double given = stretch.snrPerWatt();
                double givenBps = slot.rateBps(given);
                for (int aim = 0; aim < size; aim++) {
                    double gain = horizon.gainsAt(antenna, aim)[column];
                    if (gain > FAINT * given) {
                        ratesBps[cell * size + aim] = slot.weight() * (slot.rateBps(given + gain) - givenBps);
                    }
                }
            }
        }
        ratesBps[cells * size + Aims.HOME] = horizon.homeBps();
        cutsS[cells + 1] = 2 * horizon.endS() + aims.longestWayHomeS();
        return new MarginalRates(cutsS, ratesBps);
    }

    int cells() {
        return cutsS.length - 1;
    }

    /** When a cell starts; for the cell after the last, when that ends. */
    double startS(int cell) {
        return cutsS[cell];
    }

    double rateBps(int cell, int aim) {
        return ratesBps[cell * aims + aim];
    }

    /** The cell that holds a time, or else the nearest. */
    int cellAt(double timeS) {
        int cell = cellsByStep[step(timeS)];
        while (cutsS[cell + 1] <= timeS && cell + 1 < cells()) {
            cell++;
        }
        return cell;
    }

    /** What an aim earns from time 0 to the start of a cell. */
    double bitsBefore(int cell, int aim) {
        return sums[cell * aims + aim];
    }

    /** What an aim earns from time 0 to a time in a cell. */
    double bitsUntil(double timeS, int cell, int aim) {
        return bitsBefore(cell, aim) + rateBps(cell, aim) * (timeS - cutsS[cell]);
    }

    private int step(double timeS) {
        return Math.max(0, Math.min(cellsByStep.length - 1, (int) (timeS * stepsPerS)));
    }
}
