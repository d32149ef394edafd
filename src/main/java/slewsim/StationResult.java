package slewsim;

import slewsim.policy.Plan;

/** One station's frame as it turned out: a row of {@code stations.csv}. It is immutable. */
public interface StationResult {
    /** Its name. A scenario's only station is called {@code station}. */
    String id();

    /** Its policy's plan. Without users it has an empty one, with the mode {@code idle}. */
    Plan plan();

    /** The bits delivered to the users that it served. */
    double bits();

    /** The interference at an antenna, as a multiple of the noise, averaged over the antennas and the frame. */
    double interference();
}
