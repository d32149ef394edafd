package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.radio.Radio;
import slewsim.internal.solver.deadline.DeadlineAllocator.UserTasks;
import slewsim.internal.solver.deadline.ListSchedule.Placement;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;
import slewsim.internal.workload.Offloading;
import slewsim.internal.workload.server.ServerState;
import slewsim.model.Portion;

/**
 * Chooses the tasks for CPU speeds and slots that a policy has set itself, as if every frame brought the same. It is
 * {@link TaskSelection} without a say in the speeds.
 */
public record FixedResources(Radio radio, double frameS, ServerState server, Offloading mode) {
    /** What a plan gives one user in this frame. */
    public record Grant(UserTasks user, double cpuBits, double airS, double radioBits) {}

    /** What a user's CPU and radio should work on, in order. It may be more than one frame holds. */
    public record Portions(List<Portion> computed, List<Portion> sent) {}

    /** One for each grant. */
    public List<Portions> portions(List<Grant> grants) {
        List<Sender> senders = new ArrayList<>();
        List<OperatingPoint> points = new ArrayList<>();
        List<Request> requests = new ArrayList<>();
        double airS = 0;
        for (Grant grant : grants) {
            Sender sender =
                    new Sender(grant.user().demand(), grant.user().delivery().mean(), radio, frameS, 0, frameS);
            double localBps = grant.cpuBits() / frameS;
            double sentBps = grant.airS() > 0 ? sender.meanRatio() * grant.radioBits() / grant.airS() : 0;
            requests.addAll(Request.of(
                    grant.user(), senders.size(), mode, server.timeS(), grant.cpuBits() + grant.radioBits()));
            senders.add(sender);
            points.add(
                    new OperatingPoint(localBps * sender.device().cyclesPerBit(), localBps, 0, sentBps, grant.airS()));
            airS += grant.airS();
        }
        requests.sort(Request.inServiceOrder(frameS));
        Problem problem = new Problem(senders, requests, frameS, Math.min(frameS, airS), server, mode);
        return new TaskSelection(problem, requests, points)
                .best().soonest().byUser().stream()
                        .map(FixedResources::portionsOf)
                        .toList();
    }

    private static Portions portionsOf(List<Placement> own) {
        return new Portions(
                own.stream()
                        .map(placed -> new Portion(placed.request().task(), placed.localBits()))
                        .toList(),
                own.stream()
                        .map(placed -> new Portion(placed.request().task(), placed.sentBits()))
                        .toList());
    }
}
