package slewsim.internal.limit;

import java.util.Optional;
import org.hipparchus.util.FastMath;

/**
 * The memory that Java may use. Estimates of what work needs count only what it must hold at once, and err on the low
 * side, so that nothing is refused that could have run.
 */
public record Heap(long bytes) {
    /** What slewsim holds before it has read anything. */
    private static final double OWN_BYTES = 8e6;

    /** The collector needs room to work in, and the estimates are low. */
    private static final double HEADROOM = 2;

    private static final double MB = 1 << 20;
    private static final int MB_STEP = 128;
    private static final int MB_PER_GB = 1024;

    /** This JVM's. */
    public static Heap available() {
        return new Heap(Runtime.getRuntime().maxMemory());
    }

    public boolean holds(double dataBytes) {
        return OWN_BYTES + dataBytes <= bytes;
    }

    /** How many pieces of work fit side by side with room to spare, beside the data that they share. At least one. */
    public int roomFor(double eachBytes, double sharedBytes) {
        return (int) Math.max(1, (bytes / HEADROOM - OWN_BYTES - sharedBytes) / eachBytes);
    }

    /** If the data does not fit, the end of a sentence that says so: "a heap of about 2 GB, ...". */
    public Optional<String> shortfall(double dataBytes) {
        return holds(dataBytes) ? Optional.empty() : Optional.of(wantedFor(dataBytes));
    }

    /** The words of a {@link #shortfall}, whether or not the data fits. They allow for the collector's room. */
    public String wantedFor(double dataBytes) {
        long wantedMb = roundedUpMb(HEADROOM * (OWN_BYTES + dataBytes));
        return "a heap of about " + words(wantedMb) + ", and Java has " + this + "; " + advice(wantedMb);
    }

    /** What to do after running out of memory all the same. */
    public String exhausted() {
        return "out of memory in a heap of " + this + "; " + advice(roundedUpMb(HEADROOM * bytes));
    }

    @Override
    public String toString() {
        return words(FastMath.round(bytes / MB));
    }

    private static String advice(long mb) {
        String option = "-Xmx" + (mb % MB_PER_GB == 0 ? mb / MB_PER_GB + "g" : mb + "m");
        return "allow more with SLEWSIM_JAVA_OPTS=" + option + ", or java " + option;
    }

    private static long roundedUpMb(double bytes) {
        int step = bytes / MB > MB_PER_GB ? MB_PER_GB : MB_STEP;
        return step * (long) Math.ceil(bytes / MB / step);
    }

    private static String words(long mb) {
        return mb % MB_PER_GB == 0 ? mb / MB_PER_GB + " GB" : mb + " MB";
    }

    /** A solver's refusal of work that the heap cannot hold. It is no fault of the policy that asked for the work. */
    public static final class TooSmall extends RuntimeException {
        private static final long serialVersionUID = 1;

        public TooSmall(String message) {
            super(message);
        }
    }
}
