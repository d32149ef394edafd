package slewsim.internal.solver;

import slewsim.model.Device;

/**
 * What the allocator knows of a user besides its gain.
 *
 * @param backlogBits the most bits that are of use to it in this frame; infinite for a full buffer
 */
public record Demand(Device device, double backlogBits) {
    /** A user who always has more to compute. */
    public static Demand fullBuffer(Device device) {
        return new Demand(device, Double.POSITIVE_INFINITY);
    }
}
