package slewsim.internal.policies.staggered;

import java.util.Arrays;
import java.util.List;
import slewsim.internal.policies.planning.Outlook;
import slewsim.internal.policies.planning.Rota;
import slewsim.internal.policies.planning.Worth;
import slewsim.policy.Plan;
import slewsim.policy.User;

/**
 * Makes a plan keep what its allocation promised: a user's minimum, or the end of its backlog. The allocation gives
 * just enough for those at a steady γ, so the slightest loss to turning would leave a minimum missed, or a task
 * unfinished for another frame.
 */
final class Promises {
    private static final int MOST_TRIES = 4;

    /** The share of γ that is first held in reserve. Slots shift under the timetables when one of them grows. */
    private static final double RESERVE = 0.01;

    private Promises() {}

    /** The draft's plan, with users who fall short allocated for a lower γ, as long as that helps. */
    static Plan keep(Outlook outlook, Draft draft) {
        Rota rota = draft.rota();
        Plan plan = Script.of(outlook, draft, rota);
        if (rota.served().stream().allMatch(m -> owedBits(draft.rota(), m) == 0)) {
            return plan;
        }
        List<User> users = outlook.seen().users();
        double[] bits = outlook.predictBits(plan);
        Worth most = Worth.of(users, bits);
        for (int tries = 1; tries <= MOST_TRIES && !kept(rota, bits); tries++) {
            rota = cautious(rota, bits, RESERVE * tries * tries);
            Plan next = Script.of(outlook, draft, rota);
            bits = outlook.predictBits(next);
            Worth worth = Worth.of(users, bits);
            if (!most.beats(worth.plus(RESERVE * worth.weightedBits()))) {
                plan = next;
                most = worth;
            }
        }
        return plan;
    }

    /** Whether a user's share is no more than its minimum or its backlog asks for. */
    static boolean getsJustEnough(Rota rota, int m) {
        return !Worth.fallsShort(owedBits(rota, m), rota.share(m).bits());
    }

    private static boolean kept(Rota rota, double[] bits) {
        return rota.served().stream().noneMatch(m -> Worth.fallsShort(bits[m], owedBits(rota, m)));
    }

    private static Rota cautious(Rota rota, double[] bits, double reserve) {
        double[] snrPerWatt = new double[bits.length];
        Arrays.setAll(
                snrPerWatt,
                m -> Worth.fallsShort(bits[m], owedBits(rota, m))
                        ? (1 - reserve) * rota.effectiveGain(m, bits[m])
                        : rota.snrPerWatt(m));
        return Rota.backToBack(rota.seen(), rota.order(), snrPerWatt);
    }

    private static double owedBits(Rota rota, int m) {
        User user = rota.seen().users().get(m);
        double allocatedBits = rota.share(m).bits();
        if (!Worth.fallsShort(allocatedBits, user.backlogBits())) {
            return user.backlogBits();
        }
        return Worth.fallsShort(allocatedBits, Worth.minimumBits(user)) ? 0 : Worth.minimumBits(user);
    }
}
