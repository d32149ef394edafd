package slewsim.internal.policies.staggered;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The horizon, cut into cells in each of which one user or none transmits, at one γ. */
final class SnrProfile {
    /** Times closer than this share of the horizon make one cut. */
    private static final double SAME = 1e-9;

    private final double[] cutsS;
    private final @Nullable ScheduledSlot[] slots;
    private final double[] snrPerWatt;

    /** Each cell's middle; and infinity after the last, which ends every walk through them. */
    private final double[] middlesS;

    /** For each cell, its user's place in a {@link Horizon#gainsAt} row. */
    private final int[] columns;

    /** What these timetables, one for each antenna, give these slots.  */
    SnrProfile(Horizon horizon, List<ScheduledSlot> onAir, List<Timetable> timetables) {
        this.cutsS = cutsS(horizon.endS(), onAir, timetables);
        this.slots = new ScheduledSlot[cells()];
        this.snrPerWatt = new double[cells()];
        this.middlesS = new double[cells() + 1];
        this.columns = new int[cells()];
        for (int cell = 0; cell < cells(); cell++) {
            middlesS[cell] = (cutsS[cell] + cutsS[cell + 1]) / 2;
        }
        middlesS[cells()] = Double.POSITIVE_INFINITY;
        int cell = 0;
        for (ScheduledSlot slot : onAir) {
            for (cell = skipTo(cell, slot.startS()); middlesS[cell] < slot.endS(); cell++) {
                slots[cell] = slot;
                columns[cell] = horizon.column(slot.frame(), slot.index());
            }
        }
        for (int k = 0; k < timetables.size(); k++) {
            add(horizon, k, timetables.get(k));
        }
    }

    int cells() {
        return cutsS.length - 1;
    }

    /** When a cell starts; for the cell after the last, the horizon's end. */
    double startS(int cell) {
        return cutsS[cell];
    }

    double lengthS(int cell) {
        return cutsS[cell + 1] - cutsS[cell];
    }

    /** Null in a silence. */
    @Nullable
    ScheduledSlot slot(int cell) {
        return slots[cell];
    }

    /** Of no meaning in a silence. */
    double snrPerWatt(int cell) {
        return snrPerWatt[cell];
    }

    /** The times at which a slot or a stay starts or ends, in order, from 0 to the horizon's end. */
    private static double[] cutsS(double endS, List<ScheduledSlot> onAir, List<Timetable> timetables) {
        DoubleStream.Builder all = DoubleStream.builder();
        onAir.forEach(slot -> all.add(slot.startS()).add(slot.endS()));
        timetables.forEach(timetable ->
                timetable.stays().forEach(stay -> all.add(stay.fromS()).add(stay.untilS())));
        double[] timesS = all.build().toArray();
        Arrays.sort(timesS);
        double[] cutsS = new double[timesS.length + 2];
        int kept = 1;
        for (double timeS : timesS) {
            if (timeS < endS * (1 - SAME) && timeS - cutsS[kept - 1] > SAME * endS) {
                cutsS[kept++] = timeS;
            }
        }
        cutsS[kept] = endS;
        return Arrays.copyOf(cutsS, kept + 1);
    }

    private void add(Horizon horizon, int antenna, Timetable timetable) {
        int cell = 0;
        for (Timetable.Stay stay : timetable.stays()) {
            double[] gains = horizon.gainsAt(antenna, stay.aim());
            for (cell = skipTo(cell, stay.fromS()); middlesS[cell] < stay.untilS(); cell++) {
                snrPerWatt[cell] += gains[columns[cell]];
            }
        }
    }

    private int skipTo(int first, double timeS) {
        int cell = first;
        while (middlesS[cell] < timeS) {
            cell++;
        }
        return cell;
    }
}
