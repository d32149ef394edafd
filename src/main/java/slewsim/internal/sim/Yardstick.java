package slewsim.internal.sim;

import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.delivery.Receiver;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.Seen;
import slewsim.internal.observe.SeenUser;
import slewsim.model.Share;

/**
 * What the {@code ideal} policy would have delivered in a frame that has just ended, had it known the truth at the
 * frame's start. It meets the same motion, fading, backlogs and departures as the real plan did.
 */
final class Yardstick {
    private Yardstick() {}

    static double idealBits(Seen truth, List<Account> accounts) {
        if (accounts.isEmpty()) {
            return 0;
        }
        Receiver receiver = truth.hardware().receiver();
        List<Share> shares = truth.snapshot().allocateDynamic().shares();
        double total = 0;
        double startS = truth.timeS();
        for (int m = 0; m < accounts.size(); m++) {
            Account account = accounts.get(m);
            SeenUser user = account.truth();
            Share share = shares.get(m);
            double endS = FastMath.min(startS + share.slotS(), Nanos.toSeconds(account.endNanos()));
            double bits = user.device().localBits(share.cpuHz(), account.presentS());
            if (endS > startS) {
                Transmission sent =
                        account.channel().transmission(user, snrPerWatt -> user.rateBps(share.powerW(), snrPerWatt));
                bits += receiver.bits(sent, user.aim(), startS, endS);
            }
            total += FastMath.min(bits, user.backlogBits());
            startS += share.slotS();
        }
        return total;
    }
}
