package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.Worth;

/**
 * Improves drafts by turns: timetables for the slots, then slots for the timetables. Either step is blind to the
 * other, so the result is a local optimum, and depends on the seed that it grew from.
 */
final class Refinement {
    private static final int MOST_ROUNDS = 5;

    /** A round that gains less than this share is the last. */
    private static final double SETTLED = 5e-4;

    /** After each round, drafts that are this share behind the best are given up. */
    private static final double BEHIND = 0.01;

    private Refinement() {}

    static Draft best(List<Draft> seeds) {
        List<Draft> racing = seeds.stream().map(Draft::rerouted).toList();
        Draft best = racing.stream().reduce(Refinement::better).orElseThrow();
        for (int round = 1; round < MOST_ROUNDS; round++) {
            List<Draft> improving = new ArrayList<>();
            for (Draft draft : racing) {
                if (!leads(best, draft, BEHIND) || draft.worth().misses() > 0) {
                    Draft next = draft.refitted().rerouted();
                    best = better(best, next);
                    if (leads(next, draft, SETTLED)) {
                        improving.add(next);
                    }
                }
            }
            racing = improving;
        }
        return best;
    }

    private static Draft better(Draft first, Draft second) {
        return leads(second, first, 0) ? second : first;
    }

    private static boolean leads(Draft draft, Draft rival, double share) {
        Worth worth = rival.worth();
        return draft.worth().beats(worth.plus(share * FastMath.abs(worth.weightedBits())));
    }
}
