package slewsim.internal.sim;

import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.Motor;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.Rig;
import slewsim.internal.observe.Seen;
import slewsim.model.Share;

/**
 * What the {@code ideal} policy would have delivered in a frame that has just ended. It meets the same motion, fading
 * and departures as the real plan did, so a run's share of the ideal measures only its policy and its motors.
 */
final class Yardstick {
    private Yardstick() {}

    static double idealBits(Seen truth, List<Account> accounts) {
        if (accounts.isEmpty()) {
            return 0;
        }
        Rig rig = truth.hardware();
        List<Share> shares = truth.snapshot().allocateDynamic().shares();
        double bits = 0;
        double startS = truth.timeS();
        for (int m = 0; m < accounts.size(); m++) {
            Account account = accounts.get(m);
            Share share = shares.get(m);
            double endS = FastMath.min(startS + share.slotS(), Nanos.toSeconds(account.endNanos()));
            bits += account.truth().device().localBits(share.cpuHz(), account.presentS());
            if (endS > startS) {
                Motor[] motors = account.truth().aim().stream()
                        .map(aim -> Motor.idealAlong(aim, rig.array().cap()))
                        .toArray(Motor[]::new);
                bits += rig.receiver().bits(account.transmission(share.powerW()), motors, startS, endS);
            }
            startS += share.slotS();
        }
        return bits;
    }
}
