package slewsim.internal.solver.allocation;

import slewsim.model.Device;

/**
 * What the allocator knows of a user besides its gain.
 *
 * @param backlogBits the most bits that are of use to it in this frame; infinite for a full buffer
 * @param headroom the share of bits beyond the backlog that spare air time and energy should provide for. A link that
 *     is a little weaker than planned would otherwise leave the end of the last task for another frame.
 */
public record Demand(Device device, double backlogBits, double headroom) {

    /** Whether its headroom asks for any bits. */
    boolean wantsHeadroom() {
        return headroom > 0 && backlogBits > 0 && Double.isFinite(backlogBits);
    }

    /** With a share of the headroom added to the backlog. */
    Demand padded(double share) {
        return new Demand(device, backlogBits * (1 + share * headroom), 0);
    }

    /** Perhaps without its radio or its CPU. */
    public Demand limitedTo(boolean sends, boolean computes) {
        return new Demand(Devices.limited(device, device.energyJ(), sends, computes), backlogBits, headroom);
    }
}
