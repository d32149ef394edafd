/**
 * Policies compared over replications. {@link slewsim.internal.study.StudyFolder} runs a study into a folder,
 * from which it can resume; {@link slewsim.internal.study.Comparison} reads that folder and draws the conclusions.
 */
@NullMarked
package slewsim.internal.study;

import org.jspecify.annotations.NullMarked;
