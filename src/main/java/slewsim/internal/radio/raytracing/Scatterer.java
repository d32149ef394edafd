package slewsim.internal.radio.raytracing;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A point that scatters evenly in all directions, with a radar cross-section and a phase of its own. */
public record Scatterer(Vector3D positionM, double crossSectionM2, double phaseRad) {}
