package slewsim.internal.trace.sample;

import slewsim.internal.limit.Heap;
import slewsim.internal.trace.io.TraceFile;

/** Refuses a trace that the heap cannot hold, as early in the file as that is clear. */
final class TraceMemory {
    private static final double SAMPLE_BYTES = 32;
    private static final double USER_BYTES = 230;
    private static final int SAMPLES_PER_CHECK = 1 << 14;

    /** A trace's start may not be like the rest, so a forecast alone refuses only when much has been read, and by a margin. */
    private static final double FORECAST_SAMPLES = 1e6;

    private static final double FORECAST_MARGIN = 1.5;

    /** Past this share of the heap the collector slows to a crawl. */
    private static final double NEARLY_FULL = 0.7;

    private final TraceFile source;
    private final Heap heap;
    private int usersBefore;
    private double shareBefore;

    TraceMemory(TraceFile source, Heap heap) {
        this.source = source;
        this.heap = heap;
    }

    /** Takes the counts so far, after each sample. */
    void check(long samples, int users) {
        if (samples % SAMPLES_PER_CHECK != 0) {
            return;
        }
        double share = source.share();
        // In some traces all users appear at the start, and in others new ones keep coming.
        double usersToCome = share > shareBefore ? (users - usersBefore) * (1 - share) / (share - shareBefore) : 0;
        usersBefore = users;
        shareBefore = share;
        double heldBytes = samples * SAMPLE_BYTES + users * USER_BYTES;
        double leastBytes = samples / share * SAMPLE_BYTES + users * USER_BYTES;
        boolean hopeless = samples >= FORECAST_SAMPLES && !heap.holds(leastBytes / FORECAST_MARGIN);
        if (hopeless || !heap.holds(heldBytes / NEARLY_FULL)) {
            heap.shortfall(leastBytes + usersToCome * USER_BYTES).ifPresent(shortfall -> {
                throw source.place().error("its positions and users need " + shortfall);
            });
        }
    }
}
