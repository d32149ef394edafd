package slewsim.internal.sim.station;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.actuator.Motor;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.Assignment;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.sim.channel.Links;
import slewsim.internal.sim.channel.Site;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.network.Association;
import slewsim.internal.sim.network.Association.Cell;
import slewsim.internal.sim.network.ExpectedGain;
import slewsim.internal.sim.network.Medium;
import slewsim.internal.sim.network.NetworkSpec;
import slewsim.internal.sim.network.NetworkSpec.AssociationSpec;
import slewsim.internal.sim.network.StationReceiver;
import slewsim.internal.sim.record.FrameStart;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.UserRecord;
import slewsim.internal.sim.station.Decision.PlanSource;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.model.InputException;
import slewsim.model.Share;
import slewsim.policy.Plan;
import slewsim.policy.User;

/**
 * A base station in a run: its motors, its edge server and its links. The world tells it when a frame starts and whom
 * it serves. It observes them, asks for a plan, and sets the events that carry the plan out.
 */
public final class Station implements Cell {
    /** The parts of a station that a frame's slots act on. */
    record Parts(
            String id,
            StationHardware hardware,
            StationReceiver receiver,
            EventQueue events,
            MotorControl antennas,
            EdgeServer edge,
            Listener listener) {}

    /**
     * What a station shares with others.
     *
     * @param medium its band
     * @param learnsGain whether association asks what gain its policy will give
     */
    public record Shared(
            Site site, Medium medium, NetworkSpec network, ObjectiveSpec objective, Seeds seeds, boolean learnsGain) {}

    /**
     * A frame that has ended.
     *
     * @param interrupted the users who were on their way to it
     */
    public record Ended(StationFrame served, List<UserRecord> interrupted) {}

    private final StationSpec spec;
    private final Shared shared;
    private final PlanSource plans;
    private final Parts parts;
    private final Observer observer;
    private final Links links;
    private final ExpectedGain expected = new ExpectedGain();
    private @Nullable Frame frame;

    /** The work of users whose handover to it is not complete. */
    private @Nullable Frame interruption;

    public Station(StationSpec spec, Shared shared, PlanSource plans, EventQueue events, Listener listener) {
        StationHardware hardware = spec.hardware();
        MotorControl antennas = new MotorControl(
                spec.id(),
                hardware,
                Collections.nCopies(hardware.mounts(), hardware.actuator().atRest()),
                events,
                listener);

        this.spec = spec;
        this.shared = shared;
        this.plans = plans;
        this.links = new Links(
                hardware,
                shared.site(),
                user -> spec.stream(shared.seeds(), "fading", user).nextLong(),
                spec.knowledge().delayS());
        this.parts = new Parts(
                spec.id(),
                hardware,
                new StationReceiver(hardware, shared.network(), shared.medium(), links, antennas.motors()),
                events,
                antennas,
                new EdgeServer(events, spec.edge(), this::settleOnAir),
                listener);
        this.observer = new Observer(spec, shared, parts, links);
    }

    @Override
    public String id() {
        return spec.id();
    }

    @Override
    public Site site() {
        return links.site();
    }

    @Override
    public ReceiveArray receiveArray() {
        return spec.hardware().receiveArray();
    }

    /** Antennas without motors cannot be aimed, so they are always measured as they stand. */
    @Override
    public double meanSnrPerWatt(ActiveUser user, AssociationSpec.Measure measure) {
        double nowS = parts.events().nowS();
        Link link = links.mean(user, nowS);
        if (measure != AssociationSpec.Measure.PRESENT
                && spec.hardware().actuator().drive() != Drive.NONE) {
            return measure == AssociationSpec.Measure.AIMED ? link.aimedSnrPerWatt() : expected.snrPerWatt(link);
        }
        Motor[] motors = parts.antennas().motors();
        double snrPerWatt = 0;
        for (int k = 0; k < motors.length; k++) {
            snrPerWatt += link.snrPerWatt(k, motors[k].orientationAt(nowS));
        }
        return snrPerWatt;
    }

    /** Sets the antennas where its policy wants them before the run. */
    public void takePointing() {
        plans.initialPointing(observer.seen(observer.look(0, List.of()))).ifPresent(boresights -> {
            parts.antennas().place(boresights, spec.hardware().actuator());
            expected.start(
                    Stream.of(parts.antennas().motors()).map(Motor::target).toList());
        });
    }

    /** These users as they truly are, in a frame that starts now. */
    public FrameObservation truth(List<ActiveUser> users) {
        return observer.look(0, users).truth();
    }

    /** These users as its policy would be shown them, in a frame that starts now. */
    public FrameObservation seen(List<ActiveUser> users) {
        parts.receiver().startFrame(parts.events().nowNanos(), users);
        return observer.seen(observer.look(0, users));
    }

    /** Starts a frame now. {@code planned} runs once it has its plan. */
    public void startFrame(long index, Association.Users own, Runnable planned) {
        List<ActiveUser> users = own.served();
        UserLimit.fault(users.size(), spec.hardware().array().size()).ifPresent(fault -> {
            throw new InputException(
                    "users: in frame " + index + ", " + fault + "; a trace's coverage_m or ids can thin them");
        });
        parts.receiver().startFrame(parts.events().nowNanos(), users);
        links.tidy(index);
        if (!own.interrupted().isEmpty()) {
            interrupt(observer.look(index, own.interrupted()));
        }
        Observer.View view = observer.look(index, users);
        FrameObservation seen = observer.seen(view);
        if (users.isEmpty()) {
            carryOut(view, seen, Plan.builder(FrameStart.IDLE).build());
            planned.run();
            return;
        }
        Function<Plan, Optional<String>> check = plan ->
                PlanCheck.fault(seen, users, plan).or(() -> parts.antennas().fault(plan.commands()));
        plans.decide(new Decision(seen, check, plan -> {
            if (shared.learnsGain() && spec.hardware().actuator().drive() != Drive.NONE) {
                expected.observe(view.truth(), plan);
            }
            parts.antennas().replace(plan.commands());
            carryOut(view, seen, plan);
            planned.run();
        }));
    }

    /** Ends the frame under way. */
    public Ended endFrame() {
        Frame served = Objects.requireNonNull(frame);
        List<UserRecord> interrupted = interruption == null ? List.of() : interruption.closeUsers("");
        frame = null;
        interruption = null;
        StationFrame closed = served.close(spec.motorPower());
        observer.learn(closed);
        return new Ended(closed, interrupted);
    }

    /** Ends the run now. The work of a frame under way is credited, but the frame is not reported. */
    public void stop() {
        if (interruption != null) {
            interruption.settle();
            interruption = null;
        }
        if (frame != null) {
            frame.settle();
            parts.edge().catchUp();
            frame = null;
        }
    }

    /** A user has left the world. */
    public void forget(ActiveUser user) {
        links.forget(user);
    }

    /** A user who has left will not come back. */
    public void retire(String user) {
        observer.retire(user);
    }

    private void settleOnAir() {
        if (frame != null) {
            frame.settleOnAir();
        }
    }

    /** Users without a link compute as the objective would have them do without air time. No policy is asked. */
    private void interrupt(Observer.View view) {
        FrameObservation seen = observer.seen(view);
        List<User> users =
                seen.users().stream().map(user -> user.withFadingPower(k -> 0)).toList();
        FrameObservation cutOff = seen.withUsers(users);
        List<Share> shares = cutOff.solvers().allocate(new double[users.size()]).shares();
        Plan.Builder local = Plan.builder(FrameStart.IDLE);
        for (int m = 0; m < users.size(); m++) {
            local.share(users.get(m).id(), shares.get(m));
        }
        Plan plan = local.build();
        interruption = new Frame(parts, view.truth(), view.participants(), plan, Assignment.of(cutOff, plan));
        interruption.watchTasks();
    }

    private void carryOut(Observer.View view, FrameObservation seen, Plan plan) {
        FrameObservation truth = view.truth();
        frame = new Frame(parts, truth, view.participants(), plan, Assignment.of(seen, plan));
        frame.schedule();
        List<String> ids = truth.users().stream().map(User::id).toList();
        parts.listener()
                .frameStarted(new FrameStart(
                        truth.frame(),
                        truth.timeS(),
                        spec.id(),
                        ids,
                        plan,
                        List.of(parts.antennas().motors())));
    }
}
