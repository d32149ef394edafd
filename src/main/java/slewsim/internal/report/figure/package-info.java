/**
 * Figures for papers: one column wide, as PNG and as vector PDF with real text. Start at {@link
 * slewsim.internal.report.figure.CurveFigure}. They are set in the font that PDFBox carries, not in one of the
 * system's, so they come out the same everywhere, also on a server without fonts.
 */
@NullMarked
package slewsim.internal.report.figure;

import org.jspecify.annotations.NullMarked;
