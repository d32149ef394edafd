package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import slewsim.internal.solver.deadline.DeviceModel.OperatingPoint;

/**
 * Chooses the tasks to finish, when not all of them can be.
 *
 * <p>It keeps the better of two greedy choices: by deadline, and by weight for each second of work. For equal weights on one
 * processor the second is optimal. It costs the square of the tasks, so it looks only at the most urgent; the others get their turn
 * in a later frame.
 */
record TaskSelection(Problem problem, List<OperatingPoint> points) {
    private static final int MOST_URGENT = 16;

    /** Where the best division of each device's energy leaves tasks out, the CPUs are offered these shares of it. */
    private static final List<Double> CPU_SHARES = List.of(1.0, 0.0);

    /** The schedule with the most weight that was found, at the devices' top speeds. */
    static ListSchedule atTopSpeed(Problem problem) {
        ListSchedule best = new TaskSelection(problem, problem.points(DeviceModel::fastest)).best();
        for (double share : CPU_SHARES) {
            if (!best.holdsAll()) {
                best = best.orBetter(new TaskSelection(problem, problem.points(device -> device.fastest(share)))
                        .skipping(List.of(), 0));
            }
        }
        return best;
    }

    ListSchedule best() {
        ListSchedule byDeadline = skipping(List.of(), 0);
        return byDeadline.holdsAll() ? byDeadline : byDeadline.orBetter(inserting());
    }

    /** Takes each urgent task, the most weight for its work first, if it leaves those before it in time. */
    private ListSchedule inserting() {
        List<Request> requests = problem.requests();
        List<Request> urgent = new ArrayList<>();
        int looked = 0;
        for (;
                looked < requests.size()
                        && urgent.size() < MOST_URGENT
                        && requests.get(looked).hasDeadline();
                looked++) {
            if (empty().place(requests.get(looked))) {
                urgent.add(requests.get(looked));
            }
        }
        urgent.sort(Comparator.comparingDouble(
                request -> request.bits() / request.device().bps(points.get(request.user())) / request.weight()));
        List<Request> taken = new ArrayList<>();
        for (Request request : urgent) {
            taken.add(request);
            taken.sort(Request.inServiceOrder(problem.shared().frameS()));
            if (!empty().placeAll(taken)) {
                taken.remove(request);
            }
        }
        return skipping(taken, looked);
    }

    /** Places some tasks, and then each from an index on that fits. */
    private ListSchedule skipping(List<Request> first, int from) {
        ListSchedule schedule = empty();
        schedule.placeAll(first);
        problem.requests().subList(from, problem.requests().size()).forEach(schedule::place);
        return schedule;
    }

    private ListSchedule empty() {
        return new ListSchedule(problem, points, ListSchedule.Split.LOCAL_FIRST, 1);
    }
}
