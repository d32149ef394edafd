/**
 * What a study runs: policies, varied keys and replications. {@link slewsim.internal.study.design.StudyReader}
 * reads a scenario's {@code study} section into a {@link slewsim.internal.study.design.Study}, whose {@link
 * slewsim.internal.study.design.Design} is the shape of its results.
 */
@NullMarked
package slewsim.internal.study.design;

import org.jspecify.annotations.NullMarked;
