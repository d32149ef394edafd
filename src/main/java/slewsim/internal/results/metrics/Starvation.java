package slewsim.internal.results.metrics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.util.ResizableDoubleArray;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.internal.workload.Offloading;
import slewsim.policy.Objective;

/** Warns when users who have bits to send get next to nothing: all of them, or some under a fair objective. */
final class Starvation {
    /** A user starves below this share of the users' mean rate, and of what it had waiting. */
    private static final double LEAST_SHARE = 0.01;

    /** A scheduler that is fair across frames needs a few of them to reach everyone. */
    private static final int LEAST_FRAMES = 10;

    /** Over the frames in which a user had something to send. */
    private static final class Wait {
        final String user;
        final long index;
        final double weight;
        long frames;
        double seconds;
        double wantedBits;
        double bits;

        Wait(UserRecord first, long index) {
            this.index = index;
            user = first.id();
            weight = first.device().weight();
        }

        double ratePerWeight() {
            return bits / seconds / weight;
        }

        /** Whether it starves if the others get much more. */
        boolean isUnderserved() {
            return frames >= LEAST_FRAMES && bits < LEAST_SHARE * wantedBits;
        }

        boolean gotNothing() {
            return bits == 0 && Double.isInfinite(wantedBits);
        }
    }

    private final boolean fair;
    private final boolean givesUpTasks;
    private final boolean usesLinks;

    /** Of the users who may still take part. */
    private final Map<String, Wait> waits = new HashMap<>();

    /** Of retired users under a fair objective: the rates of all and of the underserved, and those whom a warning may name. */
    private final DoubleSummaryStatistics retiredRates = new DoubleSummaryStatistics();

    private final ResizableDoubleArray underservedRates = new ResizableDoubleArray();
    private List<Wait> notable = List.of();
    private long waited;
    private boolean delivers;
    private boolean offloads;
    private boolean hasFullBuffers;

    Starvation(Scenario scenario) {
        fair = scenario.objective().kind() == Objective.PROPORTIONAL_FAIR;
        givesUpTasks = scenario.objective().kind() == Objective.DEADLINES
                && scenario.population().hasTasks();
        usesLinks = scenario.objective().offloading() != Offloading.LOCAL;
    }

    void add(FrameRecord frame) {
        for (UserRecord user : frame.users()) {
            if (user.backlogBits() > 0) {
                Wait wait = waits.computeIfAbsent(user.id(), id -> new Wait(user, waited++));
                wait.frames++;
                wait.seconds += user.presentS();
                wait.wantedBits += user.backlogBits();
                wait.bits += user.bits();
                delivers |= user.bits() != 0;
                hasFullBuffers |= Double.isInfinite(user.backlogBits());
                offloads |= user.offloadedBits() > 0;
            }
        }
    }

    void retire(String user) {
        Wait wait = waits.remove(user);
        if (fair && wait != null && wait.weight > 0) {
            retiredRates.accept(wait.ratePerWeight());
            if (wait.isUnderserved()) {
                underservedRates.addElement(wait.ratePerWeight());
            }
            List<Wait> rivals = Stream.concat(notable.stream(), Stream.of(wait)).toList();
            notable = Stream.concat(worst(rivals).stream(), firstWithNothing(rivals).stream())
                    .toList();
        }
    }

    void report(List<String> warnings) {
        if (waited > 0 && !delivers) {
            warnings.add("the run delivers nothing; " + adviceForNothing());
        } else if (usesLinks && !offloads && hasFullBuffers) {
            warnings.add("the links deliver nothing, and every bit is computed on a device;"
                    + " check that the antennas face the users and come to rest");
        } else if (fair) {
            reportUsers(waits.values().stream().filter(wait -> wait.weight > 0).toList(), warnings);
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

    private void reportUsers(List<Wait> users, List<String> warnings) {
        DoubleSummaryStatistics rates =
                users.stream().mapToDouble(Wait::ratePerWeight).summaryStatistics();
        rates.combine(retiredRates);
        long starved = DoubleStream.concat(
                        users.stream().filter(Wait::isUnderserved).mapToDouble(Wait::ratePerWeight),
                        Arrays.stream(underservedRates.getElements()))
                .filter(rate -> rate < LEAST_SHARE * rates.getAverage())
                .count();
        List<Wait> named = Stream.concat(notable.stream(), users.stream()).toList();
        if (starved > 0) {
            Wait worst = worst(named).orElseThrow();
            warnings.add("the objective is fair, but " + worst.user + " gets only "
                    + Words.quantity(worst.bits / worst.seconds, "bit/s") + ", under 1% of the users' mean"
                    + (starved > 1 ? ", as do " + (starved - 1) + " more" : "")
                    + "; check that the policy brings a beam to every user");
        }
        firstWithNothing(named)
                .ifPresent(wait -> warnings.add(wait.user + " gets no bits in its " + Words.count(wait.frames, "frame")
                        + "; one such user makes " + Metric.GEOMETRIC_MEAN_RATE.key() + " 0"));
    }

    private static Optional<Wait> worst(List<Wait> users) {
        return users.stream()
                .filter(Wait::isUnderserved)
                .min(Comparator.comparingDouble(Wait::ratePerWeight).thenComparingLong(wait -> wait.index));
    }

    private static Optional<Wait> firstWithNothing(List<Wait> users) {
        return users.stream().filter(Wait::gotNothing).min(Comparator.comparingLong(wait -> wait.index));
    }
}
