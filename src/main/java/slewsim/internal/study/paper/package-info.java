/**
 * The paper's three experiments: its problem solved at time 0, without motors, for many random drops of users.
 * Start at {@link slewsim.internal.study.paper.Reproduction}.
 */
@NullMarked
package slewsim.internal.study.paper;

import org.jspecify.annotations.NullMarked;
