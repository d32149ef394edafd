package slewsim.internal.study.run;

import java.io.Serializable;
import java.util.Comparator;

/** A run's place in its study. Each part counts from 0, and runs sort in the order of the result tables. */
public record RunId(int point, int policy, int replication) implements Comparable<RunId>, Serializable {
    private static final Comparator<RunId> ORDER = Comparator.comparingInt(RunId::point)
            .thenComparingInt(RunId::policy)
            .thenComparingInt(RunId::replication);

    @Override
    public int compareTo(RunId other) {
        return ORDER.compare(this, other);
    }
}
