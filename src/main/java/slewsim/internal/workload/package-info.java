/**
 * When tasks arrive and how large they are. A {@link slewsim.internal.workload.Workload} gives each user a stream
 * of arrivals that no policy can influence.
 */
@NullMarked
package slewsim.internal.workload;

import org.jspecify.annotations.NullMarked;
