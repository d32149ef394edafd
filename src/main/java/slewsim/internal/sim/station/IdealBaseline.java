package slewsim.internal.sim.station;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import slewsim.internal.delivery.Burst;
import slewsim.internal.delivery.Interference;
import slewsim.internal.delivery.OwnSlot;
import slewsim.internal.delivery.Receiver;
import slewsim.internal.delivery.Steering;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.ObservedUser;
import slewsim.model.Share;

/**
 * What the {@code ideal} policy would have delivered in a frame that has just ended, had it known the truth at the
 * frame's start. It meets the same motion, fading, backlogs and departures as the real plan did, but no interference,
 * and its rate follows its link.
 */
final class IdealBaseline {
    private IdealBaseline() {}

    static double idealBits(FrameObservation truth, List<UserFrame> userFrames) {
        if (userFrames.isEmpty()) {
            return 0;
        }
        Receiver receiver = new Receiver(truth.hardware().budget());
        List<Share> shares = truth.mostBits(userFrames.stream()
                        .mapToDouble(work -> work.truth().link().aimedSnrPerWatt())
                        .toArray())
                .shares();
        double total = 0;
        double startS = truth.timeS();
        for (int m = 0; m < userFrames.size(); m++) {
            UserFrame frameWork = userFrames.get(m);
            ObservedUser user = frameWork.truth();
            Share share = shares.get(m);
            double endS = FastMath.min(startS + share.slotS(), Nanos.toSeconds(frameWork.endNanos()));
            double bits = user.device().localBits(share.cpuHz(), frameWork.presentS());
            if (endS > startS) {
                Transmission sent = frameWork.transmission();
                DoubleUnaryOperator rate = snrPerWatt -> user.rateBps(share.powerW(), snrPerWatt);
                Receiver.Stream stream = new Receiver.Stream(
                        new OwnSlot(sent, new Burst(share.powerW(), startS, endS), 0, List.of()),
                        rate,
                        rate,
                        false,
                        false);
                bits += receiver.receive(stream, Steering.following(sent), Interference.NONE, startS, endS)
                        .bits();
            }
            total += FastMath.min(bits, user.backlogBits());
            startS += share.slotS();
        }
        return total;
    }
}
