package slewsim.internal.solver.pointing;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Cap;
import slewsim.internal.radio.Link;
import slewsim.internal.radio.LinkBudget;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.model.Allocation;

/** The paper's problem at one instant: the users' links and demands, and the cap that the boresights keep to. */
public record Snapshot(LinkBudget budget, List<Link> links, Allocator allocator) {
    public Snapshot {
        links = List.copyOf(links);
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
        return gains(link -> link.snrPerWatt(link.aim()));
    }

    int antennas() {
        return budget.array().size();
    }

    int users() {
        return links.size();
    }

    Cap cap() {
        return budget.array().cap();
    }

    /** What one antenna adds to each user's γ. */
    double[] gains(int antenna, Vector3D boresight) {
        double[] gains = new double[links.size()];
        for (int m = 0; m < gains.length; m++) {
            gains[m] = links.get(m).snrPerWatt(antenna, boresight);
        }
        return gains;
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
