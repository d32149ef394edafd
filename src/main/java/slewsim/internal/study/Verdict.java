package slewsim.internal.study;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How the ranked policies stand at one point.
 *
 * @param leaders the policy with the best mean, then those that it does not clearly beat, best first. One
 *     without any value of the metric is left out
 * @param tied the leaders that share the best mean; empty if one has it alone
 * @param runnerUp the policy with the second best mean; null if there is none
 */
public record Verdict(
        List<String> leaders, List<String> tied, @Nullable String runnerUp) {
    /** What tables say where there is no winner. */
    public static final String NO_WINNER = "no clear winner";

    public Verdict {
        leaders = List.copyOf(leaders);
        tied = List.copyOf(tied);
    }

    /** The policy that clearly beats every other, if there is one. */
    public Optional<String> winner() {
        return leaders.size() == 1 && runnerUp != null ? leader() : Optional.empty();
    }

    /** The policy with the best mean, however slight its lead. */
    public Optional<String> leader() {
        return leaders.stream().findFirst();
    }
}
