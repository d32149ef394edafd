package slewsim.internal.sim.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.internal.workload.server.ServerQueue.Job;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.internal.workload.server.ServerSpec.Admission;
import slewsim.internal.workload.server.ServerSpec.Discipline;
import slewsim.internal.workload.server.ServerState;
import slewsim.internal.workload.server.ServerState.JobState;

/** The server alone, against queueing theory. A bit is a cycle, and a core does one a second. */
class EdgeServerTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** When each job was done, or infinite; how long a core computed; and how many jobs were refused. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Served(double[] doneS, double busyS, long refused) {}

    private static ServerSpec server(int cores, Discipline discipline) {
        return new ServerSpec(1, cores, discipline, Admission.ALL);
    }

    private static Served serve(ServerSpec spec, List<JobState> jobs) {
        SsjEngine engine = new SsjEngine();
        EventQueue events = new EventQueue(engine);
        EdgeServer server = new EdgeServer(events, spec, () -> {});
        double[] doneS = new double[jobs.size()];
        Arrays.fill(doneS, NEVER);
        List<Job> refused = new ArrayList<>();
        for (int j = 0; j < doneS.length; j++) {
            int index = j;
            JobState given = jobs.get(j);
            Job job = new Job(given.cycles(), 1, given.dueS(), timeS -> doneS[index] = timeS);
            events.at(Nanos.nearest(given.arrivalS()), Phase.SLOT_END, () -> {
                if (!server.submit(job, events.nowS())) {
                    refused.add(job);
                }
            });
        }
        engine.run();
        return new Served(doneS, server.busyS(), refused.size());
    }

    private static double exponential(Random random) {
        return -Math.log(1 - random.nextDouble());
    }

    private static List<JobState> poisson(
            int count, double perS, ToDoubleFunction<Random> cycles, ToDoubleFunction<Random> deadlineS) {
        Random random = new Random(1);
        List<JobState> jobs = new ArrayList<>();
        double timeS = 0;
        while (jobs.size() < count) {
            timeS += exponential(random) / perS;
            jobs.add(new JobState(timeS, cycles.applyAsDouble(random), timeS + deadlineS.applyAsDouble(random)));
        }
        return jobs;
    }

    private static double meanSojournS(ServerSpec spec, List<JobState> jobs) {
        double[] doneS = serve(spec, jobs).doneS();
        return IntStream.range(0, doneS.length)
                .mapToDouble(j -> doneS[j] - jobs.get(j).arrivalS())
                .average()
                .orElseThrow();
    }

    /** Erlang's C formula for three cores at a load of 2 gives 4/9, so the mean sojourn is 1 + (4/9) / (3 − 2). */
    @ParameterizedTest
    @EnumSource(Discipline.class)
    void severalCoresAreAnMMcQueue(Discipline discipline) {
        List<JobState> jobs = poisson(60_000, 2, EdgeServerTest::exponential, random -> NEVER);
        assertThat(meanSojournS(server(3, discipline), jobs)).isCloseTo(13 / 9.0, withinPercentage(3));
    }

    /** E[S] / (1 − ρ) whatever the sizes are, where Pollaczek and Khinchine give 1.5 and 2.625 for FCFS. */
    @Test
    void processorSharingIsInsensitiveToTheSizes() {
        List<JobState> equal = poisson(60_000, 0.5, random -> 1, random -> NEVER);
        List<JobState> mixed = poisson(500_000, 0.5, random -> random.nextInt(10) == 0 ? 5.5 : 0.5, random -> NEVER);
        assertThat(meanSojournS(server(1, Discipline.SHARED), equal)).isCloseTo(2, withinPercentage(3));
        assertThat(meanSojournS(server(1, Discipline.SHARED), mixed)).isCloseTo(2, withinPercentage(4));
        assertThat(meanSojournS(server(1, Discipline.FCFS), equal)).isCloseTo(1.5, withinPercentage(3));
        assertThat(meanSojournS(server(1, Discipline.FCFS), mixed)).isCloseTo(2.625, withinPercentage(4));
    }

    /** Horn's condition: a set is feasible if no interval holds more work than its length. */
    @Test
    void edfMeetsEveryFeasibleSetOnOneCore() {
        Random random = new Random(2);
        int feasibleSets = 0;
        for (int set = 0; set < 500; set++) {
            List<JobState> jobs = random.ints(6, 0, 12)
                    .sorted()
                    .mapToObj(at -> new JobState(at, 1 + random.nextInt(3), at + 2 + random.nextInt(8)))
                    .toList();
            boolean feasible = jobs.stream()
                    .allMatch(first -> jobs.stream()
                            .allMatch(last -> jobs.stream()
                                            .filter(job ->
                                                    job.arrivalS() >= first.arrivalS() && job.dueS() <= last.dueS())
                                            .mapToDouble(JobState::cycles)
                                            .sum()
                                    <= Math.max(0, last.dueS() - first.arrivalS())));
            feasibleSets += feasible ? 1 : 0;
            assertThat(Arrays.stream(serve(server(1, Discipline.EDF), jobs).doneS())
                            .allMatch(Double::isFinite))
                    .as("%s", jobs)
                    .isEqualTo(feasible);
        }
        assertThat(feasibleSets).isBetween(100, 400);
    }

    @ParameterizedTest
    @EnumSource(Discipline.class)
    void admissionSpendsNothingOnAJobThatIsLate(Discipline discipline) {
        List<JobState> jobs = poisson(2000, 6, random -> 1, random -> 2 + 6 * random.nextDouble());
        Served served = serve(new ServerSpec(1, 2, discipline, Admission.FEASIBLE), jobs);
        long done = Arrays.stream(served.doneS()).filter(Double::isFinite).count();
        assertThat(done + served.refused()).isEqualTo(jobs.size());
        assertThat(2 * served.busyS()).isCloseTo((double) done, within(1e-5));
        assertThat((double) done)
                .isGreaterThan(0.95 * 2 * jobs.get(jobs.size() - 1).arrivalS());
    }

    @ParameterizedTest
    @EnumSource(Discipline.class)
    void theForecastIsWhatHappens(Discipline discipline) {
        List<JobState> jobs = poisson(300, 2.5, EdgeServerTest::exponential, random -> 6 * random.nextDouble());
        assertThat(forecast(server(2, discipline), jobs))
                .containsExactly(serve(server(2, discipline), jobs).doneS(), within(1e-6));
    }

    /** Against playing all the jobs through again for each one that arrives. */
    @ParameterizedTest
    @CsvSource({"FCFS, 1", "FCFS, 2", "EDF, 1", "EDF, 2", "EDF, 3", "SHARED, 2"})
    void admissionRefusesOnlyAJobThatWouldMakeOneLate(Discipline discipline, int cores) {
        List<JobState> jobs =
                poisson(200, 2.0 * cores, EdgeServerTest::exponential, random -> 12 * random.nextDouble());
        double[] doneS = serve(new ServerSpec(1, cores, discipline, Admission.FEASIBLE), jobs)
                .doneS();
        List<JobState> taken = new ArrayList<>();
        for (int j = 0; j < doneS.length; j++) {
            taken.add(jobs.get(j));
            boolean fits =
                    Arrays.stream(forecast(server(cores, discipline), taken)).allMatch(Double::isFinite);
            assertThat(Double.isFinite(doneS[j])).as("job %d", j).isEqualTo(fits);
            if (!fits) {
                taken.remove(taken.size() - 1);
            }
        }
        assertThat(taken).hasSizeBetween(50, 180);
    }

    private static double[] forecast(ServerSpec spec, List<JobState> jobs) {
        return new ServerState(spec, 0, List.of(), 0, 0).doneS(jobs);
    }
}
