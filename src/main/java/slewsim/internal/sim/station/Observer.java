package slewsim.internal.sim.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.random.RandomGenerator;
import slewsim.internal.actuator.Motor;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.FrameObservation.MeasuredInterference;
import slewsim.internal.observe.FrameObservation.PriorKnowledge;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.observe.ObservedUser;
import slewsim.internal.observe.ObservedUser.UserState;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.sim.channel.ChannelHistory;
import slewsim.internal.sim.network.StationReceiver;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.user.ActiveUser;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.group.GroupMargin;
import slewsim.internal.workload.server.ServerState;

/** Looks at the users as a frame starts: once for the truth, and once as the station's knowledge allows. */
final class Observer {

    private final StationSpec spec;
    private final StationReceiver receiver;
    private final Seeds seeds;
    private final ObjectiveSpec objective;
    private final Knowledge knowledge;
    private final PriorKnowledge prior;
    private final StationHardware believed;
    private final DryRun predictor;
    private final RandomGenerator policyRandom;
    private final Map<String, RandomGenerator> positionNoise = new HashMap<>();
    private GroupMargin margin;

    Observer(StationSpec spec, Seeds seeds, ObjectiveSpec objective, StationReceiver receiver) {
        this.receiver = receiver;
        this.seeds = seeds;
        this.objective = objective;
        this.spec = spec;
        this.predictor = new DryRun(receiver.spec());
        this.knowledge = spec.knowledge();
        this.prior = new PriorKnowledge(
                knowledge.planningDelayS(),
                spec.motorPower().movingW() - spec.motorPower().idleW(),
                spec.survey(),
                GroupMargin.NONE);
        boolean hasMargin = spec.hardware().plansRates() && spec.hardware().streams() > 1;
        this.margin = new GroupMargin(knowledge.isBlind(), hasMargin ? GroupMargin.FIRST_MARGIN_DB : 0);
        this.believed = knowledge.believed(spec.hardware());
        this.policyRandom = spec.stream(seeds, "policy", "");
    }

    /** The users as they are. */
    FrameObservation truth(
            long frame, double nowS, List<ChannelHistory> present, List<Motor> motors, ServerState server) {
        double[] meanBits = new double[present.size()];
        Arrays.setAll(meanBits, m -> present.get(m).user().meanBits());
        double[] factors = objective.factors(meanBits);
        ObservedUser[] users = new ObservedUser[factors.length];
        for (int m = 0; m < users.length; m++) {
            ChannelHistory history = present.get(m);
            ActiveUser user = history.user();
            UserState state = user.state(history.future(nowS));
            Demand usable = objective.usable(
                    new Demand(user.device(), user.backlogBits(), knowledge.headroom()), state.batteryJ());
            Demand demand = factors[m] == 1 ? usable : usable.withWeight(state.ownWeight() * factors[m]);
            HeldChannel now = history.at(nowS);
            users[m] = new ObservedUser(spec.hardware().receiveArray(), state, demand, now.positionM(), now);
        }
        return new FrameObservation(
                spec.id(),
                spec.hardware(),
                objective,
                frame,
                nowS,
                0,
                prior,
                List.of(users),
                motors,
                server,
                MeasuredInterference.NONE,
                policyRandom,
                predictor);
    }

    /** The same users as the station's knowledge allows. Only this goes to the policy. */
    FrameObservation seen(FrameObservation truth, List<ChannelHistory> present) {
        if (knowledge.perfect() && !receiver.hasNeighbours() && margin.marginDb() == 0) {
            return truth.inServiceOrder();
        }
        double nowS = truth.timeS();
        List<ObservedUser> users = new ArrayList<>();
        for (ChannelHistory history : present) {
            ObservedUser real = truth.observedUsers().get(users.size());
            HeldChannel then = knowledge.delayS() == 0 ? real.channel() : history.at(nowS - knowledge.delayS());
            users.add(real.seenBy(
                    believed.receiveArray(), blurred(history.user(), then.positionM()), known(history.user(), then)));
        }
        return new FrameObservation(
                        spec.id(),
                        believed,
                        objective,
                        truth.frame(),
                        nowS,
                        Math.min(nowS, knowledge.delayS()),
                        prior.with(margin),
                        users,
                        truth.motors(),
                        truth.serverState(),
                        receiver.measured(),
                        policyRandom,
                        predictor)
                .inServiceOrder();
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

    private Vector3D blurred(ActiveUser user, Vector3D positionM) {
        if (knowledge.positionErrorM() == 0) {
            return positionM;
        }
        RandomGenerator noise =
                positionNoise.computeIfAbsent(user.id(), id -> spec.stream(seeds, "position error", id));
        return positionM.add(
                knowledge.positionErrorM(),
                new Vector3D(noise.nextGaussian(), noise.nextGaussian(), noise.nextGaussian()));
    }

    private HeldChannel known(ActiveUser user, HeldChannel exact) {
        return (knowledge.csi() == Knowledge.Csi.INSTANT ? exact : exact.withFade(Fade.NONE))
                .under(receiver.riseFor(user));
    }
}
