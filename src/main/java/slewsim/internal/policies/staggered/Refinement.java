package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.Utility;

/**
 * Improves candidates by turns: timetables for the slots, then slots for the timetables. Either step is blind to the
 * other, so the result is a local optimum, and depends on the seed that it grew from.
 */
final class Refinement {
    private static final int MOST_ROUNDS = 5;

    /** After each round, candidates that are this share behind the best are given up. */
    private static final double BEHIND = 0.01;

    private Refinement() {}

    static Candidate best(List<Candidate> seeds, Effort effort) {
        List<Candidate> racing = seeds.stream().map(Candidate::rerouted).toList();
        Candidate best = racing.stream().reduce(Refinement::better).orElseThrow();
        for (int round = 1; round < MOST_ROUNDS; round++) {
            List<Candidate> improving = new ArrayList<>();
            for (Candidate candidate : racing) {
                if (!leads(best, candidate, BEHIND) || candidate.utility().misses() > 0) {
                    Candidate next = candidate.refitted().rerouted();
                    best = better(best, next);
                    if (leads(next, candidate, effort.settled())) {
                        improving.add(next);
                    }
                }
            }
            racing = improving;
        }
        return best;
    }

    private static Candidate better(Candidate first, Candidate second) {
        return leads(second, first, 0) ? second : first;
    }

    private static boolean leads(Candidate candidate, Candidate rival, double share) {
        Utility utility = rival.utility();
        return candidate.utility().beats(utility.plus(share * FastMath.abs(utility.weightedBits())));
    }
}
