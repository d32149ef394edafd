package slewsim.internal.radio.link;

import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.antenna.Element;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.fading.Fading;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.model.Device;

/**
 * A station's receiving side: its antennas on their mounts, its band, and the propagation around it. Solvers,
 * predictions and delivery all get their gains from a {@link Signal} that it makes. Positions are in array axes.
 */
public final class LinkBudget {
    private final MountedArray mounted;
    private final Element element;
    private final Propagation propagation;
    private final Radio radio;
    private final Vector3D[] restM;
    private final Vector3D vertical;
    private final double referenceSnrPerWatt;

    public LinkBudget(MountedArray mounted, Element element, Propagation propagation, Radio radio) {
        this.mounted = mounted;
        this.element = element;
        this.propagation = propagation;
        this.radio = radio;
        this.restM = IntStream.range(0, mounted.array().size())
                .mapToObj(mounted.array()::positionM)
                .toArray(Vector3D[]::new);
        this.vertical = mounted.array().pose().vertical();
        this.referenceSnrPerWatt =
                propagation.referenceGain() * element.pattern().peakGain() / radio.noiseW();
    }

    public MountedArray mounted() {
        return mounted;
    }

    public AntennaArray array() {
        return mounted.array();
    }

    public RadiationPattern pattern() {
        return element.pattern();
    }

    public Propagation propagation() {
        return propagation;
    }

    public Radio radio() {
        return radio;
    }

    public LinkBudget withRadio(Radio other) {
        return new LinkBudget(mounted, element, propagation, other);
    }

    /** The signal of a user at {@code positionM} who has come {@code travelledM} along its route. */
    public Signal signal(Vector3D positionM, double travelledM, Device device, LinkState state, Fading fading) {
        return new Signal(
                this,
                positionM,
                referenceSnrPerWatt * state.shadowingGain(),
                propagation.pathLoss(array().pose(), positionM, device, state.lineOfSight()),
                element.scatterGain(state.spread()),
                k -> fading.at(k, positionM.distance(restM[k]), travelledM, state.ricianK()));
    }

    /** The link to a user who stands at {@code positionM}. */
    public Link link(Vector3D positionM, Device device, HeldChannel channel) {
        return new Link(this, signal(positionM, 0, device, channel.state(), channel), channel.noiseRise());
    }

    /** The channel of a user at {@code positionM} who has come {@code travelledM}, held. */
    public HeldChannel sample(LinkState state, Fading fading, Vector3D positionM, double travelledM) {
        return new HeldChannel(
                state, restM.length, k -> fading.at(k, positionM.distance(restM[k]), travelledM, state.ricianK()));
    }

    /** The power from a position, as a mean over the fading. {@code watts} is what is sent, times the gain of path and shadow. */
    public Source source(Vector3D positionM, double watts, LinkState state) {
        Fade mean = Fade.mean(referenceSnrPerWatt * watts, state.ricianK());
        return new Source(
                Signal.unit(positionM, positionM.getNorm()),
                mean.directPower(),
                mean.scatteredPower(),
                element.scatterGain(state.spread()));
    }

    /** The farthest that an antenna is from the array's centre. */
    public double radiusM() {
        return restM[0].getNorm();
    }

    /** What all antennas would add to γ at their peak gain, before path loss, shadowing and fading. */
    public double peakSnrPerWatt() {
        return restM.length * referenceSnrPerWatt;
    }

    /** An antenna's position while its mount is at rest. */
    Vector3D restM(int antenna) {
        return restM[antenna];
    }

    Vector3D vertical() {
        return vertical;
    }
}
