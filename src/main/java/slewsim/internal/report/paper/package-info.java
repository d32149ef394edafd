/**
 * The paper's three result figures, drawn from slewsim's own findings by {@link
 * slewsim.internal.report.paper.PaperFigures}.
 */
@NullMarked
package slewsim.internal.report.paper;

import org.jspecify.annotations.NullMarked;
