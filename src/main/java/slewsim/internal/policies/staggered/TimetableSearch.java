package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Finds the timetable with which one antenna earns most: a longest path through aims and time.
 *
 * <p>Time is not rounded to a grid. MarginalRates are step functions, so a move gains by shifting until it leaves just as
 * its old aim's earnings fall, or arrives just as its new aim's rise. Only such moves are tried, in the order of time.
 * For an antenna that is mute while it moves, no path among its aims is better. O(cells × aims²) moves are tried.
 */
final class TimetableSearch {
    /** A move must gain this share of the most that an aim earns, so that ties leave the antenna still. */
    private static final double TOLL = 1e-6;

    /**
     * A way to be at an aim.
     *
     * @param leftS when it stopped counting at the aim before
     * @param fromS when it starts to count at this one
     * @param readyS when it may be sent on
     * @param creditBits what it has earned by any later time, less what this aim earns from time 0 until then
     */
    private record Arrival(
            @Nullable Arrival before,
            int aim,
            double commandS,
            double leftS,
            double fromS,
            double readyS,
            double creditBits) {}

    private final Aims aims;
    private final MarginalRates rates;
    private final double tollBits;

    /** For each aim, the arrivals that no other beats in both time and credit. Both rise along the list. */
    private final List<List<Arrival>> fronts = new ArrayList<>();

    /** By the aims from and to: the cell in which the last such move arrived, and in which it left. */
    private final int[][] arrivalCells;

    private final int[][] departureCells;

    private TimetableSearch(Aims aims, MarginalRates rates) {
        this.aims = aims;
        this.rates = rates;
        this.arrivalCells = new int[aims.size()][aims.size()];
        this.departureCells = new int[aims.size()][aims.size()];
        double mostBits = 0;
        for (int aim = 0; aim < aims.size(); aim++) {
            mostBits = FastMath.max(mostBits, rates.bitsBefore(rates.cells(), aim));
        }
        this.tollBits = TOLL * mostBits;
    }

    static Timetable best(Aims aims, MarginalRates rates) {
        return new TimetableSearch(aims, rates).search();
    }

    private Timetable search() {
        for (int aim = 0; aim < aims.size(); aim++) {
            fronts.add(new ArrayList<>(List.of(opening(aim))));
        }
        for (int cell = 1; cell < rates.cells(); cell++) {
            for (int aim = 0; aim < aims.size(); aim++) {
                double stepBps = rates.rateBps(cell, aim) - rates.rateBps(cell - 1, aim);
                if (stepBps > 0) {
                    arriveAt(cell, aim);
                } else if (stepBps < 0) {
                    leaveAt(cell, aim);
                }
            }
        }
        return timetable(fronts.stream()
                .map(front -> front.get(front.size() - 1))
                .max(Comparator.comparingDouble(
                        last -> last.creditBits() + rates.bitsBefore(rates.cells(), last.aim())))
                .orElseThrow());
    }

    private Arrival opening(int aim) {
        Turn turn = aims.opening(aim);
        double fromS = turn.leadS() + turn.deadS();
        double readyS = fromS + turn.tailS();
        double missedBits = rates.bitsUntil(fromS, rates.cellAt(fromS, 0), aim);
        return new Arrival(null, aim, 0, 0, fromS, readyS, -missedBits - (readyS > 0 ? tollBits : 0));
    }

    /** Tries the moves that stop counting at an aim as a cell starts. */
    private void leaveAt(int cell, int from) {
        double leftS = rates.startS(cell);
        for (int to = 0; to < aims.size(); to++) {
            double fromS = leftS + aims.turn(from, to).deadS();
            int there = rates.cellAt(fromS, arrivalCells[from][to]);
            arrivalCells[from][to] = there;
            if (to != from && rates.rateBps(there, to) >= rates.rateBps(cell, from)) {
                move(from, to, leftS, rates.bitsBefore(cell, from) - rates.bitsUntil(fromS, there, to));
            }
        }
    }

    /** Tries the moves that start to count at an aim as a cell starts. */
    private void arriveAt(int cell, int to) {
        for (int from = 0; from < aims.size(); from++) {
            double leftS = rates.startS(cell) - aims.turn(from, to).deadS();
            int there = rates.cellAt(leftS, departureCells[from][to]);
            departureCells[from][to] = there;
            if (to != from && rates.rateBps(there, from) <= rates.rateBps(cell, to)) {
                move(from, to, leftS, rates.bitsUntil(leftS, there, from) - rates.bitsBefore(cell, to));
            }
        }
    }

    /** Adds a move to the best arrival that is ready for it, and keeps the result unless another is as good. */
    private void move(int from, int to, double leftS, double gainedBits) {
        Turn turn = aims.turn(from, to);
        double commandS = leftS - turn.leadS();
        int ready = countReady(fronts.get(from), commandS);
        if (ready == 0) {
            return;
        }
        Arrival before = fronts.get(from).get(ready - 1);
        double creditBits = before.creditBits() + gainedBits - tollBits;
        double fromS = leftS + turn.deadS();
        double readyS = fromS + turn.tailS();
        List<Arrival> front = fronts.get(to);
        int place = countReady(front, readyS);
        if (place == 0 || front.get(place - 1).creditBits() < creditBits) {
            while (place < front.size() && front.get(place).creditBits() <= creditBits) {
                front.remove(place);
            }
            front.add(place, new Arrival(before, to, commandS, leftS, fromS, readyS, creditBits));
        }
    }

    private static int countReady(List<Arrival> front, double timeS) {
        int count = front.size();
        while (count > 0 && front.get(count - 1).readyS() > timeS) {
            count--;
        }
        return count;
    }

    private static Timetable timetable(Arrival last) {
        List<Timetable.Stay> stays = new ArrayList<>();
        double untilS = Double.POSITIVE_INFINITY;
        for (Arrival arrival = last; arrival != null; arrival = arrival.before()) {
            stays.add(new Timetable.Stay(arrival.aim(), arrival.commandS(), arrival.fromS(), untilS));
            untilS = arrival.leftS();
        }
        Collections.reverse(stays);
        return new Timetable(stays);
    }
}
