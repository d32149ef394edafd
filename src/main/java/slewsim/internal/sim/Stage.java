package slewsim.internal.sim;

import slewsim.internal.delivery.Receiver;
import slewsim.internal.observe.Rig;

/** The parts of a station that a frame's slots act on. */
record Stage(Rig rig, Receiver receiver, Agenda agenda, Antennas antennas, Listener listener) {}
