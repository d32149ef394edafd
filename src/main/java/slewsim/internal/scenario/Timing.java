package slewsim.internal.scenario;

import java.util.OptionalDouble;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Nanos;

/**
 * A run's length and its frames, in whole nanoseconds.
 *
 * @param warmupNanos frames that start before this are left out of summaries
 */
public record Timing(long durationNanos, long warmupNanos, long frameNanos) {
    private static final long MAX_FRAMES = 1_000_000_000;
    private static final Range DURATION = Range.of(1e-9, 1e9);
    private static final Range FRAME = Range.of(1e-4, 3600);

    /** The number of frames that start before the run's end. */
    public long frames() {
        return framesBefore(durationNanos);
    }

    public long warmupFrames() {
        return framesBefore(warmupNanos);
    }

    /** When the last frame ends. */
    public double endS() {
        return Nanos.toSeconds(frames() * frameNanos);
    }

    /** When the first frame after the warm-up starts. */
    public double warmupEndS() {
        return Nanos.toSeconds(warmupFrames() * frameNanos);
    }

    static long frameNanos(Section root) {
        return Nanos.nearest(root.number("frame_s", 1, FRAME));
    }

    /** Reads the duration and the warm-up. {@code traceSpanS} is the default duration if there is a trace. */
    static Timing read(Section root, long frameNanos, OptionalDouble traceSpanS) {
        if (!root.has("duration_s") && !DURATION.contains(traceSpanS.orElse(60))) {
            throw root.error(
                    "duration_s",
                    "the trace spans " + Decimal.exact(traceSpanS.orElse(60)) + " s, so give " + DURATION);
        }
        long durationNanos = Nanos.nearest(
                traceSpanS.isPresent()
                        ? DerivedDefaults.number(root, "duration_s", traceSpanS.getAsDouble(), DURATION)
                        : root.number("duration_s", 60, DURATION));
        Timing timing =
                new Timing(durationNanos, Nanos.nearest(root.number("warmup_s", 0, Range.of(0, 1e9))), frameNanos);
        if (timing.frames() > MAX_FRAMES) {
            throw root.error("duration_s", "that is " + timing.frames() + " frames; the limit is " + MAX_FRAMES);
        }
        if (timing.warmupFrames() >= timing.frames()) {
            throw root.error(
                    "warmup_s",
                    "no frame is left to summarise; the last one starts at "
                            + Decimal.exact(Nanos.toSeconds((timing.frames() - 1) * frameNanos)) + " s");
        }
        return timing;
    }

    private long framesBefore(long nanos) {
        return (nanos + frameNanos - 1) / frameNanos;
    }
}
