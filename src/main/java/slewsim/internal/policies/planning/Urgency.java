package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.model.Allocation;
import slewsim.model.Share;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.User;
import slewsim.policy.WaitingTask;

/** What changes for a planner under {@link Objective#DEADLINES}: the order of the slots matters, and tasks count for more than bits. */
public final class Urgency {
    /** Tasks that are due later than this many frames are equally lax. */
    private static final double MOST_FRAMES = 1000;

    private Urgency() {}

    /** Whether the objective sees deadlines. */
    public static boolean counts(Observation seen) {
        return seen.objective().countsTasks();
    }

    /** The allocation for slots in this order. */
    static Allocation allocate(Observation seen, List<Integer> order, double[] snrPerWatt, double airS) {
        if (!counts(seen) || order.equals(order.stream().sorted().toList())) {
            return seen.solvers().allocate(snrPerWatt, airS);
        }
        List<Integer> all = Stream.concat(
                        order.stream(), IntStream.range(0, snrPerWatt.length).boxed())
                .distinct()
                .toList();
        Allocation ordered = seen.withUsers(all.stream().map(seen.users()::get).toList())
                .solvers()
                .allocate(all.stream().mapToDouble(m -> snrPerWatt[m]).toArray(), airS);
        List<Share> shares = new ArrayList<>(ordered.shares());
        IntStream.range(0, all.size())
                .forEach(i -> shares.set(all.get(i), ordered.shares().get(i)));
        return new Allocation(shares, ordered.weightedBits(), ordered.dualityGap(), ordered.feasible());
    }

    /** Whether any of a user's tasks is due within the frame. */
    public static boolean dueInFrame(Observation seen, User user) {
        return counts(seen) && user.tasks().stream().anyMatch(task -> task.dueS() < seen.frameS());
    }

    /**
     * How many tasks these bits for each user are worth, by weight. A part of a task counts the mean of its share of the
     * whole and of what is left. It counts a little less the longer it could wait, and nothing if it comes too late.
     */
    static double progress(Observation seen, double[] bits) {
        double sum = 0;
        for (int m = 0; m < bits.length; m++) {
            if (bits[m] > 0) {
                User user = seen.users().get(m);
                sum += user.device().weight() * progress(user.tasks(), bits[m], seen.frameS());
            }
        }
        return sum;
    }

    private static double progress(List<WaitingTask> tasks, double bits, double frameS) {
        double sum = 0;
        double leftBits = bits;
        for (WaitingTask task : tasks.stream()
                .sorted(Comparator.comparingDouble(WaitingTask::dueS))
                .toList()) {
            if (leftBits > 0 && (task.dueS() > frameS || !Utility.fallsShort(leftBits, task.waitingBits()))) {
                double servedBits = Math.min(leftBits, task.waitingBits());
                double wholeBits = task.waitingBits() + task.localBits() + task.offloadedBits();
                double share = (servedBits / wholeBits + servedBits / task.waitingBits()) / 2;
                double frames = Math.max(1, Math.min(task.dueS() / frameS, MOST_FRAMES));
                sum += share / Math.sqrt(Math.sqrt(frames));
                leftBits -= servedBits;
            }
        }
        return sum;
    }
}
