package slewsim.internal.sim;

import org.jspecify.annotations.Nullable;
import slewsim.internal.delivery.Receiver;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.numeric.Nanos;
import slewsim.policy.Slot;

/**
 * The shared channel, on which one user transmits at a time.
 *
 * <p>Bits are integrated over time that has passed, whenever the motors are about to change or the slot ends. So
 * nothing here reads the world beyond now.
 */
final class Air {
    /** A slot under way. */
    private static final class Burst {
        final long frame;
        final Slot slot;
        final Account account;
        final Transmission transmission;
        final long startNanos;
        long settledNanos;
        double bits;

        Burst(long frame, Slot slot, Account account, long startNanos) {
            this.frame = frame;
            this.slot = slot;
            this.account = account;
            this.transmission = account.transmission(slot.powerW());
            this.startNanos = startNanos;
            this.settledNanos = startNanos;
        }
    }

    private final Receiver receiver;
    private final Antennas antennas;
    private final Agenda agenda;
    private final Listener listener;
    private @Nullable Burst burst;

    Air(Receiver receiver, Antennas antennas, Agenda agenda, Listener listener) {
        this.receiver = receiver;
        this.antennas = antennas;
        this.agenda = agenda;
        this.listener = listener;
    }

    /** Starts a slot, unless its user has left. */
    void start(long frame, Slot slot, Account account) {
        if (account.endNanos() > agenda.nowNanos()) {
            burst = new Burst(frame, slot, account, agenda.nowNanos());
            listener.slotStarted(agenda.nowS(), slot);
        }
    }

    /** Credits the slot under way with what it has carried up to now. */
    void settle() {
        if (burst != null && burst.settledNanos < agenda.nowNanos()) {
            double fromS = Nanos.toSeconds(burst.settledNanos);
            double bits = receiver.bits(burst.transmission, antennas.motors(), fromS, agenda.nowS());
            burst.account.sent(agenda.nowNanos() - burst.settledNanos, burst.slot.powerW(), bits);
            burst.bits += bits;
            burst.settledNanos = agenda.nowNanos();
        }
    }

    /** Ends the slot under way, if it is this user's. */
    void end(Account account) {
        Burst ending = burst;
        if (ending != null && ending.account.equals(account)) {
            settle();
            burst = null;
            Slot slot = ending.slot;
            double plannedBits = slot.lengthS() * account.truth().rateBps(slot.powerW(), slot.snrPerWatt());
            listener.slotEnded(new SlotRecord(
                    ending.frame,
                    slot.user(),
                    Nanos.toSeconds(ending.startNanos),
                    agenda.nowS(),
                    slot.powerW(),
                    plannedBits,
                    ending.bits));
        }
    }
}
