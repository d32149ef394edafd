package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Moves the users with a task that is due in this frame to the front of a tour, as far as that takes little more
 * turning. Without that limit a backlog would feed itself: more urgent users, longer turns, less air time.
 */
public final class UrgentFirst {
    /** The share of a frame that the detours may take. */
    private static final double DETOURS = 0.2;

    private UrgentFirst() {}

    /**
     * The new order.
     *
     * @param firstS the turn to each user from the present boresights
     * @param hopS the turn from each user to each other
     * @param dueS each user's earliest deadline
     */
    public static List<Integer> of(List<Integer> tour, double[] firstS, double[][] hopS, double[] dueS, double frameS) {
        double mostS = turningS(tour, firstS, hopS) + DETOURS * frameS;
        List<Integer> urgent = tour.stream()
                .filter(m -> dueS[m] < frameS)
                .sorted(Comparator.comparingDouble(m -> dueS[m]))
                .toList();
        for (int moved = urgent.size(); moved > 0; moved--) {
            List<Integer> front = urgent.subList(0, moved);
            List<Integer> order = new ArrayList<>(front);
            tour.stream().filter(m -> !front.contains(m)).forEach(order::add);
            if (turningS(order, firstS, hopS) <= mostS) {
                return order;
            }
        }
        return tour;
    }

    private static double turningS(List<Integer> order, double[] firstS, double[][] hopS) {
        double sumS = 0;
        for (int i = 0; i < order.size(); i++) {
            sumS += i == 0 ? firstS[order.get(0)] : hopS[order.get(i - 1)][order.get(i)];
        }
        return sumS;
    }
}
