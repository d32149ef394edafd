package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sum of some timetables: the horizon, cut into cells in each of which one user or none transmits, at one γ. */
final class SnrProfile {
    /** Times closer than this share of the horizon make one cut. */
    private static final double SAME = 1e-9;

    /** A time with one mean γ. The slot is null in a silence. */
    record Stretch(double fromS, double untilS, @Nullable ScheduledSlot slot, double snrPerWatt) {}

    private final Horizon horizon;
    private final double sameS;

    private int cells = 1;
    private double[] cutsS = new double[64];
    private @Nullable ScheduledSlot[] slots = new ScheduledSlot[cutsS.length];
    private double[] snrPerWatt = new double[cutsS.length];

    /** What these timetables, one for each antenna, give these slots. */
    SnrProfile(Horizon horizon, List<ScheduledSlot> onAir, List<Timetable> timetables) {
        this.horizon = horizon;
        this.sameS = SAME * horizon.endS();
        cutsS[1] = horizon.endS();
        int next = 0;
        for (ScheduledSlot slot : onAir) {
            int first = cutAt(slot.startS(), next);
            next = cutAt(slot.endS(), first);
            Arrays.fill(slots, first, next, slot);
        }
        for (int k = 0; k < timetables.size(); k++) {
            add(k, timetables.get(k), 1);
        }
    }

    /** The whole horizon, with neighbouring cells of one slot joined while γ keeps within a share of the first's. */
    List<Stretch> stretches(double share) {
        List<Stretch> stretches = new ArrayList<>(cells);
        for (int first = 0, next = 0; first < cells; first = next) {
            double sum = 0;
            do {
                sum += (cutsS[next + 1] - cutsS[next]) * snrPerWatt[next];
            } while (++next < cells
                    && Objects.equals(slots[next], slots[first])
                    && Math.abs(snrPerWatt[next] - snrPerWatt[first]) <= share * snrPerWatt[first]);
            double mean = Math.max(0, sum) / (cutsS[next] - cutsS[first]);
            stretches.add(new Stretch(cutsS[first], cutsS[next], slots[first], mean));
        }
        return stretches;
    }

    /** Adds an antenna's timetable or, with a sign of −1, takes it out again. */
    void add(int antenna, Timetable timetable, int sign) {
        int next = 0;
        for (Timetable.Stay stay : timetable.stays()) {
            double[] gains = horizon.gainsAt(antenna, stay.aim());
            int first = cutAt(stay.fromS(), next);
            next = cutAt(stay.untilS(), first);
            for (int cell = first; cell < next; cell++) {
                ScheduledSlot slot = slots[cell];
                if (slot != null) {
                    snrPerWatt[cell] += sign * gains[horizon.column(slot.frame(), slot.index())];
                }
            }
        }
    }

    /** The cell that starts at a time, which is split off if need be. It is not before {@code earliest}. */
    private int cutAt(double timeS, int earliest) {
        int cell = earliest;
        while (cell < cells && cutsS[cell] < timeS - sameS) {
            cell++;
        }
        if (cell == earliest || cutsS[cell] <= timeS + sameS) {
            return cell;
        }
        if (cells + 1 == cutsS.length) {
            cutsS = Arrays.copyOf(cutsS, 2 * cells);
            slots = Arrays.copyOf(slots, 2 * cells);
            snrPerWatt = Arrays.copyOf(snrPerWatt, 2 * cells);
        }
        int later = ++cells - cell;
        System.arraycopy(cutsS, cell, cutsS, cell + 1, later);
        System.arraycopy(slots, cell - 1, slots, cell, later);
        System.arraycopy(snrPerWatt, cell - 1, snrPerWatt, cell, later);
        cutsS[cell] = timeS;
        return cell;
    }
}
