package slewsim.internal.report.run;

import java.util.List;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.Style;

/**
 * Series in one unit that are shown together, on the page and as a figure.
 *
 * @param file the figure's name
 * @param lines from the back to the front
 */
record Chart(String file, Axis axis, List<Line> lines) {
    record Line(String label, Style style, Series series) {}
}
