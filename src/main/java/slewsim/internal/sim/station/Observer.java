package slewsim.internal.sim.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import slewsim.internal.actuator.Motor;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.FrameObservation.Context;
import slewsim.internal.observe.FrameObservation.MeasuredInterference;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.observe.ObservedUser.UserState;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.sim.channel.ChannelHistory;
import slewsim.internal.sim.channel.Links;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.group.GroupMargin;

/** Looks at the users as a frame starts: once for the truth, and once as the station's knowledge allows. */
final class Observer {

    /** The users at a frame's start, as they are. */
    record View(List<ChannelHistory> present, FrameObservation truth) {
        List<Frame.Participant> participants() {
            List<Frame.Participant> all = new ArrayList<>(present.size());
            for (ChannelHistory history : present) {
                all.add(new Frame.Participant(
                        history.user(),
                        history.transmission(
                                truth.observedUsers().get(all.size()).link())));
            }
            return all;
        }
    }

    private final StationSpec spec;
    private final Station.Shared shared;
    private final Station.Parts parts;
    private final Links links;
    private final Knowledge knowledge;
    private final StationHardware believed;
    private final Context context;
    private final Map<String, RandomGenerator> positionNoise = new HashMap<>();
    private GroupMargin margin;

    Observer(StationSpec spec, Station.Shared shared, Station.Parts parts, Links links) {
        this.spec = spec;
        this.shared = shared;
        this.parts = parts;
        this.links = links;
        this.knowledge = spec.knowledge();
        this.believed = knowledge.believed(spec.hardware());
        this.context = new Context(
                spec.id(),
                shared.objective(),
                knowledge.planningDelayS(),
                spec.motorPower().movingW() - spec.motorPower().idleW(),
                spec.survey(),
                spec.stream(shared.seeds(), "policy", ""),
                new DryRun(shared.network()));
        boolean hasMargin = spec.hardware().plansRates() && spec.hardware().streams() > 1;
        this.margin = new GroupMargin(knowledge.isBlind(), hasMargin ? GroupMargin.FIRST_MARGIN_DB : 0);
    }

    /** These users, in a frame that starts now. */
    View look(long frame, List<ActiveUser> users) {
        double nowS = parts.events().nowS();
        double[] meanBits = new double[users.size()];
        Arrays.setAll(meanBits, m -> users.get(m).meanBits());
        double[] factors = shared.objective().factors(meanBits);
        List<ChannelHistory> present = new ArrayList<>(users.size());
        List<ObservedUser> real = new ArrayList<>(users.size());
        for (ActiveUser user : users) {
            ChannelHistory history = links.to(user, parts.events().nowNanos());
            real.add(truth(history, nowS, factors[present.size()]));
            present.add(history);
        }
        List<Motor> motors = List.of(parts.antennas().motors());
        return new View(
                present,
                new FrameObservation(
                        context,
                        spec.hardware(),
                        frame,
                        nowS,
                        0,
                        real,
                        motors,
                        parts.edge().state(),
                        MeasuredInterference.NONE,
                        GroupMargin.NONE));
    }

    /** The same users as the station's knowledge allows. Only this goes to the policy. */
    FrameObservation seen(View view) {
        FrameObservation truth = view.truth();
        if (knowledge.perfect() && !parts.receiver().hasNeighbours() && margin.marginDb() == 0) {
            return truth.inServiceOrder();
        }
        double nowS = truth.timeS();
        List<ObservedUser> users = new ArrayList<>();
        truth.observedUsers()
                .forEach(real -> users.add(known(real, view.present().get(users.size()), nowS)));
        double ageS = Math.min(nowS, knowledge.delayS());
        MeasuredInterference measured = parts.receiver().measured();
        FrameObservation seen = new FrameObservation(
                context,
                believed,
                truth.frame(),
                nowS,
                ageS,
                users,
                truth.motors(),
                truth.serverState(),
                measured,
                margin);
        return seen.inServiceOrder();
    }

    /** Learns from a frame that has ended. */
    void learn(StationFrame frame) {
        if (margin.marginDb() > 0) {
            double outageShare = frame.groupOutageShare();
            margin = Double.isNaN(outageShare) ? margin.untried() : margin.after(outageShare);
        }
    }

    /** A user will not come back, so its stream of errors can go. */
    void retire(String user) {
        positionNoise.remove(user);
    }

    private ObservedUser truth(ChannelHistory history, double nowS, double weightFactor) {
        ActiveUser user = history.user();
        UserState state = user.state(history.future(nowS));
        Demand usable = shared.objective()
                .usable(new Demand(user.device(), user.backlogBits(), knowledge.headroom()), state.batteryJ());
        Demand demand = weightFactor == 1 ? usable : usable.withWeight(state.ownWeight() * weightFactor);
        HeldChannel now = history.at(nowS);
        return new ObservedUser(spec.hardware().receiveArray(), state, demand, now.positionM(), now);
    }

    private ObservedUser known(ObservedUser real, ChannelHistory history, double nowS) {
        HeldChannel then = knowledge.delayS() == 0 ? real.channel() : history.at(nowS - knowledge.delayS());
        Vector3D positionM = then.positionM();
        if (knowledge.positionErrorM() > 0) {
            RandomGenerator noise =
                    positionNoise.computeIfAbsent(real.id(), id -> spec.stream(shared.seeds(), "position error", id));
            positionM = positionM.add(
                    knowledge.positionErrorM(),
                    new Vector3D(noise.nextGaussian(), noise.nextGaussian(), noise.nextGaussian()));
        }
        HeldChannel faded = knowledge.csi() == Knowledge.Csi.INSTANT ? then : then.withFade(Fade.NONE);
        return real.seenBy(
                believed.receiveArray(), positionM, faded.under(parts.receiver().riseFor(history.user())));
    }
}
