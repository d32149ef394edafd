package slewsim.internal.sim;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.Seen;
import slewsim.internal.observe.SeenUser;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/** One frame from its start to its end: the plan, and an account for each user who takes part. */
final class Frame {
    private final Seen truth;
    private final Plan plan;
    private final long startNanos;
    private final Map<String, Account> accounts = new LinkedHashMap<>();

    /** {@code truth} lists the same users as {@code present}, in the same order. */
    Frame(Seen truth, List<Presence> present, Plan plan, long startNanos) {
        this.truth = truth;
        this.plan = plan;
        this.startNanos = startNanos;
        for (int m = 0; m < present.size(); m++) {
            Presence user = present.get(m);
            double cpuHz = plan.cpuHz().getOrDefault(user.id(), 0.0);
            accounts.put(user.id(), new Account(user, truth.seenUsers().get(m), cpuHz, startNanos, endNanos()));
        }
    }

    long endNanos() {
        return startNanos + truth.hardware().frameNanos();
    }

    Optional<Account> account(String user) {
        return Optional.ofNullable(accounts.get(user));
    }

    /** Puts the slots on the agenda. Each is shortened to whole nanoseconds, so that no budget is exceeded. */
    void schedule(Agenda agenda, Air air) {
        long freeNanos = startNanos;
        for (Slot slot : plan.slots()) {
            Account account = account(slot.user()).orElseThrow();
            long fromNanos = FastMath.max(freeNanos, startNanos + Nanos.floor(slot.startS()));
            long toNanos = FastMath.min(endNanos(), fromNanos + Nanos.floor(slot.lengthS()));
            if (toNanos > fromNanos) {
                agenda.at(fromNanos, Phase.SLOT_START, () -> air.start(truth.frame(), slot, account));
                agenda.at(toNanos, Phase.SLOT_END, () -> air.end(account));
                freeNanos = toNanos;
            }
        }
    }

    FrameRecord close(Antennas.Effort effort) {
        List<Account> books = List.copyOf(accounts.values());
        double idealBits = Yardstick.idealBits(truth, books);
        List<UserRecord> users = books.stream().map(Account::close).toList();
        return new FrameRecord(
                truth.frame(),
                truth.timeS(),
                truth.frameS(),
                plan,
                users,
                plannedBits(),
                idealBits,
                effort.turningS(),
                effort.turnedRad());
    }

    private double plannedBits() {
        double bits = 0;
        for (Slot slot : plan.slots()) {
            bits += slot.lengthS()
                    * account(slot.user()).orElseThrow().truth().rateBps(slot.powerW(), slot.snrPerWatt());
        }
        for (SeenUser user : truth.seenUsers()) {
            bits += user.device().localBits(plan.cpuHz().getOrDefault(user.id(), 0.0), truth.frameS());
        }
        return bits;
    }
}
