package slewsim.internal.sim;

import org.hipparchus.util.FastMath;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.SeenUser;
import slewsim.model.Device;

/** One user's books for one frame. */
final class Account {
    /** Delivered bits are good to this share, so only a larger shortfall counts as a missed minimum. */
    private static final double ACCURACY = 1e-4;

    private final Presence presence;
    private final SeenUser truth;
    private final double cpuHz;
    private final long startNanos;
    private final long frameEndNanos;
    private long endNanos;
    private double offloadedBits;
    private long airNanos;
    private double radiatedJ;

    Account(Presence presence, SeenUser truth, double cpuHz, long startNanos, long endNanos) {
        this.presence = presence;
        this.truth = truth;
        this.cpuHz = cpuHz;
        this.startNanos = startNanos;
        this.frameEndNanos = endNanos;
        this.endNanos = endNanos;
    }

    /** The user as it truly was at the frame's start. */
    SeenUser truth() {
        return truth;
    }

    /** When it stops taking part: at the frame's end, unless it has left. */
    long endNanos() {
        return endNanos;
    }

    double presentS() {
        return Nanos.toSeconds(endNanos - startNanos);
    }

    void leave(long nanos) {
        endNanos = FastMath.min(endNanos, nanos);
    }

    Transmission transmission(double powerW) {
        return presence.transmission(truth, snrPerWatt -> truth.rateBps(powerW, snrPerWatt));
    }

    void sent(long nanos, double powerW, double bits) {
        airNanos += nanos;
        radiatedJ += Nanos.toSeconds(nanos) * powerW;
        offloadedBits += bits;
    }

    UserRecord close() {
        Device device = presence.device();
        double slotS = Nanos.toSeconds(airNanos);
        double powerW = airNanos == 0 ? 0 : radiatedJ / slotS;
        double localBits = device.localBits(cpuHz, presentS());
        presence.delivered(localBits + offloadedBits);
        return new UserRecord(
                presence.id(),
                presence.track().positionAt(Nanos.toSeconds(startNanos)),
                truth.link().inReach(),
                presentS(),
                localBits,
                offloadedBits,
                slotS,
                powerW,
                cpuHz,
                device.sendingJ(powerW, slotS) + device.computingJ(cpuHz, presentS()),
                endNanos == frameEndNanos && localBits + offloadedBits < device.minBits() * (1 - ACCURACY));
    }
}
