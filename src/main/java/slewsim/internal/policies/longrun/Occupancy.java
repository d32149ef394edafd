package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.GoldenRatio;
import slewsim.policy.User;

/** Where users tend to be: a few past snapshots, spread over the whole run and a little denser towards now. */
final class Occupancy {
    private static final int MOST = 24;

    /** The smoothing narrows as this power of the number of independent snapshots. */
    private static final double NARROWING = 0.3;

    /** A second step, whose multiples do not line up with those of the golden ratio. */
    private static final double PLASTIC = 0.7548776662466927;

    /** The users at a past time, with their mean fading, and their tracks in the same order. */
    record Snapshot(double timeS, List<User> users, List<UserTrack> tracks) {}

    private final List<Snapshot> snapshots = new ArrayList<>();

    /** Keeps a snapshot, and drops the one that leaves the smallest gap for its age. */
    void add(Snapshot now) {
        snapshots.add(now);
        if (snapshots.size() > MOST) {
            double spanS = now.timeS() - snapshots.get(0).timeS();
            int least = IntStream.range(1, MOST)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            i -> (timeS(i + 1) - timeS(i - 1)) / (now.timeS() - timeS(i) + spanS / 2)))
                    .orElseThrow();
            snapshots.remove(least);
        }
    }

    /**
     * The snapshots with each user moved at random, and repeated with other moves while they are few. This is a
     * smoothed bootstrap: without it, a pointing would fit the few places where users happen to have been.
     *
     * @param mixingS how long users take to be somewhere new
     */
    List<Snapshot> smoothed(double mixingS) {
        double independent = 1 + FastMath.min(snapshots.size() - 1, (timeS(snapshots.size() - 1) - timeS(0)) / mixingS);
        SkyBand band = new SkyBand(snapshots.stream()
                .flatMap(snapshot -> snapshot.users().stream())
                .map(User::positionM)
                .toList());
        double bandwidth = FastMath.pow(independent, -NARROWING);
        List<Snapshot> smoothed = new ArrayList<>();
        for (int i = 0; i < MOST; i++) {
            Snapshot snapshot = snapshots.get(i % snapshots.size());
            List<User> users = new ArrayList<>();
            for (User user : snapshot.users()) {
                double evenly = (i * GoldenRatio.STEP + users.size() * PLASTIC) % 1;
                users.add(user.at(band.moved(user.positionM(), bandwidth * FastMath.sqrt(12) * (evenly - 0.5))));
            }
            smoothed.add(new Snapshot(snapshot.timeS(), users, snapshot.tracks()));
        }
        return smoothed;
    }

    private double timeS(int index) {
        return snapshots.get(index).timeS();
    }
}
