package slewsim.internal.report.run;

import java.util.List;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.Marker;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.figure.Style.Dash;

/**
 * Series in one unit that are shown together, on the page and as a figure.
 *
 * @param file the figure's name
 * @param lines from the back to the front
 */
record Chart(String file, Axis axis, List<Line> lines) {
    /** The style of a chart's main line. Its colour is no built-in policy's or mode's. */
    static final Style DARK = new Style(0x882255, Marker.DIAMOND, Dash.SOLID, true);

    /** The style of the line behind it. */
    static final Style LIGHT = new Style(0x5FB8A8, Marker.CIRCLE, Dash.SOLID, false);

    record Line(String label, Style style, Series series) {}

    /** Whether it shows what became of tasks. */
    boolean ofTasks() {
        return !file.equals("rate");
    }

    boolean hasValues() {
        return !lines.get(0).series().bins().isEmpty();
    }
}
