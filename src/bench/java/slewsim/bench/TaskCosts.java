package slewsim.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.ssj.SsjEngine;

/** What the objective {@code deadlines} costs, as the CPU time of the thread that runs it. */
final class TaskCosts {
    private static final Path PHONES = Path.of("src/test/resources/edge/ar.yaml");
    private static final int WARM_UPS = 3;
    private static final int ROUNDS = 5;

    private TaskCosts() {}

    /** A run of {@code ar.yaml} under {@code deadlines}, over one under {@code sum_rate}. */
    static double overSumRate(String settings) {
        return ratio(
                Setups.read(PHONES, settings + " objective=deadlines"),
                Setups.read(PHONES, settings + " objective=sum_rate"));
    }

    /** A run with ten times the tasks waiting. They are a tenth of the size, so the load is the same. */
    static double withTenTimesTheTasks(int tasksPerS) {
        return ratio(arriving(10 * tasksPerS), arriving(tasksPerS));
    }

    /** 12 Mbit/s in all, which is twice what the server can do. */
    private static Scenario arriving(int tasksPerS) {
        return Setups.read(
                PHONES,
                "policy=fixed objective=deadlines duration_s=4 workload=poisson workload.deadline_s=[0.02,0.1] workload.tasks_per_s="
                        + tasksPerS + " workload.task_bits=" + 1_500_000 / tasksPerS);
    }

    /** The median over rounds that run both, so that a change in the machine's load meets both alike. */
    private static double ratio(Scenario one, Scenario other) {
        double[] ratios = IntStream.range(0, WARM_UPS + ROUNDS)
                .mapToDouble(round -> cpuNanos(one) / cpuNanos(other))
                .toArray();
        Arrays.sort(ratios, WARM_UPS, ratios.length);
        return ratios[WARM_UPS + ROUNDS / 2];
    }

    private static double cpuNanos(Scenario scenario) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadCpuTime();
        scenario.simulation(0).run(new SsjEngine(), List.of(new RunStatistics(scenario)));
        return (double) (threads.getCurrentThreadCpuTime() - before);
    }
}
