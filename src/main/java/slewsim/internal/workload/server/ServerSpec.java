package slewsim.internal.workload.server;

/**
 * An edge server.
 *
 * @param cpuHz each core's speed; may be infinite
 */
public record ServerSpec(double cpuHz, int cores, Discipline discipline, Admission admission) {
    /** A server that takes no time. */
    public static final ServerSpec INSTANT =
            new ServerSpec(Double.POSITIVE_INFINITY, 1, Discipline.FCFS, Admission.ALL);

    /** Which jobs are computed. A job uses one core at a time. */
    public enum Discipline {
        /** The oldest. */
        FCFS,
        /** Those with the earliest deadlines, even if others have begun. */
        EDF,
        /** All, at equal speeds. */
        SHARED
    }

    /** Which jobs are taken. */
    public enum Admission {
        ALL,
        /** Those that would be done in time, and would make no other job late. */
        FEASIBLE
    }

    /** The speed of each of the jobs that are being computed. */
    public double speedHz(int computed) {
        return computed <= cores ? cpuHz : cpuHz * cores / computed;
    }

    public boolean instant() {
        return Double.isInfinite(cpuHz);
    }
}
