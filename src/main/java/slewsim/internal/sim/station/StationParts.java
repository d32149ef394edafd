package slewsim.internal.sim.station;

import slewsim.internal.observe.StationHardware;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.network.StationReceiver;
import slewsim.internal.sim.record.Listener;

/** The parts of a station that a frame's slots act on. */
record StationParts(
        String id,
        StationHardware hardware,
        StationReceiver receiver,
        EventQueue events,
        MotorControl antennas,
        EdgeServer edge,
        Listener listener) {}
