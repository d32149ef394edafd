package slewsim.internal.sim.record;

/**
 * An edge server's load in one frame.
 *
 * @param utilisation the share of its cores' time that they computed
 * @param backlogBits what it had yet to compute at the frame's end
 */
public record ServerLoad(double utilisation, double backlogBits) {}
