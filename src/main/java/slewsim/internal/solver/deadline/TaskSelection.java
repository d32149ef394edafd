package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import slewsim.internal.solver.deadline.Sender.OperatingPoint;

/**
 * Chooses the tasks to finish, when not all of them can be.
 *
 * <p>It keeps the best of three greedy choices: by deadline, by weight for each second of work, and by weight. For
 * equal weights on one processor the second is optimal. The last two cost the square of the tasks, so they look only
 * at the most urgent; the others get their turn in a later frame.
 *
 * @param requests in their order of service
 */
record TaskSelection(Problem problem, List<Request> requests, List<OperatingPoint> points) {
    private static final int MOST_URGENT = 16;

    /** Where the best division of each device's energy leaves tasks out, the CPUs are offered these shares of it. */
    private static final List<Double> CPU_SHARES = List.of(1.0, 0.0);

    /** The schedule with the most weight that was found, at the devices' top speeds. */
    static ListSchedule atTopSpeed(Problem problem, List<Request> requests) {
        ListSchedule best = new TaskSelection(problem, requests, problem.fastest()).best();
        for (double share : CPU_SHARES) {
            if (best.placements().size() < requests.size()) {
                best = better(
                        best, new TaskSelection(problem, requests, problem.fastest(share)).skipping(List.of(), 0));
            }
        }
        return best;
    }

    /** The tasks that were left out for a link that often falls short, but would fit by themselves if it kept to its plans. */
    static List<Request> hopeful(Problem problem, List<Request> requests, List<Request> chosen) {
        if (chosen.size() == requests.size() || problem.senders().stream().noneMatch(Sender::mayBeLucky)) {
            return List.of();
        }
        Set<Long> taken = chosen.stream().map(Request::task).collect(Collectors.toSet());
        Problem later = problem.atBest();
        TaskSelection selection = new TaskSelection(later, requests, later.fastest());
        return requests.stream()
                .filter(request -> request.sendable() && !taken.contains(request.task()))
                .filter(request -> problem.senders().get(request.user()).mayBeLucky())
                .filter(request -> selection.empty().place(request.dueAt(request.dueS() - problem.frameS())))
                .toList();
    }

    /** The best of the three choices. */
    ListSchedule best() {
        ListSchedule best = skipping(List.of(), 0);
        if (best.placements().size() == requests.size()) {
            return best;
        }
        best = better(best, inserting(Comparator.comparingDouble(request -> workS(request) / request.weight())));
        Comparator<Request> byWeight = Comparator.comparingDouble(request -> -request.weight());
        return requests.stream()
                        .allMatch(request -> request.weight() == requests.get(0).weight())
                ? best
                : better(best, inserting(byWeight.thenComparingDouble(this::workS)));
    }

    /** Takes each urgent task, in an order of merit, if it leaves those before it in time. */
    private ListSchedule inserting(Comparator<Request> merit) {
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
        List<Request> taken = new ArrayList<>();
        for (Request request : urgent.stream().sorted(merit).toList()) {
            taken.add(request);
            taken.sort(Request.inServiceOrder(problem.frameS()));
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
        requests.subList(from, requests.size()).forEach(schedule::place);
        return schedule;
    }

    private ListSchedule empty() {
        return new ListSchedule(problem, points, ListSchedule.Split.LOCAL_FIRST, 1);
    }

    /** How long a task would take with everything to itself. */
    private double workS(Request request) {
        return request.bits() / problem.bps(request.user(), points.get(request.user()));
    }

    /** At equal weight, fewer bits leave more for the tasks to come. */
    private static ListSchedule better(ListSchedule one, ListSchedule other) {
        double gain = other.weight() - one.weight();
        boolean tied = Math.abs(gain) <= 1e-12 * one.weight();
        return (tied ? one.placements().size() == other.placements().size() && bits(other) < bits(one) : gain > 0)
                ? other
                : one;
    }

    private static double bits(ListSchedule schedule) {
        return schedule.placements().stream()
                .mapToDouble(placed -> placed.request().bits())
                .sum();
    }
}
