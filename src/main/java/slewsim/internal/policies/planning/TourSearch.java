package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Chooses the users who are worth turning to. That is a travelling salesman's problem with prizes, so this is a
 * heuristic, from both ends: it drops users one by one from those whom free turning would serve, and it adds them one
 * by one to the best tours of a single user. The best tour on any of those ways wins.
 */
final class TourSearch {
    /** At each step, only this many users are tried: those whose detours are longest, or shortest, for their slots. */
    private static final int MOST_TRIED = 8;

    /** A {@link RemovalBound} costs an allocation, so a tour of fewer users does without it. */
    private static final int BOUNDED_FROM = 5;

    /** How many single users a tour is grown from. */
    private static final int STARTS = 3;

    /**
     * A user who may be dropped from a place in an order, or put in there.
     *
     * @param burden its detour for each second of the slot that free turning would give it
     */
    private record Visit(int user, int place, double detourS, double burden) {}

    private static final Comparator<Visit> BY_BURDEN = Comparator.comparingDouble(Visit::burden);
    private static final Comparator<TdmaSchedule> BEST_FIRST = Comparator.comparingDouble(
                    (TdmaSchedule tour) -> -tour.utility().progress())
            .thenComparingDouble(tour -> -tour.utility().weightedBits());

    private final Tours tours;
    private final TdmaSchedule free;

    TourSearch(Tours tours) {
        this.tours = tours;
        this.free = tours.free();
    }

    TdmaSchedule best() {
        TdmaSchedule whole = tours.along(free.served());
        if (!free.beats(whole)) {
            return whole;
        }
        TdmaSchedule best = grown(shrunk(whole));
        for (TdmaSchedule single : bestSingles()) {
            best = better(best, grown(single));
        }
        return better(best, tours.along(TdmaSchedule.shortestOrder(free.seen(), best.served())));
    }

    private List<TdmaSchedule> bestSingles() {
        List<TdmaSchedule> singles = new ArrayList<>();
        for (int m = 0; m < free.seen().users().size(); m++) {
            singles.add(tours.along(List.of(m)));
            singles.sort(BEST_FIRST);
            singles.subList(Math.min(STARTS, singles.size()), singles.size()).clear();
        }
        return singles;
    }

    /** It goes on past a loss, since a distant pair saves little until both are gone. */
    private TdmaSchedule shrunk(TdmaSchedule whole) {
        TdmaSchedule best = whole;
        TdmaSchedule tour = whole;
        while (tour.order().size() > 1) {
            List<Integer> order = tour.order();
            List<Visit> visits = new ArrayList<>();
            for (int place = 0; place < order.size(); place++) {
                visits.add(
                        visit(order.get(place), place, tours.detourS(order, place - 1, order.get(place), place + 1)));
            }
            visits.sort(BY_BURDEN.reversed());
            tour = bestOfFirst(visits, order, (changed, visit) -> changed.remove(visit.place()), removalBound(tour));
            best = better(best, tour);
        }
        return best;
    }

    private ToDoubleFunction<Visit> removalBound(TdmaSchedule tour) {
        if (tour.order().size() < BOUNDED_FROM) {
            return visit -> Double.POSITIVE_INFINITY;
        }
        RemovalBound bound = new RemovalBound(tour, tours.along(List.of()));
        return visit -> bound.without(visit.user(), visit.detourS());
    }

    /** It goes on past one loss, since a distant user may bring a neighbour. */
    private TdmaSchedule grown(TdmaSchedule start) {
        TdmaSchedule best = start;
        TdmaSchedule tour = start;
        while (tour.order().size() <= best.order().size() + 1) {
            List<Integer> order = tour.order();
            List<Visit> visits = new ArrayList<>();
            for (int m = 0; m < free.seen().users().size(); m++) {
                if (!order.contains(m)) {
                    visits.add(inserted(order, m));
                }
            }
            if (visits.isEmpty()) {
                break;
            }
            visits.sort(BY_BURDEN);
            tour = bestOfFirst(
                    visits,
                    order,
                    (changed, visit) -> changed.add(visit.place(), visit.user()),
                    visit -> Double.POSITIVE_INFINITY);
            best = better(best, tour);
        }
        return best;
    }

    /**
     * The best tour that comes of changing an order by one of the first few visits. There must be a visit.
     *
     * @param mostBits a bound on the weighted bits after a change, which spares solving most changes
     */
    private TdmaSchedule bestOfFirst(
            List<Visit> visits,
            List<Integer> order,
            BiConsumer<List<Integer>, Visit> change,
            ToDoubleFunction<Visit> mostBits) {
        TdmaSchedule best = null;
        for (Visit visit : visits.subList(0, Math.min(MOST_TRIED, visits.size()))) {
            if (best != null
                    && best.utility().misses() == 0
                    && mostBits.applyAsDouble(visit) <= best.utility().weightedBits()) {
                continue;
            }
            List<Integer> changed = new ArrayList<>(order);
            change.accept(changed, visit);
            best = best == null ? tours.along(changed) : better(best, tours.along(changed));
        }
        return Objects.requireNonNull(best);
    }

    /** A user put in where its detour is shortest. */
    private Visit inserted(List<Integer> order, int user) {
        int best = 0;
        double leastS = Double.POSITIVE_INFINITY;
        for (int place = 0; place <= order.size(); place++) {
            double detourS = tours.detourS(order, place - 1, user, place);
            if (detourS < leastS) {
                best = place;
                leastS = detourS;
            }
        }
        return visit(user, best, leastS);
    }

    private Visit visit(int user, int place, double detourS) {
        double slotS = free.share(user).slotS();
        return new Visit(user, place, detourS, slotS == 0 ? Double.POSITIVE_INFINITY : detourS / slotS);
    }

    private TdmaSchedule better(TdmaSchedule first, TdmaSchedule second) {
        return second.beats(first) ? second : first;
    }
}
