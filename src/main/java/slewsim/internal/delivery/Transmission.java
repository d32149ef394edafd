package slewsim.internal.delivery;

import java.util.function.DoubleUnaryOperator;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.Channel;
import slewsim.model.Device;

/**
 * A user on the air.
 *
 * @param track where it is, in world axes
 * @param rateBps its rate as a function of γ, the SNR per watt of the moment
 */
public record Transmission(Track track, Device device, Channel channel, DoubleUnaryOperator rateBps) {
    /** The same signal, with another function of γ to integrate. */
    public Transmission withRate(DoubleUnaryOperator other) {
        return new Transmission(track, device, channel, other);
    }
}
