package slewsim.internal.sim.station;

import org.jspecify.annotations.Nullable;
import slewsim.internal.delivery.Receiver;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.network.Uplink;
import slewsim.internal.sim.record.Listener;

/**
 * The parts of a station that a frame's slots act on.
 *
 * @param uplink null if it has its band to itself
 */
record StationParts(
        String id,
        StationHardware hardware,
        Receiver receiver,
        @Nullable Uplink uplink,
        EventQueue events,
        MotorControl antennas,
        EdgeServer edge,
        Listener listener,
        boolean measuresSnr) {}
