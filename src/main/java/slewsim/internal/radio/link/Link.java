package slewsim.internal.radio.link;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Mount;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.CosinePattern;
import slewsim.internal.radio.propagation.Multipath;
import slewsim.model.Device;

/**
 * One user's link at one instant, as a function of the mounts' boresights. It keeps what does not depend on them, for
 * the many trials of a search. Directions are in array axes.
 */
public final class Link {
    private final ReceiveArray receiveArray;
    private final Mount mount;
    private final int carried;
    private final Vector3D positionM;
    private final Device device;
    private final HeldChannel channel;
    private final ArrayResponse response;
    private final boolean interfered;

    /** The pattern, if a gain depends on nothing but the angle between the boresight and the user. */
    private final @Nullable CosinePattern round;

    private @Nullable List<Vector3D> aim;
    private double aimedSnrPerWatt = Double.NaN;

    Link(ReceiveArray receiveArray, Vector3D positionM, Device device, HeldChannel channel) {
        this.receiveArray = receiveArray;
        this.mount = receiveArray.mounted().mount();
        this.carried = receiveArray.array().size() / receiveArray.mounted().mounts();
        this.positionM = positionM;
        this.device = device;
        this.channel = channel;
        Multipath paths = positionM.equals(channel.positionM())
                ? channel.paths()
                : receiveArray.paths(positionM, device, channel.state());
        this.response = new ArrayResponse(receiveArray, paths, channel);
        this.interfered = !channel.noiseRise().isNone();
        this.round = response.hasOneDirection() && !interfered && receiveArray.pattern() instanceof CosinePattern cosine
                ? cosine
                : null;
    }

    public ReceiveArray receiveArray() {
        return receiveArray;
    }

    public Device device() {
        return device;
    }

    public HeldChannel channel() {
        return channel;
    }

    /** Where the user is. */
    public Vector3D positionM() {
        return positionM;
    }

    /** q, from a mount's pivot along the strongest path. */
    public Vector3D direction(int mountIndex) {
        return response.direction(mountIndex);
    }

    /** What a mount's first antenna would add to γ at its peak gain. */
    public double peak(int mountIndex) {
        return response.peak(mountIndex);
    }

    /** |g|², as a mean over a mount's antennas. */
    public double fadingPower(int mountIndex) {
        Objects.checkIndex(mountIndex, receiveArray.mounted().mounts());
        double sum = 0;
        for (int k = mountIndex; k < mountIndex + carried; k++) {
            sum += response.fadingPower(k);
        }
        return sum / carried;
    }

    /** Whether each mount adds a constant times cos²ᵖ of its angle from the user, as in the paper. */
    public boolean isCosinePower() {
        return round != null && round.isCosinePower();
    }

    /** Whether γ is a sum over the mounts, each of whose terms depends on its boresight alone, and not on its roll. */
    public boolean addsRoundBeams() {
        return round != null && receiveArray.radio().combining() != Combining.ANALOG;
    }

    /** h/σ, given each mount's orientation, or null for one that is mute. Expected interference counts as noise. */
    public ChannelVector vector(@Nullable Orientation[] turned) {
        double[] parts = new double[2 * receiveArray.array().size()];
        int listening = 0;
        for (int k = 0; k < turned.length; k++) {
            Orientation axes = turned[k];
            if (axes != null) {
                write(k, axes, parts);
                listening += carried;
            }
        }
        return new ChannelVector(parts, listening);
    }

    /** One of its vectors, after one mount has turned or, for null, hears nothing. */
    public ChannelVector vector(ChannelVector before, int mountIndex, @Nullable Orientation turned) {
        double[] parts = before.parts().clone();
        if (turned == null) {
            Arrays.fill(parts, 2 * mountIndex, 2 * (mountIndex + carried), 0);
        } else {
            write(mountIndex, turned, parts);
        }
        return new ChannelVector(parts, before.listening());
    }

    private void write(int mountIndex, Orientation turned, double[] parts) {
        double factor = interfered ? 1 / Math.sqrt(channel.noiseRise().at(mountIndex, turned)) : 1;
        for (int k = mountIndex; k < mountIndex + carried; k++) {
            response.write(k, turned, factor, parts);
        }
    }

    /** What one mount adds to γ. An analog array gets less than their sum, unless all its antennas hear the same power. */
    public double snrPerWatt(int mountIndex, Orientation turned) {
        double alone = response.power(mountIndex, turned);
        for (int k = carried - 1; k > 0; k--) {
            alone += response.power(k, turned);
        }
        return interfered ? alone / channel.noiseRise().at(mountIndex, turned) : alone;
    }

    /** What one mount adds to γ, if it has turned from rest to a boresight. */
    public double snrPerWatt(int mountIndex, Vector3D boresight) {
        return round == null
                ? snrPerWatt(mountIndex, mount.orientation(boresight))
                : peak(mountIndex) * round.shape(Directions.dot(boresight, direction(mountIndex)));
    }

    /** What one mount would add to γ along each of many boresights. */
    public double[] snrPerWatt(int mountIndex, List<Vector3D> boresights) {
        double[] gains = new double[boresights.size()];
        for (int i = 0; i < gains.length; i++) {
            gains[i] = snrPerWatt(mountIndex, boresights.get(i));
        }
        return gains;
    }

    /** γ, given each mount's orientation, or null for one that is mute. */
    public double snrPerWatt(@Nullable Orientation[] turned) {
        if (receiveArray.radio().combining() == Combining.ANALOG) {
            return vector(turned).snrPerWatt(Combining.ANALOG);
        }
        double sum = 0;
        for (int k = 0; k < turned.length; k++) {
            Orientation axes = turned[k];
            sum += axes == null ? 0 : snrPerWatt(k, axes);
        }
        return sum;
    }

    /** γ, with one boresight for each mount. */
    public double snrPerWatt(List<Vector3D> boresights) {
        return addsRoundBeams()
                ? sumOfRoundBeams(k -> Directions.dot(boresights.get(k), direction(k)))
                : snrPerWatt(receiveArray.mounted().orientations(boresights));
    }

    private double sumOfRoundBeams(IntToDoubleFunction cosine) {
        CosinePattern pattern = Objects.requireNonNull(round);
        double sum = 0;
        for (int k = 0; k < receiveArray.mounted().mounts(); k++) {
            sum += peak(k) * pattern.shape(cosine.applyAsDouble(k));
        }
        return sum;
    }

    /** The boresights that put the pattern's peak on its strongest path, within the limits: the paper's dynamic pointing. */
    public List<Vector3D> aim() {
        if (aim == null) {
            Vector3D[] boresights = new Vector3D[receiveArray.mounted().mounts()];
            for (int k = 0; k < boresights.length; k++) {
                boresights[k] = k > 0 && direction(k).equals(direction(k - 1))
                        ? boresights[k - 1]
                        : Aiming.boresight(mount, receiveArray.pattern().peakDirection(), direction(k));
            }
            aim = List.of(boresights);
        }
        return aim;
    }

    /** Whether this is the very list that {@link #aim} has given. */
    @SuppressWarnings("ReferenceEquality") // an equal list only costs the work again
    public boolean isAim(List<Vector3D> boresights) {
        return boresights == aim;
    }

    /** γ along the {@link #aim}. */
    public double aimedSnrPerWatt() {
        if (Double.isNaN(aimedSnrPerWatt)) {
            // Delivery asks this of every instant, and a round beam can answer without the boresights.
            aimedSnrPerWatt =
                    addsRoundBeams() ? sumOfRoundBeams(k -> mount.nearestCosine(direction(k))) : snrPerWatt(aim());
        }
        return aimedSnrPerWatt;
    }

    /** Whether some mount can bring the user within the half-power width of its beam. */
    public boolean inReach() {
        for (int k = 0; k < aim().size(); k++) {
            if (receiveArray.pattern().shape(mount.orientation(aim().get(k)), direction(k)) >= 0.5) {
                return true;
            }
        }
        return false;
    }
}
