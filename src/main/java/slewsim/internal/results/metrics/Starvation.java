package slewsim.internal.results.metrics;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;

/** Warns when users who have bits to send get next to nothing: all of them, or some under a fair objective. */
final class Starvation {
    /** A user starves below this share of the users' mean rate, and of what it had waiting. */
    private static final double LEAST_SHARE = 0.01;

    /** A scheduler that is fair across frames needs a few of them to reach everyone. */
    private static final int LEAST_FRAMES = 10;

    /** Over the frames in which a user had something to send. */
    private static final class Wait {
        final String user;
        final double weight;
        long frames;
        double seconds;
        double wantedBits;
        double bits;

        Wait(UserRecord first) {
            user = first.id();
            weight = first.device().weight();
        }

        double ratePerWeight() {
            return bits / seconds / weight;
        }
    }

    private final boolean fair;
    private final Map<String, Wait> waits = new LinkedHashMap<>();
    private boolean offloads;

    Starvation(boolean fair) {
        this.fair = fair;
    }

    void add(FrameRecord frame) {
        for (UserRecord user : frame.users()) {
            if (user.backlogBits() > 0) {
                Wait wait = waits.computeIfAbsent(user.id(), id -> new Wait(user));
                wait.frames++;
                wait.seconds += user.presentS();
                wait.wantedBits += user.backlogBits();
                wait.bits += user.bits();
                offloads |= user.offloadedBits() > 0;
            }
        }
    }

    void report(List<String> warnings) {
        if (!waits.isEmpty() && waits.values().stream().allMatch(wait -> wait.bits == 0)) {
            warnings.add("the run delivers nothing; check that the antennas face the users and come to rest,"
                    + " and that the devices have energy to send");
        } else if (!offloads && waits.values().stream().anyMatch(wait -> Double.isInfinite(wait.wantedBits))) {
            warnings.add("the links deliver nothing, and every bit is computed on a device;"
                    + " check that the antennas face the users and come to rest");
        } else if (fair) {
            reportUsers(waits.values().stream().filter(wait -> wait.weight > 0).toList(), warnings);
        }
    }

    private static void reportUsers(List<Wait> users, List<String> warnings) {
        double mean = users.stream().mapToDouble(Wait::ratePerWeight).average().orElse(0);
        List<Wait> starved = users.stream()
                .filter(wait -> wait.frames >= LEAST_FRAMES
                        && wait.ratePerWeight() < LEAST_SHARE * mean
                        && wait.bits < LEAST_SHARE * wait.wantedBits)
                .sorted(Comparator.comparingDouble(Wait::ratePerWeight))
                .toList();
        if (!starved.isEmpty()) {
            Wait worst = starved.get(0);
            warnings.add("the objective is fair, but " + worst.user + " gets only "
                    + Words.quantity(worst.bits / worst.seconds, "bit/s") + ", under 1% of the users' mean"
                    + (starved.size() > 1 ? ", as do " + (starved.size() - 1) + " more" : "")
                    + "; check that the policy brings a beam to every user");
        }
        users.stream()
                .filter(wait -> wait.bits == 0 && Double.isInfinite(wait.wantedBits))
                .findFirst()
                .ifPresent(wait -> warnings.add(wait.user + " gets no bits in its " + Words.count(wait.frames, "frame")
                        + "; one such user makes " + Metric.GEOMETRIC_MEAN_RATE.key() + " 0"));
    }
}
