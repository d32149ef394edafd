/**
 * What several built-in policies share: the {@link slewsim.internal.policies.planning.Forecast} of where users will
 * be, the {@link slewsim.internal.policies.planning.TdmaSchedule} of who transmits when, and the choice of users that are
 * worth turning to.
 */
@NullMarked
package slewsim.internal.policies.planning;

import org.jspecify.annotations.NullMarked;
