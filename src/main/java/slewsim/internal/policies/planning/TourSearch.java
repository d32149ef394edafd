package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
     * An order with a user dropped or put in.
     *
     * @param burden that user's detour for each second of the slot that free turning would give it
     * @param mostBits a bound on the order's weighted bits, which spares solving most of them
     */
    private record Change(List<Integer> order, double burden, double mostBits) {}

    private static final Comparator<Change> BY_BURDEN = Comparator.comparingDouble(Change::burden);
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
            tour = bestOfFirst(removals(tour).sorted(BY_BURDEN.reversed()));
            best = better(best, tour);
        }
        return best;
    }

    /** It goes on past one loss, since a distant user may bring a neighbour. */
    private TdmaSchedule grown(TdmaSchedule start) {
        TdmaSchedule best = start;
        TdmaSchedule tour = start;
        int users = free.seen().users().size();
        while (tour.order().size() < Math.min(users, best.order().size() + 2)) {
            List<Integer> order = tour.order();
            tour = bestOfFirst(IntStream.range(0, users)
                    .filter(m -> !order.contains(m))
                    .mapToObj(m -> insertion(order, m))
                    .sorted(BY_BURDEN));
            best = better(best, tour);
        }
        return best;
    }

    /** The best tour of the first few changes. There must be one. */
    private TdmaSchedule bestOfFirst(Stream<Change> changes) {
        List<Change> tried = changes.limit(MOST_TRIED).toList();
        TdmaSchedule best = tours.along(tried.get(0).order());
        for (Change change : tried.subList(1, tried.size())) {
            if (best.utility().misses() > 0
                    || change.mostBits() > best.utility().weightedBits()) {
                best = better(best, tours.along(change.order()));
            }
        }
        return best;
    }

    private Stream<Change> removals(TdmaSchedule tour) {
        List<Integer> order = tour.order();
        RemovalBound bound = order.size() < BOUNDED_FROM ? null : new RemovalBound(tour, tours.along(List.of()));
        return IntStream.range(0, order.size()).mapToObj(place -> {
            List<Integer> without = new ArrayList<>(order);
            int user = without.remove(place);
            double detourS = tours.detourS(without, place, user);
            return new Change(
                    without,
                    burden(user, detourS),
                    bound == null ? Double.POSITIVE_INFINITY : bound.without(user, detourS));
        });
    }

    /** A user put in where its detour is shortest. */
    private Change insertion(List<Integer> order, int user) {
        int best = 0;
        double leastS = Double.POSITIVE_INFINITY;
        for (int place = 0; place <= order.size(); place++) {
            double detourS = tours.detourS(order, place, user);
            if (detourS < leastS) {
                best = place;
                leastS = detourS;
            }
        }
        List<Integer> with = new ArrayList<>(order);
        with.add(best, user);
        return new Change(with, burden(user, leastS), Double.POSITIVE_INFINITY);
    }

    private double burden(int user, double detourS) {
        double slotS = free.share(user).slotS();
        return slotS == 0 ? Double.POSITIVE_INFINITY : detourS / slotS;
    }

    private static TdmaSchedule better(TdmaSchedule first, TdmaSchedule second) {
        return second.beats(first) ? second : first;
    }
}
