package slewsim.internal.sim.station;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.delivery.Burst;
import slewsim.internal.delivery.Interference;
import slewsim.internal.delivery.Receiver;
import slewsim.internal.delivery.Steering;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.ObservedUser;
import slewsim.model.Schedule;
import slewsim.policy.Objective;
import slewsim.policy.User;

/**
 * What the {@code ideal} policy would have delivered in a frame that has just ended, had it known the truth at the
 * frame's start. It meets the same motion, fading, backlogs and departures as the real plan did, but no neighbours,
 * and its rate follows its link.
 */
final class IdealBaseline {
    private IdealBaseline() {}

    static double idealBits(FrameObservation truth, List<UserFrame> userFrames) {
        if (userFrames.isEmpty()) {
            return 0;
        }
        Receiver receiver = new Receiver(truth.hardware().receiveArray());
        Schedule schedule = withOwnWeights(truth, userFrames).idealSchedule();
        double[] sentBits = new double[userFrames.size()];
        double startS = truth.timeS();
        for (Schedule.Group group : schedule.groups()) {
            List<Burst> slots = new ArrayList<>();
            for (Schedule.Member member : group.members()) {
                UserFrame frameWork = userFrames.get(member.user());
                double endS = Math.min(startS + group.lengthS(), Nanos.toSeconds(frameWork.endNanos()));
                slots.add(new Burst(frameWork.transmission(), member.powerW(), slots.size(), startS, endS, slots));
            }
            Steering steering =
                    Steering.following(slots.get(0).group(startS, startS + group.lengthS()), group.boresights());
            for (int i = 0; i < slots.size(); i++) {
                Schedule.Member member = group.members().get(i);
                ObservedUser user = userFrames.get(member.user()).truth();
                DoubleUnaryOperator rate = perWatt -> user.rateBps(member.powerW(), perWatt);
                double endS = slots.get(i).toS();
                if (endS > startS) {
                    Receiver.Stream stream = new Receiver.Stream(slots.get(i), rate, rate, false);
                    sentBits[member.user()] += receiver.receive(stream, steering, Interference.NONE, startS, endS)
                            .bits();
                }
            }
            startS += group.lengthS();
        }
        double total = 0;
        for (int m = 0; m < sentBits.length; m++) {
            ObservedUser user = userFrames.get(m).truth();
            double localBits = user.device()
                    .localBits(
                            schedule.allocation().shares().get(m).cpuHz(),
                            userFrames.get(m).presentS());
            double bits = Math.min(sentBits[m] + localBits, user.backlogBits());
            userFrames.get(m).user().endIdealFrame(bits);
            total += bits;
        }
        return total;
    }

    /** Fair weights follow what ideal motors have delivered. The real policy's would make them serve those whom it starves. */
    private static FrameObservation withOwnWeights(FrameObservation truth, List<UserFrame> userFrames) {
        if (truth.objective() != Objective.PROPORTIONAL_FAIR
                || truth.hardware().actuator().drive() == Actuator.Drive.IDEAL) {
            return truth;
        }
        double[] factors = truth.objectiveSpec()
                .factors(userFrames.stream()
                        .mapToDouble(work -> work.user().idealMeanBits())
                        .toArray());
        List<User> users = new ArrayList<>();
        for (ObservedUser user : truth.observedUsers()) {
            users.add(user.withWeight(user.ownWeight() * factors[users.size()]));
        }
        return truth.withUsers(users);
    }
}
