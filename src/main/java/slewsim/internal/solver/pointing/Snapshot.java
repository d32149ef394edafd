package slewsim.internal.solver.pointing;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.actuator.Mount;
import slewsim.internal.radio.link.Link;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.model.Allocation;

/** The paper's problem at one instant: the users' links and demands, and the mounts that serve them. The searches call a mount an antenna. */
public final class Snapshot {
    /**
     * A solution of the paper's static problem.
     *
     * @param boresights one for each antenna, in array axes
     * @param history the objective at the start and after each step taken
     */
    public record StaticPlan(List<Vector3D> boresights, Allocation allocation, List<Double> history) {
        public StaticPlan {
            boresights = List.copyOf(boresights);
            history = List.copyOf(history);
        }
    }

    private final ReceiveArray receiveArray;
    private final List<Link> links;
    private final Allocator allocator;
    private final LinkSet linkSet;

    public Snapshot(ReceiveArray receiveArray, List<Link> links, Allocator allocator) {
        this.receiveArray = receiveArray;
        this.links = List.copyOf(links);
        this.allocator = allocator;
        this.linkSet = new LinkSet(receiveArray.mounted().mount(), links);
    }

    public ReceiveArray receiveArray() {
        return receiveArray;
    }

    public List<Link> links() {
        return links;
    }

    public Allocator allocator() {
        return allocator;
    }

    /** The best allocation for boresights that hold for the whole frame. */
    public Allocation allocateStatic(List<Vector3D> boresights) {
        return allocator.allocate(gains(link -> link.snrPerWatt(boresights)));
    }

    /** The best allocation if every antenna faces each user in its slot. */
    public Allocation allocateDynamic() {
        return allocator.allocate(dynamicGains());
    }

    double[] dynamicGains() {
        return gains(Link::aimedSnrPerWatt);
    }

    int antennas() {
        return receiveArray.mounted().mounts();
    }

    int users() {
        return links.size();
    }

    Mount mount() {
        return receiveArray.mounted().mount();
    }

    /** Whether every gain is a constant times cos²ᵖ. */
    boolean isCosinePower() {
        return linkSet.isCosinePower();
    }

    /** Whether this is the paper's problem, in which an SCA step is exact: cos²ᵖ gains, within a cap. */
    boolean hasExactSteps() {
        return isCosinePower() && !(mount() instanceof AzElMount);
    }

    /** What one antenna adds to each user's γ. */
    double[] gains(int antenna, Vector3D boresight) {
        return linkSet.gains(antenna, boresight);
    }

    /** An antenna's best boresight for one user. */
    Vector3D aim(int antenna, int user) {
        return links.get(user).aim().get(antenna);
    }

    private double[] gains(ToDoubleFunction<Link> gain) {
        double[] gains = new double[links.size()];
        Arrays.setAll(gains, m -> gain.applyAsDouble(links.get(m)));
        return gains;
    }
}
