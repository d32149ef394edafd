package slewsim.internal.policies.staggered;

/**
 * The weighted bits a second that one antenna would add at each of its aims, as a step function of time. In the last
 * cell, which follows the horizon and outlasts any turn, only home earns.
 */
final class MarginalRates {
    /** An aim that adds less than this share to γ is taken to earn nothing, which spares most of the logarithms. */
    private static final double FAINT = 1e-3;

    private final double[] cutsS;

    /** By cell and aim. */
    private final double[][] ratesBps;

    /** By cut and aim: the rates' integrals from time 0. */
    private final double[][] sums;

    /** {@code ratesBps} has a row for each cell, so one fewer than there are cuts. Neither array is copied. */
    MarginalRates(double[] cutsS, double[][] ratesBps) {
        this.cutsS = cutsS;
        this.ratesBps = ratesBps;
        this.sums = new double[cutsS.length][];
        sums[0] = new double[ratesBps[0].length];
        for (int cell = 0; cell < ratesBps.length; cell++) {
            sums[cell + 1] = sums[cell].clone();
            for (int aim = 0; aim < sums[0].length; aim++) {
                sums[cell + 1][aim] += ratesBps[cell][aim] * (cutsS[cell + 1] - cutsS[cell]);
            }
        }
    }

    /** Of one antenna, on top of what the others give. */
    static MarginalRates of(Horizon horizon, int antenna, SnrProfile others) {
        Aims aims = horizon.aims(antenna);
        int cells = others.cells();
        double[] cutsS = new double[cells + 2];
        double[][] ratesBps = new double[cells + 1][];
        for (int cell = 0; cell < cells; cell++) {
            cutsS[cell] = others.startS(cell);
            ratesBps[cell] = new double[aims.size()];
            ScheduledSlot slot = others.slot(cell);
            if (slot != null) {
                double[] gains = horizon.gains(antenna, slot.frame(), slot.index());
                double given = others.snrPerWatt(cell);
                double givenBps = slot.rateBps(given);

                for (int aim = 0; aim < gains.length; aim++) {
                    if (gains[aim] > FAINT * given) {
                        ratesBps[cell][aim] = slot.weight() * (slot.rateBps(given + gains[aim]) - givenBps);
                    }
                }
            }
        }
        ratesBps[cells] = new double[aims.size()];
        ratesBps[cells][Aims.HOME] = horizon.homeBps(antenna);
        cutsS[cells] = horizon.endS();
        cutsS[cells + 1] = 2 * horizon.endS() + aims.longestWayHomeS();
        return new MarginalRates(cutsS, ratesBps);
    }

    int cells() {
        return ratesBps.length;
    }

    /** When a cell starts; for the cell after the last, when that ends. */
    double startS(int cell) {
        return cutsS[cell];
    }

    double rateBps(int cell, int aim) {
        return ratesBps[cell][aim];
    }

    /** The cell that holds a time, or else the nearest. It is sought from a cell that is no later. */
    int cellAt(double timeS, int from) {
        int cell = from;
        while (cell + 1 < ratesBps.length && cutsS[cell + 1] <= timeS) {
            cell++;
        }
        return cell;
    }

    /** What an aim earns from time 0 to the start of a cell. */
    double bitsBefore(int cell, int aim) {
        return sums[cell][aim];
    }

    /** What an aim earns from time 0 to a time in a cell. */
    double bitsUntil(double timeS, int cell, int aim) {
        return sums[cell][aim] + ratesBps[cell][aim] * (timeS - cutsS[cell]);
    }
}
