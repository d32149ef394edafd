package slewsim.internal.workload.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Works out when a server would finish jobs if no others came. A job that is not done leaves at its deadline. */
public final class ServerForecast {
    /** The simulator rounds a job's end to a nanosecond. */
    private static final double ROUNDING_S = 4e-10;

    private final ServerSpec spec;
    private final List<JobState> jobs;
    private final double[] cycles;
    private final double[] doneS;
    private final PriorityQueue<Integer> waiting;
    private final List<Integer> computed = new ArrayList<>();

    private ServerForecast(ServerSpec spec, List<JobState> jobs) {
        this.spec = spec;
        this.jobs = jobs;
        this.cycles = new double[jobs.size()];
        this.doneS = new double[jobs.size()];
        Arrays.setAll(cycles, j -> jobs.get(j).cycles());
        this.waiting = new PriorityQueue<>(
                spec.discipline() == ServerSpec.Discipline.EDF
                        ? Comparator.<Integer>comparingDouble(j -> jobs.get(j).dueS())
                                .thenComparing(j -> j)
                        : Comparator.<Integer>naturalOrder());
    }

    /**
     * When each job is done; infinite for one that misses its deadline.
     *
     * @param jobs in the order of arrival; those that arrive by {@code nowS} have the cycles that are left then
     */
    public static double[] doneS(ServerSpec spec, List<JobState> jobs, double nowS) {
        return new ServerForecast(spec, jobs).run(nowS);
    }

    private double[] run(double fromS) {
        double nowS = fromS;
        int next = 0;
        while (next < cycles.length || !computed.isEmpty() || !waiting.isEmpty()) {
            while (next < cycles.length && jobs.get(next).arrivalS() <= nowS) {
                waiting.add(next++);
            }
            dispatch();
            nowS = advance(nowS, next < cycles.length ? jobs.get(next).arrivalS() : Double.POSITIVE_INFINITY);
        }
        return doneS;
    }

    private void dispatch() {
        if (spec.discipline() == ServerSpec.Discipline.EDF) {
            waiting.addAll(computed);
            computed.clear();
        }
        while (!waiting.isEmpty()
                && (computed.size() < spec.cores() || spec.discipline() == ServerSpec.Discipline.SHARED)) {
            computed.add(waiting.remove());
        }
    }

    /** Computes until a job leaves or the next one arrives, and returns that time. */
    private double advance(double nowS, double arrivalS) {
        double speedHz = spec.speedHz(computed.size());
        double untilS = arrivalS;
        for (int j : computed) {
            untilS = Math.min(
                    untilS,
                    Math.min(
                            nowS + cycles[j] / speedHz,
                            Math.max(nowS, jobs.get(j).dueS())));
        }
        int kept = 0;
        for (int i = 0; i < computed.size(); i++) {
            int j = computed.get(i);
            double endS = nowS + cycles[j] / speedHz;
            double dueS = jobs.get(j).dueS();
            if (endS <= untilS || dueS <= untilS) {
                doneS[j] = endS <= dueS + ROUNDING_S ? endS : Double.POSITIVE_INFINITY;
            } else {
                cycles[j] -= speedHz * (untilS - nowS);
                computed.set(kept++, j);
            }
        }
        computed.subList(kept, computed.size()).clear();
        return untilS;
    }
}
