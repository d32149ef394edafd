package slewsim.internal.policies.staggered;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The horizon, cut into cells in each of which one user or none transmits, at one γ. */
final class SnrProfile {
    /** Cuts closer than this share of the horizon are one. */
    private static final double SAME = 1e-9;

    private final double[] cutsS;
    private final @Nullable ScheduledSlot[] slots;
    private final double[] snrPerWatt;

    /** What these timetables, one for each antenna, give these slots. */
    SnrProfile(Horizon horizon, List<ScheduledSlot> onAir, List<Timetable> timetables) {
        this.cutsS = cuts(horizon.endS(), onAir, timetables);
        this.slots = new ScheduledSlot[cells()];
        this.snrPerWatt = new double[cells()];
        int cell = 0;
        for (ScheduledSlot slot : onAir) {
            for (cell = skipTo(cell, slot.startS()); before(cell, slot.endS()); cell++) {
                slots[cell] = slot;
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

    double snrPerWatt(int cell) {
        return snrPerWatt[cell];
    }

    private void add(Horizon horizon, int antenna, Timetable timetable) {
        int cell = 0;
        for (Timetable.Stay stay : timetable.stays()) {
            for (cell = skipTo(cell, stay.fromS()); before(cell, stay.untilS()); cell++) {
                ScheduledSlot slot = slots[cell];
                if (slot != null) {
                    snrPerWatt[cell] += horizon.gains(antenna, slot.frame(), slot.index())[stay.aim()];
                }
            }
        }
    }

    private int skipTo(int first, double timeS) {
        int cell = first;
        while (before(cell, timeS)) {
            cell++;
        }
        return cell;
    }

    /** Whether there is such a cell, and its middle comes before a time. */
    private boolean before(int cell, double timeS) {
        return cell < cells() && cutsS[cell] + cutsS[cell + 1] < 2 * timeS;
    }

    private static double[] cuts(double endS, List<ScheduledSlot> onAir, List<Timetable> timetables) {
        int stays = timetables.stream().mapToInt(one -> one.stays().size()).sum();
        double[] cutsS = new double[2 * (onAir.size() + stays + 1)];
        int count = 1;
        for (ScheduledSlot slot : onAir) {
            cutsS[count++] = slot.startS();
            cutsS[count++] = slot.endS();
        }
        for (Timetable timetable : timetables) {
            for (Timetable.Stay stay : timetable.stays()) {
                cutsS[count++] = stay.fromS();
                cutsS[count++] = stay.untilS();
            }
        }
        Arrays.sort(cutsS, 0, count);
        int kept = 1;
        for (int i = 1; i < count && cutsS[i] < endS * (1 - SAME); i++) {
            if (cutsS[i] - cutsS[kept - 1] > SAME * endS) {
                cutsS[kept++] = cutsS[i];
            }
        }
        cutsS[kept] = endS;
        return Arrays.copyOf(cutsS, kept + 1);
    }
}
