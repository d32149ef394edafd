package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Slots and timetables, with the times at which anything starts or ends kept in order while timetables change. */
final class Timeline {
    /** Times closer than this share of the horizon make one cut. */
    private static final double SAME = 1e-9;

    private final Horizon horizon;
    private final List<ScheduledSlot> slots;
    private final List<Timetable> timetables;
    private double[] timesS;
    private int count;

    /** With one timetable for each antenna. */
    Timeline(Horizon horizon, List<ScheduledSlot> slots, List<Timetable> timetables) {
        this.horizon = horizon;
        this.slots = slots;
        this.timetables = new ArrayList<>(timetables);
        this.timesS = new double[2 * (slots.size() + timetables.size())];
        for (ScheduledSlot slot : slots) {
            insert(slot.startS());
            insert(slot.endS());
        }
        timetables.forEach(this::insert);
    }

    List<Timetable> timetables() {
        return Collections.unmodifiableList(timetables);
    }

    void replace(int antenna, Timetable timetable) {
        for (Timetable.Stay stay : timetables.set(antenna, timetable).stays()) {
            remove(stay.fromS());
            remove(stay.untilS());
        }
        insert(timetable);
    }

    /** What the timetables give the slots. */
    SnrProfile profile() {
        double endS = horizon.endS();
        double[] cutsS = new double[count + 2];
        int kept = 1;
        for (int i = 0; i < count && timesS[i] < endS * (1 - SAME); i++) {
            if (timesS[i] - cutsS[kept - 1] > SAME * endS) {
                cutsS[kept++] = timesS[i];
            }
        }
        cutsS[kept] = endS;
        return new SnrProfile(horizon, Arrays.copyOf(cutsS, kept + 1), slots, timetables);
    }

    private void insert(Timetable timetable) {
        for (Timetable.Stay stay : timetable.stays()) {
            insert(stay.fromS());
            insert(stay.untilS());
        }
    }

    private void insert(double timeS) {
        if (count == timesS.length) {
            timesS = Arrays.copyOf(timesS, 2 * count);
        }
        int place = count++;
        for (; place > 0 && timesS[place - 1] > timeS; place--) {
            timesS[place] = timesS[place - 1];
        }
        timesS[place] = timeS;
    }

    private void remove(double timeS) {
        int place = --count;
        while (timesS[place] != timeS) {
            place--;
        }
        System.arraycopy(timesS, place + 1, timesS, place, count - place);
    }
}
