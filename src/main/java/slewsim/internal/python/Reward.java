package slewsim.internal.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.FastMath;
import slewsim.TaskResult;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Objective;

/**
 * The scenario's objective, over the users of one station. With R a user's rate in a frame and B the bandwidth, a frame
 * earns Σ w R / B under {@code sum_rate}, and Σ w ln(1 + running mean of R / R₀) under {@code proportional_fair}. Under {@code max_min} it earns the least R / (w B), among the users who could have got more. Under {@code
 * deadlines}, each task that is finished in time earns its user's weight. No term is negative, so a station
 * gains nothing by the mere loss of a user to its neighbour.
 */
final class Reward implements Listener {
    /** R₀ / B, in bit/s/Hz. Well above it, the reward differs from the objective's logarithm only by a constant. */
    private static final double REFERENCE_EFFICIENCY = 1e-4;

    /** A user who is delivered this share of its backlog does not count as the worst. */
    private static final double CLEARED = 0.999;

    /** A user whose latest frame was at this station. One that has left stays, since its jobs may be at the server. */
    private static final class Account {
        private double weight;
        private long frames;
        private double meanEfficiency;
    }

    private final String station;
    private final ObjectiveSpec objective;
    private final double bandwidthHz;
    private final Map<String, Account> accounts = new HashMap<>();
    private final List<String> finishers = new ArrayList<>();
    private double earned;

    Reward(Scenario scenario, String station) {
        this.station = station;
        this.objective = scenario.objective();
        this.bandwidthHz = scenario.hardware().radio().bandwidthHz();
    }

    /** What has been earned since this was last called. */
    double take() {
        creditTasks();
        double taken = earned;
        earned = 0;
        return taken;
    }

    @Override
    public void taskEnded(TaskRecord task) {
        if (objective.kind().countsTasks() && task.outcome() == TaskResult.Outcome.COMPLETED) {
            finishers.add(task.user());
        }
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (UserRecord user : frame.users()) {
            if (user.station().equals(station)) {
                Account account = accounts.computeIfAbsent(user.id(), id -> new Account());
                account.weight = user.device().weight();
                double efficiency = user.bits() / frame.lengthS() / bandwidthHz;
                earned += account.weight * utility(account, efficiency);
                if (account.weight > 0 && (user.bits() > 0 || user.receivedShare() > 0)) {
                    most = Math.max(most, efficiency / account.weight);
                    least = user.bits() < CLEARED * user.backlogBits()
                            ? Math.min(least, efficiency / account.weight)
                            : least;
                }
            } else {
                accounts.remove(user.id());
            }
        }
        earned += objective.kind() == Objective.MAX_MIN ? Math.min(least, most) : 0;
        creditTasks();
    }

    private double utility(Account account, double efficiency) {
        account.meanEfficiency = objective.meanBits(account.meanEfficiency, efficiency, ++account.frames);
        return switch (objective.kind()) {
            case SUM_RATE -> efficiency;
            case PROPORTIONAL_FAIR -> FastMath.log1p(account.meanEfficiency / REFERENCE_EFFICIENCY);
            case DEADLINES, MAX_MIN -> 0;
        };
    }

    /** It waits for a frame's end, which tells who has been handed over. */
    private void creditTasks() {
        for (String user : finishers) {
            Account account = accounts.get(user);
            earned += account == null ? 0 : account.weight;
        }
        finishers.clear();
    }
}
