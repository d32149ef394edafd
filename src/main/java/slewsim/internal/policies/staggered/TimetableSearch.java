package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import slewsim.internal.policies.staggered.ParetoFront.Arrival;
import slewsim.internal.solver.pointing.Turn;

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

    /** A move that arrives as a cell starts may, by rounding, arrive this share of the time before it. */
    private static final double ROUNDING = 1e-12;

    private final Aims aims;
    private final MarginalRates rates;
    private final double tollBits;
    private final ParetoFront[] fronts;

    /** For each aim, the most credit that a move from it can start with, and the least that a move to it must beat. */
    private final double[] mostCreditBits;

    private final double[] settledCreditBits;

    private TimetableSearch(Aims aims, MarginalRates rates) {
        this.aims = aims;
        this.rates = rates;
        this.fronts = new ParetoFront[aims.size()];
        this.mostCreditBits = new double[aims.size()];
        this.settledCreditBits = new double[aims.size()];
        double mostBits = 0;
        for (int aim = 0; aim < aims.size(); aim++) {
            mostBits = Math.max(mostBits, rates.bitsBefore(rates.cells(), aim));
        }
        this.tollBits = TOLL * mostBits;
    }

    static Timetable best(Aims aims, MarginalRates rates) {
        return new TimetableSearch(aims, rates).search();
    }

    private Timetable search() {
        for (int aim = 0; aim < fronts.length; aim++) {
            fronts[aim] = new ParetoFront(opening(aim));
            mostCreditBits[aim] = fronts[aim].last().creditBits();
        }
        for (int cell = 1; cell < rates.cells(); cell++) {
            tryMovesAt(cell);
        }
        Arrival best = fronts[0].last();
        for (ParetoFront front : fronts) {
            best = finalBits(front.last()) > finalBits(best) ? front.last() : best;
        }
        return timetable(best);
    }

    private double finalBits(Arrival last) {
        return last.creditBits() + rates.bitsBefore(rates.cells(), last.aim());
    }

    private void tryMovesAt(int cell) {
        for (int aim = 0; aim < fronts.length; aim++) {
            settledCreditBits[aim] = fronts[aim].settledCreditBits((1 - ROUNDING) * rates.startS(cell));
        }
        for (int aim = 0; aim < fronts.length; aim++) {
            double stepBps = rates.rateBps(cell, aim) - rates.rateBps(cell - 1, aim);
            if (stepBps > 0) {
                arriveAt(cell, aim);
            } else if (stepBps < 0) {
                leaveAt(cell, aim);
            }
        }
    }

    private Arrival opening(int aim) {
        Turn turn = aims.opening(aim);
        double fromS = turn.arrivalS();
        double readyS = stopsS(fromS, turn);
        double missedBits = rates.bitsUntil(fromS, rates.cellAt(fromS), aim);
        return new Arrival(
                null, aim, 0, 0, fromS, readyS, -missedBits - (turn.totalS() > 0 ? tollBits + aims.costBits(turn) : 0));
    }

    /** Tries the moves that stop counting at an aim as a cell starts. */
    private void leaveAt(int cell, int from) {
        double leftS = rates.startS(cell);
        double earnedBits = rates.bitsBefore(cell, from);
        double[] deadsS = aims.deadsS(from);
        for (int to = 0; to < deadsS.length; to++) {
            if (!mayPay(from, to, earnedBits - rates.bitsBefore(cell, to))) {
                continue;
            }
            double fromS = leftS + deadsS[to];
            int there = rates.cellAt(fromS);
            double gainedBits = earnedBits - rates.bitsUntil(fromS, there, to);
            if (mayPay(from, to, gainedBits) && rates.rateBps(there, to) >= rates.rateBps(cell, from)) {
                move(from, to, leftS, gainedBits);
            }
        }
    }

    /** Tries the moves that start to count at an aim as a cell starts. */
    private void arriveAt(int cell, int to) {
        double fromS = rates.startS(cell);
        double missedBits = rates.bitsBefore(cell, to);
        double[] deadsS = aims.deadsS(to);
        for (int from = 0; from < deadsS.length; from++) {
            if (!mayPay(from, to, rates.bitsBefore(cell, from) - missedBits)) {
                continue;
            }
            double leftS = fromS - deadsS[from];
            int there = rates.cellAt(leftS);
            double gainedBits = rates.bitsUntil(leftS, there, from) - missedBits;
            if (mayPay(from, to, gainedBits) && rates.rateBps(there, from) <= rates.rateBps(cell, to)) {
                move(from, to, leftS, gainedBits);
            }
        }
    }

    /** A bound that rules out most moves without a search of their fronts. It is first tried as if the turn took no time. */
    private boolean mayPay(int from, int to, double gainedBits) {
        return mostCreditBits[from] + gainedBits - tollBits > settledCreditBits[to] && from != to;
    }

    /** Adds a move to the best arrival that is ready for it, and keeps the result unless another is as good. */
    private void move(int from, int to, double leftS, double gainedBits) {
        Turn turn = aims.turn(from, to);
        double commandS = leftS - turn.leadS();
        Arrival before = fronts[from].readyBy(commandS);
        if (before == null) {
            return;
        }
        double creditBits = before.creditBits() + gainedBits - tollBits - aims.costBits(turn);
        if (creditBits > settledCreditBits[to]) {
            double fromS = leftS + turn.deadS();
            fronts[to].offer(new Arrival(before, to, commandS, leftS, fromS, stopsS(fromS, turn), creditBits));
            mostCreditBits[to] = fronts[to].last().creditBits();
        }
    }

    /** An antenna may be sent on once it has stopped. It takes as long to the middle of a beam as out of one. */
    private static double stopsS(double arrivalS, Turn turn) {
        return arrivalS + turn.leadS();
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
