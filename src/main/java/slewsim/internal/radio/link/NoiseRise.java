package slewsim.internal.radio.link;

import slewsim.internal.geometry.Orientation;

/** 1 + I/σ²: by how much the interference that a planner expects raises the noise at a mount's antennas. */
@FunctionalInterface
public interface NoiseRise {
    /** No interference. */
    NoiseRise NONE = (mount, turned) -> 1;

    double at(int mount, Orientation turned);
}
