package slewsim.internal.sim.station;

import slewsim.internal.delivery.Receiver;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.sim.edge.EdgeServer;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.record.Listener;

/** The parts of a station that a frame's slots act on. */
record StationParts(
        StationHardware hardware,
        Receiver receiver,
        EventQueue events,
        MotorControl antennas,
        EdgeServer edge,
        Listener listener,
        boolean measuresSnr) {}
