package slewsim.internal.workload.server;

import java.util.Arrays;

/** Identical cores, of which each job takes the first that is free. */
public final class Cores {
    /** A binary heap. A forecast lays out every waiting job, which a queue of boxed numbers makes several times slower. */
    private final double[] freeS;

    /** All are free from the same time. */
    public Cores(int count, double fromS) {
        freeS = new double[count];
        Arrays.fill(freeS, fromS);
    }

    /** A copy. */
    public Cores(Cores other) {
        freeS = other.freeS.clone();
    }

    public int count() {
        return freeS.length;
    }

    public double firstFreeS() {
        return freeS[0];
    }

    /** The sum of the times at which they are free. */
    public double totalS() {
        return Arrays.stream(freeS).sum();
    }

    /** Takes the first core that is free, until a time. */
    public void takeUntil(double endS) {
        int at = 0;
        for (int child = 1; child < freeS.length; child = 2 * at + 1) {
            child += child + 1 < freeS.length && freeS[child + 1] < freeS[child] ? 1 : 0;
            if (freeS[child] >= endS) {
                break;
            }
            freeS[at] = freeS[child];
            at = child;
        }
        freeS[at] = endS;
    }
}
