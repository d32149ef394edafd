/** Buildings as vertical prisms on flat ground, and what they hide from view. Start at {@link slewsim.internal.geometry.buildings.Buildings}. */
@NullMarked
package slewsim.internal.geometry.buildings;

import org.jspecify.annotations.NullMarked;
