package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import slewsim.policy.Objective;

/**
 * Chooses the users who are worth turning to. That is a travelling salesman's problem with prizes, so this is a
 * heuristic, from both ends: it drops users one by one from those whom free turning would serve, and it adds them one
 * by one to the best tours of a single user. The best tour on any of those ways wins.
 */
final class TourSearch {
    /** At each step, only this many users are tried: those whose detours are longest, or shortest, for their slots. */
    private static final int MOST_TRIED = 8;

    /** How many single users a tour is grown from. */
    private static final int STARTS = 3;

    /** An order, and the place in it of a user who may be dropped or has been added. */
    private record Visit(List<Integer> order, int place) {
        int user() {
            return order.get(place);
        }

        List<Integer> without() {
            return order.stream().filter(m -> m != user()).toList();
        }
    }

    private final Tours tours;
    private final TdmaSchedule free;

    TourSearch(Tours tours) {
        this.tours = tours;
        this.free = tours.free();
    }

    TdmaSchedule best() {
        TdmaSchedule whole = tours.along(free.served());
        if (!free.utility().beats(whole.utility())) {
            return whole;
        }
        TdmaSchedule best = grown(shrunk(whole));
        List<TdmaSchedule> singles = IntStream.range(0, free.seen().users().size())
                .mapToObj(m -> tours.along(List.of(m)))
                .sorted(Comparator.comparingDouble(single -> -single.utility().weightedBits()))
                .toList();
        for (TdmaSchedule single : singles.subList(0, FastMath.min(STARTS, singles.size()))) {
            best = better(best, grown(single));
        }
        return better(best, tours.along(TdmaSchedule.shortestOrder(free.seen(), best.served())));
    }

    /** It goes on past a loss, since a distant pair saves little until both are gone. */
    private TdmaSchedule shrunk(TdmaSchedule whole) {
        TdmaSchedule best = whole;
        TdmaSchedule tour = whole;
        while (tour.order().size() > 1) {
            List<Integer> order = tour.order();
            tour = IntStream.range(0, order.size())
                    .mapToObj(place -> new Visit(order, place))
                    .sorted(Comparator.comparingDouble(this::burden).reversed())
                    .limit(MOST_TRIED)
                    .map(visit -> tours.along(visit.without()))
                    .reduce(this::better)
                    .orElseThrow();
            best = better(best, tour);
        }
        return best;
    }

    /** It goes on past one loss, since a distant user may bring a neighbour. */
    private TdmaSchedule grown(TdmaSchedule start) {
        TdmaSchedule best = start;
        TdmaSchedule tour = start;
        while (tour.order().size() <= best.order().size() + 1) {
            List<Integer> order = tour.order();
            Optional<TdmaSchedule> longer = IntStream.range(
                            0, free.seen().users().size())
                    .filter(m -> !order.contains(m))
                    .mapToObj(m -> inserted(order, m))
                    .sorted(Comparator.comparingDouble(this::burden))
                    .limit(MOST_TRIED)
                    .map(visit -> tours.along(visit.order()))
                    .reduce(this::better);
            if (longer.isEmpty()) {
                break;
            }
            tour = longer.get();
            best = better(best, tour);
        }
        return best;
    }

    /** With a user put in where its detour is shortest. */
    private Visit inserted(List<Integer> order, int user) {
        return IntStream.rangeClosed(0, order.size())
                .mapToObj(place -> {
                    List<Integer> longer = new ArrayList<>(order);
                    longer.add(place, user);
                    return new Visit(longer, place);
                })
                .min(Comparator.comparingDouble(visit -> tours.detourS(visit.order(), visit.place())))
                .orElseThrow();
    }

    /** A user's detour for each second of the slot that free turning would give it. */
    private double burden(Visit visit) {
        double slotS = free.share(visit.user()).slotS();
        return slotS == 0 ? Double.POSITIVE_INFINITY : tours.detourS(visit.order(), visit.place()) / slotS;
    }

    /** Under deadlines the users come by urgency, and the first who needs a slot is not passed over for more bits. */
    private boolean servesMostUrgent(TdmaSchedule tour) {
        return free.seen().objective() == Objective.DEADLINES
                && !free.intervals().isEmpty()
                && tour.share(Collections.min(free.served())).slotS() > 0;
    }

    private TdmaSchedule better(TdmaSchedule first, TdmaSchedule second) {
        if (servesMostUrgent(first) != servesMostUrgent(second)) {
            return servesMostUrgent(first) ? first : second;
        }
        return second.utility().beats(first.utility()) ? second : first;
    }
}
