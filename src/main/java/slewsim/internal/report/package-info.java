/**
 * Draws saved results: {@link slewsim.internal.report.Report} writes a folder's page and its figures. It reads only
 * that folder, so whatever it shows can be drawn again later.
 */
@NullMarked
package slewsim.internal.report;

import org.jspecify.annotations.NullMarked;
