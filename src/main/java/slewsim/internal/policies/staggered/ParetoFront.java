package slewsim.internal.policies.staggered;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arrivals at one aim that no other beats in both time and credit. Both rise along it. */
final class ParetoFront {
    private static final int FIRST_CAPACITY = 16;

    /**
     * A way to be at an aim.
     *
     * @param leftS when it stopped counting at the aim before
     * @param fromS when it starts to count at this one
     * @param readyS when it may be sent on
     * @param creditBits what it has earned by any later time, less what this aim earns from time 0 until then
     */
    record Arrival(
            @Nullable Arrival before,
            int aim,
            double commandS,
            double leftS,
            double fromS,
            double readyS,
            double creditBits) {}

    private Arrival[] arrivals = new Arrival[FIRST_CAPACITY];
    private int size = 1;
    private int settled;

    ParetoFront(Arrival first) {
        arrivals[0] = first;
    }

    /** The arrival with the most credit. */
    Arrival last() {
        return arrivals[size - 1];
    }

    /** The arrival with the most credit of those that are ready by a time; null if none is. */
    @Nullable
    Arrival readyBy(double timeS) {
        int count = countReady(timeS);
        return count == 0 ? null : arrivals[count - 1];
    }

    /** The credit of {@link #readyBy}, or −∞, for a time that only grows and that no arrival to come will precede. */
    double settledCreditBits(double timeS) {
        while (settled < size && arrivals[settled].readyS() <= timeS) {
            settled++;
        }
        return settled == 0 ? Double.NEGATIVE_INFINITY : arrivals[settled - 1].creditBits();
    }

    /** Keeps an arrival unless another is as good, and drops those that it beats. */
    void offer(Arrival arrival) {
        int place = countReady(arrival.readyS());
        if (place > 0 && arrivals[place - 1].creditBits() >= arrival.creditBits()) {
            return;
        }
        int kept = place;
        while (kept < size && arrivals[kept].creditBits() <= arrival.creditBits()) {
            kept++;
        }
        if (size == arrivals.length) {
            arrivals = Arrays.copyOf(arrivals, 2 * size);
        }
        if (kept < size) {
            System.arraycopy(arrivals, kept, arrivals, place + 1, size - kept);
        }
        arrivals[place] = arrival;
        size += place + 1 - kept;
    }

    private int countReady(double timeS) {
        int count = size;
        while (count > 0 && arrivals[count - 1].readyS() > timeS) {
            count--;
        }
        return count;
    }
}
