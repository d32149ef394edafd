package slewsim.internal.mobility;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.numeric.Seeds;

/**
 * Users who share a region and a model.
 *
 * @param name what the members' ids start with
 * @param centreM where the region's origin is, in world axes
 */
public record Group(String name, Region region, Vector3D centreM, Model model) {
    /** The route of the member called {@code id}, which depends on no other member. */
    public Route route(String id, Seeds seeds) {
        Route local = () -> model.legs(region, seeds.stream("path", id), seeds.stream("group path", name));
        return local.moved(centreM);
    }
}
