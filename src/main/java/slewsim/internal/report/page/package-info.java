/**
 * Assembles {@code report.html}: one file with its data, styles and scripts inside. The resources beside this
 * package are the page itself; each report's scripts start at its {@code main.js}. Nothing here needs AWT.
 */
@NullMarked
package slewsim.internal.report.page;

import org.jspecify.annotations.NullMarked;
