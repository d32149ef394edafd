package slewsim.internal.results.metrics;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.internal.workload.Offloading;
import slewsim.policy.Objective;

/** Warns when users who have bits to send get nothing: all of them, or one under a fair objective. */
final class Starvation {
    private final boolean fair;
    private final boolean givesUpTasks;
    private final boolean usesLinks;

    /** Whether each user with a full buffer has got any bits, among those who may still take part. */
    private final Map<String, Boolean> served = new HashMap<>();

    /** The first by name of those who have left with nothing. */
    private Optional<String> leftWithNothing = Optional.empty();

    private boolean waited;
    private boolean delivers;
    private boolean offloads;
    private boolean hasFullBuffers;

    Starvation(Scenario scenario) {
        fair = scenario.objective().kind() == Objective.PROPORTIONAL_FAIR;
        givesUpTasks = scenario.objective().kind().countsTasks()
                && scenario.population().hasTasks();
        usesLinks = scenario.objective().offloading() != Offloading.LOCAL;
    }

    void add(FrameRecord frame) {
        for (UserRecord user : frame.users()) {
            if (user.backlogBits() > 0) {
                if (fair
                        && Double.isInfinite(user.backlogBits())
                        && user.device().weight() > 0) {
                    served.merge(user.id(), user.bits() > 0, Boolean::logicalOr);
                }
                waited = true;
                delivers |= user.bits() != 0;
                hasFullBuffers |= Double.isInfinite(user.backlogBits());
                offloads |= user.offloadedBits() > 0;
            }
        }
    }

    void retire(String user) {
        if (Boolean.FALSE.equals(served.remove(user))) {
            leftWithNothing =
                    Stream.concat(leftWithNothing.stream(), Stream.of(user)).min(Comparator.naturalOrder());
        }
    }

    void report(List<String> warnings) {
        if (waited && !delivers) {
            warnings.add("the run delivers nothing; " + adviceForNothing());
        } else if (usesLinks && !offloads && hasFullBuffers) {
            warnings.add("the links deliver nothing, and every bit is computed on a device;"
                    + " check that the antennas face the users and come to rest");
        } else {
            Stream.concat(
                            leftWithNothing.stream(),
                            served.keySet().stream().filter(user -> !served.getOrDefault(user, true)))
                    .min(Comparator.naturalOrder())
                    .ifPresent(user -> warnings.add(
                            user + " gets no bits; one such user makes " + Metric.GEOMETRIC_MEAN_RATE.key() + " 0"));
        }
    }

    private String adviceForNothing() {
        String means = usesLinks
                ? "that the antennas face the users and come to rest, and that the devices have energy to send"
                : "that the devices have a CPU and energy for it, since offloading is local";
        return givesUpTasks && !hasFullBuffers
                ? "objective: deadlines gives up a task that cannot be finished in time, so compare workload.deadline_s"
                        + " with the time that a task needs on the device"
                        + (usesLinks ? ", on the air and at the server" : "") + ". Then check " + means
                : "check " + means;
    }
}
