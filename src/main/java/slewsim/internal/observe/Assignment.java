package slewsim.internal.observe;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import slewsim.model.Portion;
import slewsim.policy.Slot;

/**
 * Which bits of which tasks a user's CPU and radio serve in one frame, each in its order.
 *
 * @param radio for the slots that name no task
 * @param named for each of the others; slots that name the same task share its portion
 * @param plannedBps the rate that each slot is planned for
 */
public record Assignment(
        List<Portion> cpu, List<Portion> radio, Map<Slot, List<Portion>> named, ToDoubleFunction<Slot> plannedBps) {}
