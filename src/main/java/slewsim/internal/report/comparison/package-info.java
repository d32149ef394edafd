/** A study's page and figures. They only present what {@link slewsim.internal.study.Comparison} works out. */
@NullMarked
package slewsim.internal.report.comparison;

import org.jspecify.annotations.NullMarked;
