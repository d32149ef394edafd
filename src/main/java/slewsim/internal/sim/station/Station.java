package slewsim.internal.sim.station;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.Assignments;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.record.FrameStart;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.model.InputException;
import slewsim.policy.Plan;

/**
 * A base station in a run: its motors, its edge server and its links. The world tells it when a frame starts and whom
 * it serves. It observes them, asks for a plan, and sets the events that carry the plan out.
 */
public final class Station {
    private final StationSpec spec;
    private final Seeds seeds;
    private final PlanSource plans;
    private final StationParts parts;
    private final Observer observer;
    private final Propagation.Surroundings surroundings;
    private final Map<ActiveUser, ChannelHistory> links = new HashMap<>();
    private @Nullable Frame frame;

    public Station(
            StationSpec spec,
            Seeds seeds,
            ObjectiveSpec objective,
            PlanSource plans,
            EventQueue events,
            Listener listener) {
        StationHardware hardware = spec.hardware();
        this.spec = spec;
        this.seeds = seeds;
        this.plans = plans;
        this.parts = new StationParts(
                hardware,
                hardware.receiver(),
                events,
                new MotorControl(hardware, events, listener),
                new EdgeServer(events, spec.edge(), this::settleOnAir),
                listener,
                listener.wantsMeanSnr());
        this.observer = new Observer(spec, seeds, objective);
        this.surroundings =
                hardware.budget().propagation().around(hardware.array().pose(), spec.id(), seeds);
    }

    /** These users as they truly are, in a frame that starts now. */
    public FrameObservation truth(long index, List<ActiveUser> users) {
        return observe(index, linksTo(users)).truth();
    }

    /** Starts a frame now, for these users. {@code planned} runs once it has its plan. */
    public void startFrame(long index, List<ActiveUser> users, Runnable planned) {
        UserLimit.fault(users.size(), spec.hardware().array().size()).ifPresent(fault -> {
            throw new InputException(
                    "users: in frame " + index + ", " + fault + "; a trace's coverage_m or ids can thin them");
        });
        List<ChannelHistory> present = linksTo(users);
        Observer.Views views = observe(index, present);
        if (users.isEmpty()) {
            carryOut(views, present, Plan.builder(FrameStart.IDLE).build());
            planned.run();
            return;
        }
        plans.decide(new Decision(views.seen(), plan -> fault(views.seen(), users, plan), plan -> {
            parts.antennas().replace(plan.commands());
            carryOut(views, present, plan);
            planned.run();
        }));
    }

    /** Ends the frame under way, and reports it. */
    public void endFrame() {
        Frame ended = Objects.requireNonNull(frame);
        frame = null;
        parts.listener().frameEnded(ended.close(spec.motorPower()));
    }

    /** Ends the run now. The work of a frame under way is credited, but the frame is not reported. */
    public void stop() {
        if (frame != null) {
            frame.settle();
            parts.edge().catchUp();
            frame = null;
        }
    }

    /** A user has left the world. */
    public void forget(ActiveUser user) {
        links.remove(user);
    }

    private List<ChannelHistory> linksTo(List<ActiveUser> users) {
        List<ChannelHistory> present = new ArrayList<>(users.size());
        for (ActiveUser user : users) {
            present.add(links.computeIfAbsent(
                    user, unlinked -> new ChannelHistory(user, spec.hardware().budget(), surroundings, seeds)));
        }
        return present;
    }

    private Observer.Views observe(long index, List<ChannelHistory> present) {
        return observer.observe(
                index,
                parts.events().nowS(),
                present,
                List.of(parts.antennas().motors()),
                parts.edge().state());
    }

    private Optional<String> fault(FrameObservation seen, List<ActiveUser> users, Plan plan) {
        return PlanCheck.fault(seen, users, plan).or(() -> parts.antennas().fault(plan.commands()));
    }

    private void settleOnAir() {
        if (frame != null) {
            frame.settleOnAir();
        }
    }

    private void carryOut(Observer.Views views, List<ChannelHistory> present, Plan plan) {
        FrameObservation truth = views.truth();
        frame = new Frame(parts, truth, present, plan, Assignments.of(views.seen(), plan));
        frame.schedule();
        List<String> ids = present.stream().map(link -> link.user().id()).toList();
        parts.listener()
                .frameStarted(new FrameStart(
                        truth.frame(),
                        truth.timeS(),
                        ids,
                        plan,
                        List.of(parts.antennas().motors())));
    }
}
