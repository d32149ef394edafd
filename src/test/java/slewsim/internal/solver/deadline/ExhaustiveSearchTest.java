package slewsim.internal.solver.deadline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.TaskResult;
import slewsim.internal.sim.Run;

/**
 * Whole runs against the best that any schedule could do: six tasks on two devices, which all arrive at time 0.
 *
 * <p>The search tries every subset of the tasks and, for binary offloading, every place for each. It lets bits flow
 * through the air and the server without frames, so it is an upper bound.
 */
class ExhaustiveSearchTest {
    private static final int CASES = 60;
    private static final int TASKS = 6;
    private static final double LOCAL_BPS = 1e6;
    private static final double AIR_BPS = 4e6;

    private record Task(int user, double bits, double dueS, double weight) {}

    @TempDir
    Path folder;

    /** Whether each place has time for its work by every deadline, if each device computes what it can. */
    private static boolean feasible(List<Task> byDeadline, int chosen, int sent, boolean binary, double remoteBps) {
        double[] localBits = new double[2];
        double sentBits = 0;
        for (int i = 0; i < TASKS; i++) {
            Task task = byDeadline.get(i);
            if ((chosen >> i & 1) == 1) {
                double room = LOCAL_BPS * task.dueS() - localBits[task.user()];
                double local = binary ? task.bits() * (1 - (sent >> i & 1)) : Math.min(task.bits(), room);
                localBits[task.user()] += local;
                sentBits += task.bits() - local;
                if (local > room || sentBits > remoteBps * task.dueS()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double best(List<Task> byDeadline, boolean binary, double remoteBps) {
        return IntStream.range(0, 1 << TASKS)
                .filter(chosen -> IntStream.range(0, binary ? 1 << TASKS : 1)
                        .anyMatch(sent -> feasible(byDeadline, chosen, sent, binary, remoteBps)))
                .mapToDouble(chosen -> IntStream.range(0, TASKS)
                        .mapToDouble(i -> (chosen >> i & 1) * byDeadline.get(i).weight())
                        .sum())
                .max()
                .orElseThrow();
    }

    private double achieved(List<Task> tasks, String mode, double serverBps, double weight) throws IOException {
        String rows = tasks.stream()
                .map(task -> "0,u" + task.user() + "," + task.bits() + "," + task.dueS() + "\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("tasks.csv"), "time_s,user,bits,deadline_s\n" + rows);
        Run run = Run.of(
                """
                policy: fixed
                objective: deadlines
                duration_s: 0.11
                frame_s: 0.001
                array: {columns: 1, rows: 1}
                radio: {fading: none, bandwidth_hz: 4e6, max_efficiency_bps_hz: 1}
                device: {overhead: 1, max_cpu_hz: 1e9}
                users: [{id: u0, position_m: [0, 0, 10]}, {id: u1, position_m: [0, 0, 10], device: {weight: 1}}]
                """,
                "workload={model: csv, file: '" + file + "'}",
                "offloading=" + mode,
                "edge.cpu_hz=" + 1000 * serverBps,
                "users.1.device.weight=" + weight);
        return run.tasks.stream()
                .filter(task -> task.outcome() == TaskResult.Outcome.COMPLETED)
                .mapToDouble(task -> task.user().equals("u1") ? weight : 1)
                .sum();
    }

    /** docs/validation.md gives the shares that are reached. */
    @ParameterizedTest
    @CsvSource({"partial, 1, 1", "partial, 3, 0.99", "binary, 1, 0.99", "binary, 3, 0.99"})
    void theAllocationComesNearTheBest(String mode, double weight, double leastShare) throws IOException {
        Random random = new Random(3);
        double best = 0;
        double achieved = 0;
        double offered = 0;
        for (int trial = 0; trial < CASES; trial++) {
            List<Task> tasks = random.ints(TASKS, 0, 2)
                    .mapToObj(user -> new Task(
                            user,
                            2e4 + 1e5 * random.nextDouble(),
                            0.02 + 0.08 * random.nextDouble(),
                            user == 1 ? weight : 1))
                    .sorted(Comparator.comparingDouble(Task::dueS))
                    .toList();
            double serverBps = trial % 2 == 0 ? 1e6 : 2e7;
            double bound = best(tasks, mode.equals("binary"), Math.min(AIR_BPS, serverBps));
            double done = achieved(tasks, mode, serverBps, weight);
            assertThat(done).as("%s", tasks).isLessThanOrEqualTo(bound);
            best += bound;
            achieved += done;
            offered += tasks.stream().mapToDouble(Task::weight).sum();
        }

        assertThat(best).as("the cases are overloaded").isLessThan(0.9 * offered);
        assertThat(achieved / best).isGreaterThanOrEqualTo(leastShare);
    }
}
