package slewsim.internal.observe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.Motor;
import slewsim.internal.delivery.Interference;
import slewsim.internal.delivery.Receiver;
import slewsim.internal.delivery.Steering;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.Combining;
import slewsim.policy.Command;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/** Plays a plan through on the observation, with users who stand still and keep their fading. */
final class Prediction {
    private final FrameObservation seen;
    private final Plan plan;
    private final Receiver receiver;
    private final Motor[] motors;
    private int nextCommand;

    Prediction(FrameObservation seen, Plan plan) {
        this.seen = seen;
        this.plan = plan;
        this.receiver = new Receiver(Combining.MRC);
        this.motors = seen.motors().toArray(Motor[]::new);
    }

    double[] bits() {
        List<ObservedUser> users = seen.observedUsers();
        Map<String, Double> offloaded = new HashMap<>();
        Map<String, ObservedUser> byId = new HashMap<>();
        users.forEach(user -> byId.put(user.id(), user));
        for (Slot slot : plan.slots()) {
            ObservedUser user = byId.get(slot.user());
            if (user == null) {
                throw new IllegalArgumentException("the plan has a slot for " + slot.user() + ", who is not observed");
            }
            offloaded.merge(user.id(), bits(slot, user), Double::sum);
        }
        return users.stream()
                .mapToDouble(user -> {
                    double local = user.device().localBits(plan.cpuHz().getOrDefault(user.id(), 0.0), seen.frameS());
                    return FastMath.min(user.backlogBits(), local + offloaded.getOrDefault(user.id(), 0.0));
                })
                .toArray();
    }

    private double bits(Slot slot, ObservedUser user) {
        Track standing =
                new Track(Leg.standing(0, seen.hardware().array().pose().toWorld(user.positionM())));
        Receiver.Stream sent = Receiver.Stream.plain(
                new Transmission(seen.hardware().budget(), standing, user.device(), user.channel(), user.link()),
                seen.hardware().radio().slotRate(user.device(), slot.powerW(), slot.snrPerWatt()));
        Steering steering = Steering.of(motors, seen.hardware().mutesWhileMoving());
        double bits = 0;
        double fromS = slot.startS();
        List<Command> commands = plan.commands();
        for (; nextCommand < commands.size() && commands.get(nextCommand).atS() < slot.endS(); nextCommand++) {
            Command command = commands.get(nextCommand);
            if (command.atS() > fromS) {
                bits += receiver.receive(
                                sent, steering, Interference.NONE, seen.timeS() + fromS, seen.timeS() + command.atS())
                        .bits();
                fromS = command.atS();
            }
            motors[command.antenna()] =
                    motors[command.antenna()].commanded(seen.timeS() + command.atS(), command.target());
        }
        return bits
                + receiver.receive(sent, steering, Interference.NONE, seen.timeS() + fromS, seen.timeS() + slot.endS())
                        .bits();
    }
}
