/**
 * Finds a link's paths among buildings. Start at {@link slewsim.internal.radio.raytracing.RayTracer}, which tests the
 * candidates that a station's {@link slewsim.internal.radio.raytracing.Visibility} offers.
 */
@NullMarked
package slewsim.internal.radio.raytracing;

import org.jspecify.annotations.NullMarked;
