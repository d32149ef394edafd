package slewsim.internal.sim.record;

import slewsim.HandoverResult;

/**
 * A user passes to another station, as a frame starts.
 *
 * @param fromSnrPerWatt what association measured at the old station, and {@code toSnrPerWatt} at the new one
 * @param pingPong whether it goes back to the station that it left within the last second
 */
public record Handover(
        long frame,
        double timeS,
        String user,
        String from,
        String to,
        double fromSnrPerWatt,
        double toSnrPerWatt,
        boolean pingPong)
        implements HandoverResult {}
