package slewsim.internal.results.metrics;

import java.util.List;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/** Plain sums over the frames after the warm-up. */
final class Totals {
    long frames;
    long dynamicPlans;
    long idleFrames;
    long infeasibleFrames;
    long resolves;
    long minimumsMissed;
    long usersServed;
    long handovers;
    long pingPongs;

    double seconds;
    double bits;
    double plannedBits;
    double idealBits;
    double offloadedBits;
    double rotationLossBits;
    double pointingLossBits;
    double interferenceLossBits;

    double turningS;
    double turnedRad;
    double motorJ;
    double deviceJ;
    double radiatedJ;
    double airS;
    double outageS;
    double plannedAirS;

    /** The planned slots' SNR in dB, times their length. */
    double snrDbSeconds;

    /** The users' time: all of it, and the parts in which their links had a fault. */
    double presentS;

    double outOfReachS;
    double raisedS;
    double insideS;
    double pathlessS;

    /** The largest share of a user's power that an array received, and whose it was. */
    double strongestShare;

    String strongestUser = "";

    void add(FrameRecord frame, List<Handover> atItsStart) {
        frames++;
        seconds = frames * frame.lengthS();
        idleFrames += frame.users().isEmpty() ? 1 : 0;
        infeasibleFrames += frame.feasible() ? 0 : 1;
        handovers += atItsStart.size();
        atItsStart.forEach(handover -> pingPongs += handover.pingPong() ? 1 : 0);
        bits += frame.bits();
        plannedBits += frame.plannedBits();
        idealBits += frame.idealBits();
        turningS += frame.turningS();
        turnedRad += frame.turnedRad();
        motorJ += frame.motorEnergyJ();
        frame.stations().forEach(station -> add(station.plan()));
        frame.users().forEach(this::add);
    }

    private void add(Plan plan) {
        dynamicPlans += plan.mode().equals("dynamic") ? 1 : 0;
        resolves += plan.resolved() ? 1 : 0;
        for (Slot slot : plan.slots()) {
            plannedAirS += slot.lengthS();
            snrDbSeconds += slot.lengthS() * Decibels.of(1 + slot.powerW() * slot.snrPerWatt());
        }
    }

    private void add(UserRecord user) {
        minimumsMissed += user.missedMinimum() ? 1 : 0;
        usersServed += user.slotS() > 0 ? 1 : 0;
        offloadedBits += user.offloadedBits();
        rotationLossBits += user.rotationLossBits();
        pointingLossBits += user.pointingLossBits();
        interferenceLossBits += user.interferenceLossBits();
        deviceJ += user.energyJ();
        radiatedJ += user.powerW() * user.slotS();
        airS += user.slotS();
        outageS += user.outageS();
        presentS += user.presentS();
        outOfReachS += user.inReach() ? 0 : user.presentS();
        raisedS += user.link().raised() ? user.presentS() : 0;
        insideS += user.link().penetration().ignored().isEmpty() ? 0 : user.presentS();
        pathlessS += user.link().pathless() ? user.presentS() : 0;
        if (user.receivedShare() > strongestShare) {
            strongestShare = user.receivedShare();
            strongestUser = user.id();
        }
    }
}
