package slewsim.internal.sim;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.MotorPower;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.Seen;
import slewsim.internal.observe.SeenUser;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/** One frame from its start to its end: the plan, and an account for each user who takes part. */
final class Frame {
    private final Stage stage;
    private final Seen truth;
    private final Plan plan;
    private final long startNanos;
    private final long endNanos;
    private final Antennas.Effort effortBefore;
    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private @Nullable Account onAir;

    /** Starts it now. {@code truth} lists the same users as {@code present}, in the same order. */
    Frame(Stage stage, Seen truth, List<Presence> present, Plan plan) {
        this.stage = stage;
        this.truth = truth;
        this.plan = plan;
        this.startNanos = stage.agenda().nowNanos();
        this.endNanos = startNanos + stage.rig().frameNanos();
        this.effortBefore = stage.antennas().effort();
        for (int m = 0; m < present.size(); m++) {
            Presence user = present.get(m);
            Account account =
                    new Account(stage, truth.frame(), user, truth.seenUsers().get(m), cpuHz(user.id()));
            accounts.put(user.id(), account);
            user.beginFrame(account);
        }
    }

    long endNanos() {
        return endNanos;
    }

    /** Puts the plan on the agenda. Each slot is shortened to whole nanoseconds, so that no budget is exceeded. */
    void schedule() {
        stage.antennas().schedule(truth.frame(), endNanos, this::beforeMotorChanges);
        accounts.values().forEach(Account::watchTasks);
        long freeNanos = startNanos;
        for (Slot slot : plan.slots()) {
            Account account = Objects.requireNonNull(accounts.get(slot.user()));
            long fromNanos = FastMath.max(freeNanos, startNanos + Nanos.floor(slot.startS()));
            long toNanos = FastMath.min(endNanos, fromNanos + Nanos.floor(slot.lengthS()));
            double freeS = Nanos.toSeconds(freeNanos);
            if (toNanos > fromNanos) {
                stage.agenda().at(fromNanos, Phase.SLOT_START, () -> {
                    onAir = account;
                    account.startSlot(slot, freeS);
                });
                stage.agenda().at(toNanos, Phase.SLOT_END, () -> {
                    onAir = null;
                    account.endSlot();
                });
                freeNanos = toNanos;
            }
        }
    }

    /** Credits all work up to now. */
    void settle() {
        accounts.values().forEach(Account::settle);
    }

    FrameRecord close(MotorPower motorPower) {
        List<Account> books = List.copyOf(accounts.values());
        List<UserRecord> users = books.stream().map(Account::close).toList();
        Antennas.Effort effort = stage.antennas().effort().since(effortBefore);
        double motorEnergyJ = truth.motors().size() * motorPower.energyJ(truth.frameS(), effort.turningS());
        return new FrameRecord(
                truth.frame(),
                truth.timeS(),
                truth.frameS(),
                plan,
                users,
                plannedBits(),
                Yardstick.idealBits(truth, books),
                effort.turningS(),
                effort.turnedRad(),
                motorEnergyJ);
    }

    private void beforeMotorChanges() {
        if (onAir != null) {
            onAir.settle();
            onAir.watchTasks();
        }
    }

    private double plannedBits() {
        Map<String, Double> offloaded = new HashMap<>();
        for (Slot slot : plan.slots()) {
            SeenUser user = Objects.requireNonNull(accounts.get(slot.user())).truth();
            offloaded.merge(user.id(), slot.lengthS() * user.rateBps(slot.powerW(), slot.snrPerWatt()), Double::sum);
        }
        double bits = 0;
        for (SeenUser user : truth.seenUsers()) {
            double localBits = user.device().localBits(cpuHz(user.id()), truth.frameS());
            bits += FastMath.min(user.backlogBits(), localBits + offloaded.getOrDefault(user.id(), 0.0));
        }
        return bits;
    }

    private double cpuHz(String user) {
        return plan.cpuHz().getOrDefault(user, 0.0);
    }
}
