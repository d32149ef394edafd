package slewsim.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import slewsim.internal.policies.BuiltIn;
import slewsim.policy.PolicyProvider;

/**
 * What a policy's frame costs in thread CPU time: on {@code walkers.yaml}, with ten times its users, and with ten times its
 * antennas.
 */
record Growth(double frameS, double withUsersS, double withAntennasS) {
    /** Every built-in policy, as settings that follow {@code policy=}. */
    static final List<String> POLICIES = Stream.concat(
                    BuiltIn.ALL.stream().map(PolicyProvider::name),
                    Stream.of("dynamic policy.order=listed actuator.while_moving=receive"))
            .toList();

    private static final Set<String> WITH_TIMETABLES = Set.of("staggered", "lookahead");

    /** The small case gets the most time, since it also warms up the policy's code. */
    private static final double SMALL_CASE_S = 2;

    private static final double LARGE_CASE_S = 1;
    private static final int ROUNDS = 2;

    /** The fastest run of each case. The cases take turns, so that a change in the machine's load meets all alike. */
    static Growth of(String policy) {
        int frameCount = WITH_TIMETABLES.contains(policy) ? 30 : 600;
        String settings = "policy=" + policy;
        Growth best = new Growth(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int round = 0; round < ROUNDS; round++) {
            best = new Growth(
                    Math.min(best.frameS, fastestS(frameCount, settings, SMALL_CASE_S)),
                    Math.min(best.withUsersS, fastestS(frameCount, settings + " users.0.count=40", LARGE_CASE_S)),
                    Math.min(
                            best.withAntennasS,
                            fastestS(frameCount, settings + " array.columns=10 array.rows=9", LARGE_CASE_S)));
        }
        return best;
    }

    /** A frame of the fastest of the runs that begin within {@code budgetS}. */
    static double fastestS(int frameCount, String settings, double budgetS) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double fastestS = Double.POSITIVE_INFINITY;
        for (double spentS = 0; spentS < budgetS; ) {
            long before = threads.getCurrentThreadCpuTime();
            Setups.runWalkers(frameCount, settings);
            double runS = (threads.getCurrentThreadCpuTime() - before) / 1e9;
            spentS += runS;
            fastestS = Math.min(fastestS, runS);
        }
        return fastestS / frameCount;
    }
}
