package slewsim.internal.policies.planning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.planning.TdmaSchedule.SlotInterval;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.User;

/** Schedules in which all antennas turn together from user to user, and nobody transmits until they are ready. */
public final class Tours {
    /** Times and schedules are kept for this many users in all. Each schedule has a share for every user. */
    private static final int MOST_KEPT = 500_000;

    private final Observation seen;
    private final List<List<Vector3D>> aims;
    private final double[] snrPerWatt;

    /** The time from one user to another, or from the present boresights in the last row. NaN until needed. A crowd has none. */
    private final double[][] hopsS;

    /** A search comes upon the same order many times. */
    private final Map<List<Integer>, TdmaSchedule> fromPresent = new HashMap<>();

    public Tours(Observation seen) {
        List<User> users = seen.users();
        this.seen = seen;
        this.aims = users.stream()
                .map(user -> user.aim().stream().map(seen.hardware()::reachable).toList())
                .toList();
        this.snrPerWatt = new double[users.size()];
        Arrays.setAll(snrPerWatt, m -> users.get(m).snrPerWatt(aims.get(m)));
        this.hopsS = new double[users.size() * users.size() <= MOST_KEPT ? users.size() + 1 : 0][users.size()];
        Arrays.stream(hopsS).forEach(row -> Arrays.fill(row, Double.NaN));
    }

    /** The best tour that the forecast shows, with each user aimed at where it will be in its slot. */
    public static TdmaSchedule best(Forecast forecast) {
        Tours tours = new Tours(forecast.seen());
        TdmaSchedule chosen = new TourSearch(tours).best();
        return (forecast.moves() ? new Tours(forecast.during(chosen.intervals())) : tours).tried(chosen.served());
    }

    /** The tour in this order, without the least urgent users if their turns cost more than they bring. */
    public static TdmaSchedule urgent(Forecast forecast, List<Integer> order) {
        Tours tours = new Tours(forecast.seen());
        TdmaSchedule best = tours.along(order);
        for (int last : order.stream().sorted(Comparator.reverseOrder()).skip(1).toList()) {
            TdmaSchedule tour =
                    tours.along(order.stream().filter(m -> m <= last).toList());
            best = tour.beats(best) ? tour : best;
        }
        return new Tours(forecast.during(best.intervals())).tried(best.served());
    }

    /** The plan that commands each turn as the slot before it ends. */
    public static Plan plan(TdmaSchedule tour) {
        Plan.Builder plan = tour.serving("guarded");
        double freeS = 0;
        for (SlotInterval interval : tour.intervals()) {
            plan.commandAll(freeS, tour.seen().users().get(interval.user()).aim());
            freeS = interval.endS();
        }
        return plan.build();
    }

    /** A tour in a later frame, which finds the antennas aimed at its first user. */
    public TdmaSchedule resumed(List<Integer> order) {
        return along(order.isEmpty() ? present() : order.get(0), order);
    }

    /** The time that it takes to turn from the first of these users through all the others. */
    public double turningS(List<Integer> order) {
        return IntStream.range(1, order.size())
                .mapToDouble(i -> hopS(order.get(i - 1), order.get(i)))
                .sum();
    }

    /** A tour from the present boresights. */
    TdmaSchedule along(List<Integer> order) {
        if (fromPresent.size() * snrPerWatt.length > MOST_KEPT) {
            fromPresent.clear();
        }
        return fromPresent.computeIfAbsent(order, users -> along(present(), users));
    }

    /** The time that a user adds if it is put in at a place of an order. */
    double detourS(List<Integer> order, int place, int user) {
        int before = place == 0 ? present() : order.get(place - 1);
        if (place == order.size()) {
            return hopS(before, user);
        }
        int after = order.get(place);
        return hopS(before, user) + hopS(user, after) - hopS(before, after);
    }

    /** The schedule if turning took no time, in the shortest order. */
    TdmaSchedule free() {
        return TdmaSchedule.listed(seen, snrPerWatt).inShortestOrder();
    }

    private TdmaSchedule along(int start, List<Integer> order) {
        double[] waitsS = new double[order.size()];
        Arrays.setAll(waitsS, i -> hopS(i == 0 ? start : order.get(i - 1), order.get(i)));
        return TdmaSchedule.waiting(seen, order, snrPerWatt, waitsS);
    }

    /** As {@link #along}, but tried on the antennas: a pan-tilt mount along the normal remembers its azimuth. */
    private TdmaSchedule tried(List<Integer> order) {
        MovingArray array = new MovingArray(seen);
        double[] waitsS = new double[order.size()];
        double nowS = 0;
        for (int i = 0; i < order.size(); i++) {
            waitsS[i] = Math.max(0, array.send(nowS, aim(order.get(i))).readyAtS() - nowS);
            nowS += waitsS[i];
        }
        return TdmaSchedule.waiting(seen, order, snrPerWatt, waitsS);
    }

    private double hopS(int from, int to) {
        if (hopsS.length == 0) {
            return turnS(from, to);
        }
        if (Double.isNaN(hopsS[from][to])) {
            hopsS[from][to] = turnS(from, to);
        }
        return hopsS[from][to];
    }

    private double turnS(int from, int to) {
        return from == present()
                ? new MovingArray(seen).send(0, aim(to)).readyAtS()
                : Scales.slowestTurnS(seen.hardware(), aims.get(from), aims.get(to));
    }

    private List<Vector3D> aim(int user) {
        return seen.users().get(user).aim();
    }

    /** Stands for the present boresights where a user's index is asked for. */
    private int present() {
        return snrPerWatt.length;
    }
}
