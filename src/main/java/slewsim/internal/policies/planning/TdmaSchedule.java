package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.observe.Scheduler;
import slewsim.model.Allocation;
import slewsim.model.Share;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.User;

/** Who transmits when in one frame: an allocation, laid out in an order. Users are known by their index. */
public final class TdmaSchedule {
    /**
     * The part of a frame that belongs to one user.
     *
     * @param user its index in the observation
     */
    public record SlotInterval(int user, double startS, double endS) {
        public double middleS() {
            return (startS + endS) / 2;
        }

        public double lengthS() {
            return endS - startS;
        }
    }

    private final Observation seen;
    private final List<Integer> order;
    private final double[] snrPerWatt;
    private final Allocation allocation;
    private final double airS;
    private final double[] waitsS;
    private final List<SlotInterval> intervals;
    private @Nullable Utility utility;

    private TdmaSchedule(
            Observation seen,
            List<Integer> order,
            double[] snrPerWatt,
            Allocation allocation,
            double airS,
            double[] waitsS) {
        this.seen = seen;
        this.order = order;
        this.snrPerWatt = snrPerWatt;
        this.allocation = allocation;
        this.airS = airS;
        this.waitsS = waitsS.clone();
        List<SlotInterval> laid = new ArrayList<>();
        double startS = 0;
        for (int i = 0; i < order.size(); i++) {
            double slotS = share(order.get(i)).slotS();
            startS += waitsS[i];
            if (startS + slotS > startS) {
                laid.add(new SlotInterval(order.get(i), startS, startS + slotS));
            }
            startS += slotS;
        }
        this.intervals = Collections.unmodifiableList(laid);
    }

    /** The whole frame, shared among all users at these values of γ, in the observation's order. */
    public static TdmaSchedule listed(Observation seen, double[] snrPerWatt) {
        return backToBack(seen, IntStream.range(0, snrPerWatt.length).boxed().toList(), snrPerWatt);
    }

    /** As {@link #listed}, with the antennas where commands for these targets lead. */
    public static TdmaSchedule holding(Observation seen, List<Vector3D> targets) {
        return listed(
                seen,
                gainsAlong(
                        seen, targets.stream().map(seen.hardware()::reachable).toList()));
    }

    /** The whole frame, shared among the users in {@code order}. The others only compute. */
    public static TdmaSchedule backToBack(Observation seen, List<Integer> order, double[] snrPerWatt) {
        return waiting(seen, order, snrPerWatt, new double[order.size()]);
    }

    /** As {@link #backToBack}, with a silence before each user in the order. */
    public static TdmaSchedule waiting(Observation seen, List<Integer> order, double[] snrPerWatt, double[] waitsS) {
        double[] admitted = new double[snrPerWatt.length];
        double leftS = seen.frameS();
        for (int i = 0; i < order.size(); i++) {
            admitted[order.get(i)] = snrPerWatt[order.get(i)];
            leftS -= waitsS[i];
        }
        double airS = Math.max(0, leftS);
        return new TdmaSchedule(
                seen, order, admitted, Scheduler.of(seen).allocate(order, admitted, airS), airS, waitsS);
    }

    /** The air time that its allocation shares out. */
    double airS() {
        return airS;
    }

    Allocation allocation() {
        return allocation;
    }

    /** What the same users would get in another air time. */
    Allocation allocationIn(double otherAirS) {
        return Scheduler.of(seen).allocate(order, snrPerWatt, otherAirS);
    }

    /** Each user's γ with all antennas aimed at it. */
    public static double[] aimedGains(Observation seen) {
        return gains(seen.users(), user -> user.snrPerWatt(user.aim()));
    }

    /** Each user's γ with the antennas along these boresights. */
    public static double[] gainsAlong(Observation seen, List<Vector3D> boresights) {
        return gains(seen.users(), user -> user.snrPerWatt(boresights));
    }

    private static double[] gains(List<User> users, ToDoubleFunction<User> gain) {
        double[] gains = new double[users.size()];
        Arrays.setAll(gains, m -> gain.applyAsDouble(users.get(m)));
        return gains;
    }

    /** These users in the order that takes the least turning from the present boresights. */
    public static List<Integer> shortestOrder(Observation seen, List<Integer> users) {
        List<User> all = seen.users();
        return seen.solvers().shortestOrder(users.stream().map(all::get).toList()).stream()
                .map(all::indexOf)
                .toList();
    }

    /** The same shares, back to back in the order that takes the least turning. */
    public TdmaSchedule inShortestOrder() {
        List<Integer> shortest = shortestOrder(seen, served());
        return new TdmaSchedule(seen, shortest, snrPerWatt, allocation, airS, new double[shortest.size()]);
    }

    /** The same order and waits, allocated for other gains. */
    TdmaSchedule forGains(double[] other) {
        return waiting(seen, order, other, waitsS);
    }

    public Observation seen() {
        return seen;
    }

    /** The users who may be served, in their order. */
    public List<Integer> order() {
        return order;
    }

    /** The users who are, in their order. */
    public List<Integer> served() {
        return intervals.stream().map(SlotInterval::user).toList();
    }

    /** One for each user who is served, by time. */
    public List<SlotInterval> intervals() {
        return intervals;
    }

    public Share share(int user) {
        return allocation.shares().get(user);
    }

    /** The γ that a user's share was allocated for. */
    public double snrPerWatt(int user) {
        return snrPerWatt[user];
    }

    /** The bits that a user computes itself. */
    public double localBits(int user) {
        return seen.users().get(user).device().localBits(share(user).cpuHz(), seen.frameS());
    }

    /** The steady γ at which a user's share would bring {@code bits}. One who does not transmit keeps its γ. */
    public double effectiveGain(int index, double bits) {
        Share share = share(index);
        if (share.slotS() * share.powerW() == 0) {
            return snrPerWatt[index];
        }
        User user = seen.users().get(index);
        double meanBps = Math.max(0, bits - localBits(index)) / share.slotS();
        double snr = Exponential.minusOne(meanBps / Scales.bitsPerNat(user));
        return Math.min(user.snrPerWatt(user.aim()), snr / share.powerW());
    }

    /** What it brings if those values of γ hold. */
    public Utility utility() {
        if (utility == null) {
            utility = Utility.of(seen, bits());
        }
        return utility;
    }

    /** Whether it brings more than another. */
    boolean beats(TdmaSchedule other) {
        return utility().beats(other.utility());
    }

    /** A plan with the CPU speeds and task portions, and as yet no slots or commands. */
    public Plan.Builder computing(String mode) {
        Plan.Builder plan = Plan.builder(mode).feasible(allocation.feasible());
        List<User> users = seen.users();
        for (int m = 0; m < users.size(); m++) {
            plan.share(users.get(m).id(), share(m));
        }
        return plan;
    }

    /** A plan with the CPU speeds and the slots, and as yet no commands. */
    public Plan.Builder serving(String mode) {
        Plan.Builder plan = computing(mode);
        for (SlotInterval interval : intervals) {
            int m = interval.user();
            plan.serve(seen.users().get(m), share(m), interval.startS(), snrPerWatt[m]);
        }
        return plan;
    }

    /** What each user is allocated. */
    public double[] bits() {
        double[] bits = new double[snrPerWatt.length];
        Arrays.setAll(bits, m -> share(m).bits());
        return bits;
    }
}
