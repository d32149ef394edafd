package slewsim.internal.observe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Motor;
import slewsim.internal.solver.deadline.DeadlineAllocator;
import slewsim.internal.solver.deadline.UserSchedule;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/**
 * A share does not say which tasks it is for, so the schedules are made again from the gains that a plan implies. For a
 * plan that holds one pointing, they are the very schedules that the policy was given. For another they may differ.
 */
final class ImpliedSchedules {
    private ImpliedSchedules() {}

    /** One for each user. */
    static List<UserSchedule> of(FrameObservation seen, Plan plan) {
        List<Vector3D> targets =
                new ArrayList<>(seen.motors().stream().map(Motor::target).toList());
        plan.commands()
                .forEach(command ->
                        targets.set(command.antenna(), seen.hardware().reachable(command.target())));
        boolean tours = plan.commands().size() > targets.size();
        Map<String, List<Slot>> slots = plan.slots().stream().collect(Collectors.groupingBy(Slot::user));
        double[] gains = new double[seen.observedUsers().size()];
        for (int m = 0; m < gains.length; m++) {
            ObservedUser user = seen.observedUsers().get(m);
            List<Slot> own = slots.get(user.id());
            if (!user.waiting().isEmpty()) {
                gains[m] = own != null ? meanGain(own) : user.snrPerWatt(tours ? user.aim() : targets);
            }
        }
        double endS = 0;
        double waitS = 0;
        for (Slot slot : plan.slots()) {
            waitS += Math.max(0, slot.startS() - endS);
            endS = slot.endS();
        }
        double airS = Math.max(0, seen.frameS() - waitS);
        DeadlineAllocator allocator = seen.deadlineAllocator();
        List<UserSchedule> schedules = allocator.schedule(gains, airS);
        // A plan that has no slot where these gains call for one was made without the radios.
        boolean withoutRadios = slots.isEmpty()
                && schedules.stream().anyMatch(schedule -> !schedule.radio().isEmpty());
        return withoutRadios ? allocator.schedule(new double[gains.length], airS) : schedules;
    }

    /** The γ of one user's slots, each counting by its length; 0 without any. */
    static double meanGain(List<Slot> slots) {
        double lengthS = slots.stream().mapToDouble(Slot::lengthS).sum();
        return lengthS == 0
                ? 0
                : slots.stream()
                        .mapToDouble(slot -> slot.lengthS() / lengthS * slot.snrPerWatt())
                        .sum();
    }
}
