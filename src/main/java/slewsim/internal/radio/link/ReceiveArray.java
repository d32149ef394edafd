package slewsim.internal.radio.link;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.geometry.Directions;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.antenna.Element;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.antenna.scatter.ScatterGain;
import slewsim.internal.radio.fading.Fade;
import slewsim.internal.radio.fading.Fading;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Multipath;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.model.Device;

/**
 * A station's receiving side: its antennas on their mounts, its band, and the propagation around it. Solvers,
 * predictions and delivery all get their gains from a {@link Link} that it makes. Positions are in array axes.
 */
public final class ReceiveArray {
    private final MountedArray mounted;
    private final Element element;
    private final Propagation propagation;
    private final Radio radio;
    private final Vector3D[] restM;
    private final Vector3D vertical;
    private final double radiusM;
    private final double snrPerGain;

    public ReceiveArray(MountedArray mounted, Element element, Propagation propagation, Radio radio) {
        this.mounted = mounted;
        this.element = element;
        this.propagation = propagation;
        this.radio = radio;
        this.restM = IntStream.range(0, mounted.array().size())
                .mapToObj(mounted.array()::positionM)
                .toArray(Vector3D[]::new);
        this.vertical = mounted.array().pose().vertical();
        this.radiusM = restM[0].getNorm();
        this.snrPerGain = element.pattern().peakGain() / radio.noiseW();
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

    public ReceiveArray withRadio(Radio other) {
        return new ReceiveArray(mounted, element, propagation, other);
    }

    /** The link to a user who stands at {@code positionM}. */
    public Link link(Vector3D positionM, Device device, HeldChannel channel) {
        return new Link(this, positionM, device, channel);
    }

    public Multipath paths(Vector3D positionM, Device device, LinkState state) {
        return propagation.paths(array().pose(), positionM, device, state);
    }

    /** The channel of a user at {@code positionM}, with its fading at a mean. */
    public HeldChannel meanChannel(Vector3D positionM, Device device, LinkState state, Fade.Mean mean) {
        return new HeldChannel(state, positionM, paths(positionM, device, state), mean, null, NoiseRise.NONE);
    }

    /** The channel of a user at {@code positionM}, with its fading drawn. */
    public HeldChannel fadedChannel(Vector3D positionM, Device device, LinkState state, Fading.Draw draw) {
        Multipath paths = paths(positionM, device, state);
        ScatterGain scatter = scatterGain(paths);
        boolean alongPath = scatter == null && paths.diffuseShare() > 0;
        Fade fade = new Fade.Drawn(draw.phasors(paths), alongPath ? draw.scatterers(restM.length) : new double[0]);
        ScatterField field = scatter == null ? null : new ScatterField(this, paths, scatter.rays(), draw);
        return new HeldChannel(state, positionM, paths, fade, field, NoiseRise.NONE);
    }

    /** The mean power that comes along each of a link's paths. {@code watts} is what is sent, times any shadowing gain. */
    public List<Source> sources(Multipath link, double watts) {
        List<Source> sources = new ArrayList<>(link.rays().size());
        for (Multipath.Ray ray : link.rays()) {
            double power = snrPerGain * watts * ray.centreGain();
            double diffuse = sources.size() == link.strongest() ? link.diffuseShare() * power : 0;
            sources.add(new Source(Directions.unit(ray.sourceM()), power - diffuse, diffuse, scatterGain(link)));
        }
        return sources;
    }

    /** The farthest that an antenna is from the array's centre. */
    public double radiusM() {
        return radiusM;
    }

    /** What all antennas would add to γ at their peak gain, before path loss, shadowing and fading. */
    public double peakSnrPerWatt() {
        return restM.length * snrPerGain;
    }

    /** What one antenna adds to γ at its peak gain, for each unit of the link's gain. */
    double snrPerGain() {
        return snrPerGain;
    }

    /** The gain for a link's diffuse part; null if it has none, or if that arrives along the strongest path. */
    @Nullable
    ScatterGain scatterGain(Multipath link) {
        return link.diffuseShare() > 0 ? element.scatterGain(link.spread()) : null;
    }

    /** An antenna's position while its mount is at rest. */
    Vector3D restM(int antenna) {
        return restM[antenna];
    }

    Vector3D vertical() {
        return vertical;
    }
}
