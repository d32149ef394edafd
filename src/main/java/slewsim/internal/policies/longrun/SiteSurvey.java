package slewsim.internal.policies.longrun;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.policies.planning.GroupPlans;
import slewsim.policy.Observation;
import slewsim.policy.Survey;
import slewsim.policy.User;

/** A station's survey, with the pointing that is best on it. Any thread may use it. */
public final class SiteSurvey implements Survey {
    /**
     * Samples of a station's users.
     *
     * @param station an observation of the station; only its mounts' limits, its frame and its objective play a part
     * @param worlds for each replication, the users present at each of some instants, with their mean fading
     * @param hasTasks whether users have tasks, which all want serving whatever the objective
     */
    public record Samples(Observation station, List<List<List<User>>> worlds, boolean hasTasks) {}

    /** A search by the SINR takes about this many users, at no fewer than so many instants. */
    private static final int JOINT_USERS = 240;

    private static final int LEAST_INSTANTS = 8;

    private final Supplier<Samples> samples;
    private final double endS;
    private @Nullable BestFixedPointing best;
    private @Nullable Boolean still;

    /** {@code samples} is asked only when they are needed, and gives the same each time. */
    public SiteSurvey(Supplier<Samples> samples, double endS) {
        this.samples = samples;
        this.endS = endS;
    }

    /** An observation's survey. */
    public static SiteSurvey of(Observation seen) {
        return (SiteSurvey) seen.survey();
    }

    /** Searches for the best pointing, unless that is done, and reports the share of the search that is. */
    public synchronized BestFixedPointing search(DoubleConsumer progress) {
        if (best == null) {
            Samples taken = samples.get();
            BestFixedPointing additive = BestFixedSearch.of(taken, progress);
            best = GroupPlans.pointsJointly(taken.station())
                    ? additive.movedTo(jointly(taken, additive.boresights()))
                    : additive;
        }
        return best;
    }

    /** Each instant needs a schedule for every trial, so only some are used. */
    private static List<Vector3D> jointly(Samples samples, List<Vector3D> start) {
        List<List<User>> all = samples.worlds().stream()
                .flatMap(List::stream)
                .filter(users -> !users.isEmpty())
                .toList();
        int users = all.stream().mapToInt(List::size).sum();
        int count = Math.min(all.size(), Math.max(LEAST_INSTANTS, JOINT_USERS * all.size() / Math.max(1, users)));
        List<List<User>> some = IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
        return GroupPlans.pointing(samples.station(), some, samples.hasTasks(), start, Double.POSITIVE_INFINITY);
    }

    @Override
    public List<List<List<User>>> samples() {
        return samples.get().worlds();
    }

    @Override
    public List<Vector3D> bestPointing() {
        return search(share -> {}).boresights();
    }

    @Override
    public double endS() {
        return endS;
    }

    /** Whether it has users, and none of them moved. */
    public synchronized boolean showsStillUsers() {
        if (still == null) {
            still = samples().stream()
                    .allMatch(
                            instants -> instants.size() == 1 && !instants.get(0).isEmpty());
        }
        return still;
    }
}
