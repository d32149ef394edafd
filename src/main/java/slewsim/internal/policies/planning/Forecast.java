package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import slewsim.internal.policies.planning.TdmaSchedule.SlotInterval;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Slot;
import slewsim.policy.User;

/** An observation, with where its users are expected to be as time goes on. Users are known by their index in it. */
public final class Forecast {
    private final Observation observed;
    private final boolean predicts;
    private final Observation seen;
    private final Map<String, Integer> indices = new HashMap<>();
    /** Empty if all users stand still. */
    private final List<Trajectory> trajectories;

    private Forecast(Observation observed, boolean predicts, List<Trajectory> trajectories) {
        this.observed = observed;
        this.predicts = predicts;
        this.trajectories = trajectories;
        this.seen = trajectories.isEmpty()
                ? observed
                : observed.withUsers(trajectories.stream()
                        .map(way -> way.near(observed.frameS() / 2))
                        .toList());
    }

    /** The forecast in which all users stay where they were seen. */
    public static Forecast still(Observation seen) {
        return new Forecast(seen, false, List.of());
    }

    /** A source of forecasts for one run, which follows the users from frame to frame and forgets those who are gone. */
    public static Function<Observation, Forecast> extrapolating() {
        Map<String, PositionHistory> histories = new HashMap<>();
        return seen -> {
            histories.keySet().retainAll(seen.users().stream().map(User::id).collect(Collectors.toSet()));
            List<Trajectory> trajectories = new ArrayList<>();
            for (User user : seen.users()) {
                PositionHistory history = histories.computeIfAbsent(user.id(), id -> new PositionHistory());
                history.add(seen.timeS() - seen.ageS(), user.positionM());
                trajectories.add(Trajectory.of(user, history.bestLine(), seen.timeS()));
            }
            boolean moves = trajectories.stream().anyMatch(way -> way.moves(seen.frameS()));
            return new Forecast(seen, true, moves ? trajectories : List.of());
        };
    }

    /** The observation as it came, with the users where they were seen. */
    public Observation observed() {
        return observed;
    }

    /** Whether users who move are expected to go on. */
    public boolean predicts() {
        return predicts;
    }

    /** The observation, with the users where they are expected half-way through the frame. */
    public Observation seen() {
        return seen;
    }

    /** Whether anybody is expected to move. */
    public boolean moves() {
        return !trajectories.isEmpty();
    }

    /** A user where it is expected at a time from the frame's start, with the fading that it has now. */
    public User userAt(int index, double atS) {
        return moves() ? trajectories.get(index).near(atS) : seen.users().get(index);
    }

    /** A user where it is expected in a later frame, with its mean fading. One who will have left has no signal. */
    public User userLater(int index, double atS) {
        User user = seen.users().get(index);
        return moves()
                ? trajectories.get(index).later(atS).orElseGet(() -> user.withFadingPower(k -> 0))
                : user.withFadingPower(k -> 1);
    }

    /** The angle by which a user is expected to move during the frame. */
    double sweptRad(int index) {
        return moves()
                ? Scales.angleRad(
                        trajectories.get(index).positionM(0),
                        trajectories.get(index).positionM(seen.frameS()))
                : 0;
    }

    int indexOf(String user) {
        if (indices.isEmpty()) {
            seen.users().forEach(one -> indices.put(one.id(), indices.size()));
        }
        return Objects.requireNonNull(indices.get(user));
    }

    /** The observation, with each user where it is expected half-way through its slot, if it has one. */
    public Observation during(List<SlotInterval> intervals) {
        if (!moves()) {
            return seen;
        }
        List<User> users = new ArrayList<>(seen.users());
        intervals.forEach(interval -> users.set(interval.user(), userAt(interval.user(), interval.middleS())));
        return seen.withUsers(users);
    }

    /** What a plan is expected to bring, turning included. */
    public Utility utilityOf(Plan plan) {
        return Utility.of(seen, predictBits(plan));
    }

    /** Whether one plan is expected to serve the objective better than another, turning included. */
    public boolean prefers(Plan one, Plan other) {
        return utilityOf(one).beats(utilityOf(other));
    }

    /** The bits that each user is expected to get under a plan. */
    public double[] predictBits(Plan plan) {
        return (moves() ? during(spans(plan)) : seen).solvers().predictBits(PlannedRates.safe(this, plan));
    }

    /** For each user with a slot, the time from its first slot's start to its last one's end. */
    private List<SlotInterval> spans(Plan plan) {

        Map<String, SlotInterval> spans = new LinkedHashMap<>();
        for (Slot slot : plan.slots()) {
            spans.merge(
                    slot.user(),
                    new SlotInterval(indexOf(slot.user()), slot.startS(), slot.endS()),
                    (first, last) -> new SlotInterval(first.user(), first.startS(), last.endS()));
        }
        return List.copyOf(spans.values());
    }
}
