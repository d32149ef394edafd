package slewsim.internal.trace.io;

import java.util.function.DoubleSupplier;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Heap;

/** Refuses a file whose rows the heap cannot hold, as early in the file as that is clear. */
public final class FileMemory {
    private static final double USER_BYTES = 230;
    private static final int ROWS_PER_CHECK = 1 << 14;

    /** A file's start may not be like the rest, so a forecast alone refuses only when much has been read, and by a margin. */
    private static final double FORECAST_ROWS = 1e6;

    private static final double FORECAST_MARGIN = 1.5;

    /** Past this share of the heap the collector slows to a crawl. */
    private static final double NEARLY_FULL = 0.7;

    private final Place place;
    private final DoubleSupplier progress;
    private final Heap heap;
    private final double rowBytes;
    private int usersBefore;
    private double shareBefore;

    /** {@code rowBytes} is what the reader keeps of each row. */
    public FileMemory(TraceFile source, Heap heap, double rowBytes) {
        this(source.place(), source::share, heap, rowBytes);
    }

    /** For data in several files. {@code progress} tells what share of it has been read, from 0 to 1. */
    public FileMemory(Place place, DoubleSupplier progress, Heap heap, double rowBytes) {
        this.place = place;
        this.progress = progress;
        this.heap = heap;
        this.rowBytes = rowBytes;
    }

    /** Takes the counts so far, after each row. */
    public void check(long rows, int users) {
        if (rows % ROWS_PER_CHECK != 0) {
            return;
        }
        double share = progress.getAsDouble();
        // In some files all users appear at the start, and in others new ones keep coming.
        double usersToCome = share > shareBefore ? (users - usersBefore) * (1 - share) / (share - shareBefore) : 0;
        usersBefore = users;
        shareBefore = share;
        double heldBytes = rows * rowBytes + users * USER_BYTES;
        double leastBytes = rows / share * rowBytes + users * USER_BYTES;
        boolean hopeless = rows >= FORECAST_ROWS && !heap.holds(leastBytes / FORECAST_MARGIN);
        if (hopeless || !heap.holds(heldBytes / NEARLY_FULL)) {
            heap.shortfall(leastBytes + usersToCome * USER_BYTES).ifPresent(shortfall -> {
                throw place.error("reading this needs " + shortfall);
            });
        }
    }
}
