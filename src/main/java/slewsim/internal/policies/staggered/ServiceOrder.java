package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.observe.Scheduler;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.TdmaSchedule.SlotInterval;
import slewsim.internal.policies.planning.Tours;
import slewsim.internal.policies.planning.Utility;
import slewsim.model.Share;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.User;

/**
 * Decides, frame after frame, in which order the users come: there in one frame, and back in the next. Timetables count
 * on that way back, so it is given up only for other users, or for an order with clearly less turning.
 */
final class ServiceOrder {
    /** How much more turning than the shortest order's the way back may take. */
    private static final double DETOUR = 1.1;

    private Map<String, User> lastSeen = Map.of();
    private List<String> lastOrder = List.of();

    /** The horizon of the frame that starts now, given its static pointing. */
    Horizon next(Forecast forecast, List<Vector3D> home, double bitsPerJoule) {
        Observation seen = forecast.seen();
        double[] weights = nextWeights(seen, home);
        boolean reweighted = !Arrays.equals(weights, Utility.weights(seen.users()));
        List<Integer> order =
                order(seen, guests(reweighted ? List.of(seen, weighted(seen, weights)) : List.of(seen), home));
        List<SlotInterval> intervals = TdmaSchedule.backToBack(seen, order, TdmaSchedule.aimedGains(seen))
                .intervals();
        List<Observation> frames = List.of(forecast.during(intervals), later(forecast, intervals, weights));
        lastSeen = seen.users().stream().collect(Collectors.toMap(User::id, user -> user));
        lastOrder = order.stream().map(m -> seen.users().get(m).id()).toList();
        return new Horizon(frames, home, order, bitsPerJoule);
    }

    static List<Integer> reversed(List<Integer> order) {
        List<Integer> back = new ArrayList<>(order);
        Collections.reverse(back);
        return back;
    }

    /** The users who would get a slot in either frame, with free turning or with none. */
    private static List<Integer> guests(List<Observation> frames, List<Vector3D> home) {
        return frames.stream()
                .flatMap(frame -> Stream.of(
                        TdmaSchedule.listed(frame, TdmaSchedule.aimedGains(frame)),
                        TdmaSchedule.listed(frame, TdmaSchedule.gainsAlong(frame, home))))
                .flatMap(schedule -> schedule.served().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private List<Integer> order(Observation seen, List<Integer> guests) {
        List<Integer> shortest = TdmaSchedule.shortestOrder(seen, guests);
        List<String> ids = seen.users().stream().map(User::id).toList();
        List<Integer> back = reversed(
                lastOrder.stream().map(ids::indexOf).filter(guests::contains).toList());
        if (guests.stream().map(seen.users()::get).anyMatch(Scheduler.of(seen)::isDueInFrame)) {
            return shortest;
        }
        Tours tours = new Tours(seen);
        return back.size() == guests.size() && tours.turningS(back) <= DETOUR * tours.turningS(shortest)
                ? back
                : shortest;
    }

    /**
     * The next frame, with each user where it will be when its slot comes round again. Fading that has changed since
     * the last frame will change again, and is taken at its mean.
     */
    private Observation later(Forecast forecast, List<SlotInterval> intervals, double[] weights) {
        Observation seen = forecast.seen();
        double[] middlesS = new double[seen.users().size()];
        Arrays.fill(middlesS, seen.frameS() / 2);
        intervals.forEach(interval -> middlesS[interval.user()] = interval.middleS());
        List<User> users = new ArrayList<>();
        for (int m = 0; m < middlesS.length; m++) {
            double atS = 2 * seen.frameS() - middlesS[m];
            User user = seen.users().get(m);
            User then = lastSeen.get(user.id());
            boolean steady = then != null
                    && (user.futureS() == 0 || !forecast.moves())
                    && then.fadingPower(0) == user.fadingPower(0);
            User there = steady ? forecast.userAt(m, atS) : forecast.userLater(m, atS);
            users.add(there.withWeight(weights[m]));
        }
        return seen.withUsers(users);
    }

    private static Observation weighted(Observation seen, double[] weights) {
        return seen.withUsers(IntStream.range(0, weights.length)
                .mapToObj(m -> seen.users().get(m).withWeight(weights[m]))
                .toList());
    }

    /** The weights in the next frame. Fair ones are inverse to running means, which take in what this frame brings at home. */
    private static double[] nextWeights(Observation seen, List<Vector3D> home) {
        double[] weights = Utility.weights(seen.users());
        if (seen.objective() == Objective.PROPORTIONAL_FAIR) {
            List<Share> shares =
                    seen.solvers().allocate(TdmaSchedule.gainsAlong(seen, home)).shares();
            double meanBits = shares.stream().mapToDouble(Share::bits).average().orElse(0);
            double taken = Math.min(0.5, 1 / seen.windowFrames());
            for (int m = 0; m < weights.length && meanBits > 0; m++) {
                double ownWeight = seen.users().get(m).ownWeight();
                double overMean = ownWeight == 0 ? 0 : shares.get(m).bits() / meanBits * weights[m] / ownWeight;
                weights[m] /= 1 + taken * (overMean - 1);
            }
        }
        return weights;
    }
}
