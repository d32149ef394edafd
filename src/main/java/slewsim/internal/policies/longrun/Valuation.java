package slewsim.internal.policies.longrun;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.Scales;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.User;

/** Turns snapshots into situations, valued by the station's objective and what each user has had so far. */
final class Valuation {
    /** How much the rates in the scheduler's window count at first, against those of the whole run. */
    private static final double RECENCY = 0.8;

    /** The hardness of the fair model where a user's weight lasts one long turn. It is at most twice this. */
    private static final double HARDNESS = 4;

    private final Observation seen;
    private final int antennas;
    private final double priorFrames;

    /** The scheduler can favour a user only as far as that one has the energy to fill a longer slot. */
    private final double elasticity;

    private final Map<UserTrack, Double> meanBps = new HashMap<>();

    /** A user's past rate outweighs a guess at it once it has been there for {@code horizonS}. */
    Valuation(Observation seen, double horizonS) {
        this.seen = seen;
        this.antennas = seen.antennas().size();
        this.priorFrames = horizonS / seen.frameS();
        this.elasticity = seen.objective() == Objective.PROPORTIONAL_FAIR ? meanElasticity(seen) : 0;
    }

    private static double meanElasticity(Observation seen) {
        return seen.users().stream()
                .mapToDouble(user -> RateCurve.elasticity(
                        user,
                        seen.frameS(),
                        seen.users().size(),
                        user.snrPerWatt(0, user.aim().get(0))))
                .average()
                .orElse(0);
    }

    /** For about a window from now, a fair scheduler will go by the rates that users have lately had. */
    Situation expected(Occupancy.Snapshot snapshot) {
        double windowS = seen.windowFrames() * seen.frameS();
        double recency = elasticity * elasticity * RECENCY * FastMath.exp(-(snapshot.timeS() - seen.timeS()) / windowS);
        return new Situation(
                snapshot.users(),
                antennas,
                (k, m) -> snapshot.tracks().get(m).lastingFading(k),
                model(snapshot, recency));
    }

    Situation usual(Occupancy.Snapshot snapshot) {
        return new Situation(snapshot.users(), antennas, Situation.LastingFading.NONE, model(snapshot, 0));
    }

    private RateModel model(Occupancy.Snapshot snapshot, double recency) {
        List<User> users = snapshot.users();
        double[] each = new double[users.size()];
        if (seen.objective() == Objective.PROPORTIONAL_FAIR) {
            Arrays.setAll(
                    each,
                    m -> meanBps.computeIfAbsent(
                            snapshot.tracks().get(m), track -> meanBps(track, users.get(m), users.size())));
            for (int m = 0; m < each.length; m++) {
                each[m] += recency * (snapshot.tracks().get(m).recentBits() * each.length / seen.frameS() - each[m]);
            }
            double inTurns = FastMath.min(2, Coherence.weightsS(seen) / Scales.turnS(seen.hardware()));
            return new FairRateModel(users, seen.frameS(), each, HARDNESS * recency * inTurns);
        }
        Arrays.setAll(each, m -> snapshot.tracks().get(m).meanBacklogBits());
        return new SumRateModel(users, seen.frameS(), each);
    }

    /** Its mean rate while it transmits. The guess is that it has an equal part of the antennas. */
    private double meanBps(UserTrack track, User user, int users) {
        double guessBps = RateCurve.of(user, seen.frameS(), users).bps(user.snrPerWatt(user.aim()) / users);
        return track.meanBits(guessBps * seen.frameS() / users, priorFrames) * users / seen.frameS();
    }
}
