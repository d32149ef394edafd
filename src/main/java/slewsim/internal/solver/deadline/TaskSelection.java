package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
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
 */
final class TaskSelection {
    private static final int MOST_URGENT = 16;

    /** A gain that is hoped for counts if it is this many times the present one. */
    private static final double MUCH_STRONGER = 2;

    /** Where the best division of each device's energy leaves tasks out, the CPUs are offered these shares of it. */
    private static final List<Double> CPU_SHARES = List.of(1.0, 0.0);

    private final Problem problem;
    private final List<Request> requests;
    private final List<OperatingPoint> points;

    private TaskSelection(Problem problem, List<Request> requests, List<OperatingPoint> points) {
        this.problem = problem;
        this.requests = requests;
        this.points = points;
    }

    /** The schedule with the most weight that was found, at the devices' top points. {@code requests} are in their order of service. */
    static ListSchedule best(Problem problem, List<Request> requests) {
        TaskSelection chosen = new TaskSelection(problem, requests, problem.fastest());
        ListSchedule best = chosen.skipping(List.of(), 0);
        List<TaskSelection> tried = new ArrayList<>(List.of(chosen));
        for (double share : CPU_SHARES) {
            if (best.placements().size() == requests.size()) {
                return best;
            }
            List<OperatingPoint> points = problem.fastest(share);
            if (tried.stream().noneMatch(other -> other.points.equals(points))) {
                tried.add(new TaskSelection(problem, requests, points));
                best = better(best, tried.get(tried.size() - 1).skipping(List.of(), 0));
            }
        }
        for (TaskSelection selection : tried) {
            if (best.placements().size() < requests.size()) {
                best = better(best, selection.greedy());
            }
        }
        return best;
    }

    /** The same at given speeds. */
    static ListSchedule at(Problem problem, List<Request> requests, List<OperatingPoint> points) {
        TaskSelection selection = new TaskSelection(problem, requests, points);
        ListSchedule best = selection.skipping(List.of(), 0);
        return best.placements().size() == requests.size() ? best : better(best, selection.greedy());
    }

    /**
     * The tasks that were left out for a link that is weak now, but would fit by themselves at the gain that later frames
     * may bring. A whole task must end where it was begun, so it is among them only if its radio will try it.
     *
     */
    static List<Request> hopeful(Problem problem, List<Request> requests, List<Request> chosen) {
        if (chosen.size() == requests.size()) {
            return List.of();
        }
        Set<Long> taken = chosen.stream().map(Request::task).collect(Collectors.toSet());
        List<Request> left = requests.stream()
                .filter(request ->
                        request.sendable() && request.dueS() > problem.frameS() && !taken.contains(request.task()))
                .filter(request -> !problem.wholeTasks()
                        || problem.senders().get(request.user()).mayBeLucky())
                .toList();
        List<Sender> senders = new ArrayList<>(problem.senders());
        left.stream().mapToInt(Request::user).distinct().forEach(m -> {
            Sender later = senders.get(m).hoped();
            if (senders.get(m).mayBeLucky()
                    || later.snrPerWatt() > MUCH_STRONGER * senders.get(m).snrPerWatt()) {
                senders.set(m, later);
            }
        });
        if (senders.equals(problem.senders())) {
            return List.of();
        }
        Problem later = Problem.of(senders, problem.frameS(), problem.frameS(), problem.server(), problem.wholeTasks());
        TaskSelection selection = new TaskSelection(later, left, later.fastest());
        return left.stream()
                .filter(request ->
                        senders.get(request.user()) != problem.senders().get(request.user()))
                .filter(request -> selection.empty().place(request.dueAt(request.dueS() - problem.frameS())))
                .toList();
    }

    private ListSchedule greedy() {
        ListSchedule best = inserting(Comparator.comparingDouble(request -> workS(request) / request.weight()));
        boolean weighted = requests.stream()
                .anyMatch(request -> request.weight() != requests.get(0).weight());
        return weighted
                ? better(
                        best,
                        inserting(Comparator.comparingDouble((Request request) -> -request.weight())
                                .thenComparingDouble(this::workS)))
                : best;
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
        Set<Long> taken = new HashSet<>();
        for (Request request : urgent.stream().sorted(merit).toList()) {
            taken.add(request.task());
            if (!empty().placeAll(among(urgent, taken))) {
                taken.remove(request.task());
            }
        }
        return skipping(among(urgent, taken), looked);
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

    private static List<Request> among(List<Request> requests, Set<Long> tasks) {
        return requests.stream()
                .filter(request -> tasks.contains(request.task()))
                .toList();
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
