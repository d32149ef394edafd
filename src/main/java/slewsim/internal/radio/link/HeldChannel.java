package slewsim.internal.radio.link;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.propagation.LinkState;

/** A channel as it was at one instant, held. */
public final class HeldChannel implements Channel {
    private final LinkState state;
    private final Fade[] fades;

    /** With one fade for each of the antennas. */
    public HeldChannel(LinkState state, int antennas, IntFunction<Fade> fade) {
        this.state = state;
        this.fades = new Fade[antennas];
        Arrays.setAll(fades, fade);
    }

    public LinkState state() {
        return state;
    }

    public Fade fade(int antenna) {
        return fades[antenna];
    }

    /** The same state with the fading at its mean, times a factor for each antenna. */
    public HeldChannel withMeanFading(IntToDoubleFunction power) {
        return new HeldChannel(state, fades.length, k -> Fade.mean(power.applyAsDouble(k), state.ricianK()));
    }

    @Override
    public LinkState stateAt(Vector3D userM) {
        return state;
    }

    @Override
    public Fade at(int antenna, double distanceM, double travelledM, double ricianK) {
        return fades[antenna];
    }

    @Override
    public boolean varies() {
        return false;
    }
}
