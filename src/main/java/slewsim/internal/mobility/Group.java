package slewsim.internal.mobility;

import java.util.Iterator;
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
        return () -> {
            Iterator<Leg> local = model.legs(region, seeds.stream("path", id), seeds.stream("group path", name));
            return new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return local.hasNext();
                }

                @Override
                public Leg next() {
                    Leg leg = local.next();
                    return new Leg(leg.startS(), leg.endS(), centreM.add(leg.fromM()), centreM.add(leg.toM()));
                }
            };
        };
    }
}
