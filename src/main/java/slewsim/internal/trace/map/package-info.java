/** Reads buildings from OpenStreetMap XML, GeoJSON and SUMO's polygons. Start at {@link slewsim.internal.trace.map.BuildingFile}. */
@NullMarked
package slewsim.internal.trace.map;

import org.jspecify.annotations.NullMarked;
