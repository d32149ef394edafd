package slewsim.internal.delivery;

import java.util.function.DoubleUnaryOperator;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.Fading;
import slewsim.model.Device;

/**
 * A user on the air.
 *
 * @param track where it is, in world axes
 * @param fadingVaries whether {@code fading} changes as the user moves
 * @param rateBps its rate as a function of γ, the SNR per watt of the moment
 */
public record Transmission(
        Track track, Device device, Fading fading, boolean fadingVaries, DoubleUnaryOperator rateBps) {}
