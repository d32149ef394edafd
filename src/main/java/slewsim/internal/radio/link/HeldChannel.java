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
    private final NoiseRise noiseRise;

    /** With one fade for each of the antennas. */
    public HeldChannel(LinkState state, int antennas, IntFunction<Fade> fade) {
        this(state, new Fade[antennas], NoiseRise.NONE);
        Arrays.setAll(fades, fade);
    }

    private HeldChannel(LinkState state, Fade[] fades, NoiseRise noiseRise) {
        this.state = state;
        this.fades = fades;
        this.noiseRise = noiseRise;
    }

    public LinkState state() {
        return state;
    }

    public Fade fade(int antenna) {
        return fades[antenna];
    }

    /** The same state with the fading at its mean, times a factor for each antenna. */
    public HeldChannel withMeanFading(IntToDoubleFunction power) {
        Fade[] means = new Fade[fades.length];
        Arrays.setAll(means, k -> Fade.mean(power.applyAsDouble(k), state.ricianK()));
        return new HeldChannel(state, means, noiseRise);
    }

    /** The same channel as a planner sees it who expects interference. */
    public HeldChannel under(NoiseRise expected) {
        return new HeldChannel(state, fades, expected);
    }

    @Override
    public NoiseRise noiseRise() {
        return noiseRise;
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
