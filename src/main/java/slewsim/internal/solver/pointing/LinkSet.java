package slewsim.internal.solver.pointing;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Mount;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.link.Link;

/** The links of some users to one array, for searches that ask what a boresight gives them all. */
public final class LinkSet {
    private final Mount mount;
    private final Link[] links;
    private final boolean cosinePower;

    public LinkSet(Mount mount, List<Link> links) {
        this.mount = mount;
        this.links = links.toArray(Link[]::new);
        boolean all = true;
        for (Link link : links) {
            all &= link.isCosinePower();
        }
        this.cosinePower = all;
    }

    /** Whether every gain is a constant times cos²ᵖ. */
    boolean isCosinePower() {
        return cosinePower;
    }

    /** What one antenna adds to each user's γ. */
    public double[] gains(int antenna, Vector3D boresight) {
        double[] gains = new double[links.length];
        // Only other patterns need the antenna's axes, which all users share.
        Orientation turned = cosinePower ? null : mount.orientation(boresight);
        for (int m = 0; m < gains.length; m++) {
            gains[m] = turned == null ? links[m].snrPerWatt(antenna, boresight) : links[m].snrPerWatt(antenna, turned);
        }
        return gains;
    }
}
