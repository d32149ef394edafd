package slewsim.internal.sim.network;

import slewsim.internal.delivery.Burst;
import slewsim.internal.delivery.Transmission;
import slewsim.internal.radio.link.Signal;
import slewsim.internal.radio.link.Source;

/**
 * Another station's transmitter, as one station finds it at a frame's start.
 *
 * @param sent where it goes and how it fades during the frame
 */
record Neighbour(Transmitter transmitter, Transmission sent, Signal signal, Source perWatt) {
    /** Its power at the array, as a mean over a frame that has ended. */
    Source source(double frameS) {
        double energyJ = 0;
        for (Burst burst : transmitter.bursts()) {
            energyJ += burst.energyJ();
        }
        return perWatt.times(energyJ / frameS);
    }
}
