package slewsim.internal.report.replay;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.scenario.Timing;

/**
 * The stretch of a run that its replay is to keep.
 *
 * @param toS may be infinite
 */
public record Window(double fromS, double toS) {
    /** From the start, for as long as there is room. */
    public static final Window WHOLE = new Window(0, Double.POSITIVE_INFINITY);

    private static final String SECONDS = "((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)?";
    private static final Pattern TEXT = Pattern.compile(SECONDS + "(?::" + SECONDS + ")?");

    /** Reads {@code FROM}, {@code FROM:TO} or {@code :TO}; empty if the text is none of them, or no time lies in it. */
    public static Optional<Window> parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (text.isBlank() || !parts.matches()) {
            return Optional.empty();
        }
        double fromS = parts.group(1) == null ? WHOLE.fromS : Double.parseDouble(parts.group(1));
        double toS = parts.group(2) == null ? WHOLE.toS : Double.parseDouble(parts.group(2));
        return fromS < toS ? Optional.of(new Window(fromS, toS)) : Optional.empty();
    }

    /** Whether any part of a frame lies in the window. */
    public boolean holds(long frame, Timing timing) {
        return frame >= firstFrame(timing) && frame * timing.frameNanos() < Nanos.nearest(toS);
    }

    public long firstFrame(Timing timing) {
        return Nanos.nearest(fromS) / timing.frameNanos();
    }
}
