package slewsim.internal.report.figure;

import java.util.List;

/** A labelled strip above a figure's curves, which shows where along x something holds, such as a mode. */
public record Lane(String label, int rgb, List<Span> spans) {
    /** A stretch of x, and the share of it for which the thing holds: the span is drawn that high. */
    public record Span(double from, double to, double share) {}

    public Lane {
        spans = List.copyOf(spans);
    }
}
