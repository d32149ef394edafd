package slewsim.internal.sim;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import slewsim.internal.mobility.Track;
import slewsim.internal.observe.Rig;
import slewsim.internal.observe.Seen;
import slewsim.internal.observe.SeenUser;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/**
 * The base station in a run. At each frame's start it observes the users, asks the policy for a plan and checks it;
 * events then carry the plan out. Whoever moves the users tells it who joins and leaves.
 */
final class Station {
    private final StationSpec spec;
    private final Rig rig;
    private final Agenda agenda;
    private final Listener listener;
    private final Antennas antennas;
    private final Air air;
    private final Policy policy;
    private final RandomGenerator policyRandom;
    private final NavigableMap<Integer, Presence> present = new TreeMap<>();
    private @Nullable Frame frame;

    Station(StationSpec spec, Agenda agenda, Listener listener) {
        this.spec = spec;
        this.rig = spec.rig();
        this.agenda = agenda;
        this.listener = listener;
        this.antennas = new Antennas(rig, agenda, listener);
        this.air = new Air(rig.receiver(), antennas, agenda, listener);
        this.policy = spec.policy().get();
        this.policyRandom = spec.seeds().stream("policy", "");
    }

    /** Schedules the first frame, at time 0. */
    void start() {
        agenda.at(0, Phase.FRAME_START, () -> startFrame(0));
    }

    /** A user is present from now on, and takes part from the next frame's start. {@code rank} orders the users. */
    void join(int rank, UserSpec user, Track track) {
        present.put(rank, new Presence(user, track, rig, spec.seeds(), agenda.nowNanos()));
        listener.userJoined(agenda.nowS(), user.id());
    }

    /** A user is gone from now on. Its slot and its computing stop at once. */
    void leave(int rank) {
        Presence user = Objects.requireNonNull(present.remove(rank));
        if (frame != null) {
            frame.account(user.id()).ifPresent(account -> {
                air.end(account);
                account.leave(agenda.nowNanos());
            });
        }
        listener.userLeft(agenda.nowS(), user.id());
    }

    /** The truth about the users who are present now, as a frame that starts now would find it. */
    Seen observe(long index) {
        List<SeenUser> users = present.values().stream()
                .map(user -> user.enterFrame(agenda.nowS()))
                .toList();
        return new Seen(rig, index, agenda.nowS(), 0, users, List.of(antennas.motors()), policyRandom);
    }

    private void startFrame(long index) {
        Seen truth = observe(index);
        Plan plan = Plan.builder(FrameStart.IDLE).build();
        if (!present.isEmpty()) {
            plan = plan(truth);
            antennas.replace(plan.commands());
        }
        Frame started = new Frame(truth, List.copyOf(present.values()), plan, agenda.nowNanos());
        frame = started;
        List<String> ids = present.values().stream().map(Presence::id).toList();
        listener.frameStarted(new FrameStart(index, agenda.nowS(), ids, plan, truth.motors()));

        antennas.schedule(index, started.endNanos(), air::settle);
        started.schedule(agenda, air);
        Antennas.Effort before = antennas.effort();
        agenda.at(started.endNanos(), Phase.FRAME_END, () -> endFrame(started, index, before));
    }

    private void endFrame(Frame ended, long index, Antennas.Effort before) {
        frame = null;
        listener.frameEnded(ended.close(antennas.effort().since(before)));
        if (index + 1 < spec.frames()) {
            agenda.at(agenda.nowNanos(), Phase.FRAME_START, () -> startFrame(index + 1));
        } else {
            agenda.clear();
        }
    }

    private Plan plan(Seen seen) {
        Plan plan;
        try {
            plan = Objects.requireNonNull(policy.plan(seen), "it returned null in place of a plan");
        } catch (RuntimeException e) {
            throw new PlanRefusedException(spec.policyName(), seen.frame(), "it failed with " + e, e);
        }
        Optional<String> fault = PlanCheck.fault(rig, seen.seenUsers(), plan);
        if (fault.isPresent()) {
            throw new PlanRefusedException(spec.policyName(), seen.frame(), "plan refused: " + fault.get(), null);
        }
        return plan;
    }
}
