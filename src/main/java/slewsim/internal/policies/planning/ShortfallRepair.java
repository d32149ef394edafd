package slewsim.internal.policies.planning;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import slewsim.policy.Plan;
import slewsim.policy.User;

/**
 * Makes a plan keep what its allocation promised: a user's minimum, or the end of its backlog. The allocation gives
 * just enough for those at a steady γ, so the slightest loss to turning would leave a minimum missed, or a task
 * unfinished for another frame.
 */
public final class ShortfallRepair {
    private static final int MOST_TRIES = 4;

    /** The share of γ that is first held in reserve. Slots shift under the timetables when one of them grows. */
    private static final double RESERVE = 0.01;

    private ShortfallRepair() {}

    /** The schedule, with users who fall short in its plan allocated for a lower γ, as long as that helps. */
    public static TdmaSchedule keep(Forecast forecast, TdmaSchedule first, Function<TdmaSchedule, Plan> plan) {
        if (first.served().stream().allMatch(m -> owedBits(first, m) == 0)) {
            return first;
        }
        TdmaSchedule best = first;
        TdmaSchedule schedule = first;
        List<User> users = forecast.seen().users();
        double[] bits = forecast.predictBits(plan.apply(first));
        Utility most = Utility.of(users, bits);
        for (int tries = 1; tries <= MOST_TRIES && !kept(schedule, bits); tries++) {
            schedule = cautious(schedule, bits, RESERVE * tries * tries);
            bits = forecast.predictBits(plan.apply(schedule));
            Utility utility = Utility.of(users, bits);
            if (!most.beats(utility.plus(RESERVE * utility.weightedBits()))) {
                best = schedule;
                most = utility;
            }
        }
        return best;
    }

    /** Whether a user's share is no more than its minimum or its backlog asks for. */
    public static boolean getsJustEnough(TdmaSchedule schedule, int m) {
        return !Utility.fallsShort(owedBits(schedule, m), schedule.share(m).bits());
    }

    private static boolean kept(TdmaSchedule schedule, double[] bits) {
        return schedule.served().stream().noneMatch(m -> Utility.fallsShort(bits[m], owedBits(schedule, m)));
    }

    private static TdmaSchedule cautious(TdmaSchedule schedule, double[] bits, double reserve) {
        double[] snrPerWatt = new double[bits.length];
        Arrays.setAll(
                snrPerWatt,
                m -> Utility.fallsShort(bits[m], owedBits(schedule, m))
                        ? (1 - reserve) * schedule.effectiveGain(m, bits[m])
                        : schedule.snrPerWatt(m));
        return schedule.forGains(snrPerWatt);
    }

    private static double owedBits(TdmaSchedule schedule, int m) {
        User user = schedule.seen().users().get(m);
        double allocatedBits = schedule.share(m).bits();
        if (!Utility.fallsShort(allocatedBits, user.backlogBits())) {
            return user.backlogBits();
        }
        return Utility.fallsShort(allocatedBits, Utility.minimumBits(user)) ? 0 : Utility.minimumBits(user);
    }
}
